/** What a plot shows, worked out once for picture files and for the workbench. */
@NullMarked
package org.lagoon.report.internal.plot;

import org.jspecify.annotations.NullMarked;

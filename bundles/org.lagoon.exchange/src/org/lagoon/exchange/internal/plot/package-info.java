/** What a plot shows, worked out once for picture files and for the workbench. */
@NullMarked
package org.lagoon.exchange.internal.plot;

import org.jspecify.annotations.NullMarked;

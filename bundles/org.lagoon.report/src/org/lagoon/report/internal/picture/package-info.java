/** Plots as picture files, drawn without a display. */
@NullMarked
package org.lagoon.report.internal.picture;

import org.jspecify.annotations.NullMarked;

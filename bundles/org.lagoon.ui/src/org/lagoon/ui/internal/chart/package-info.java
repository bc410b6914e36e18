/** Draws a plot with SWTChart, and lets the pointer explore it. */
@NullMarked
package org.lagoon.ui.internal.chart;

import org.jspecify.annotations.NullMarked;

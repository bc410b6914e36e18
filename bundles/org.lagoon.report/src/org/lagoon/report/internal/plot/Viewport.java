package org.lagoon.report.internal.plot;

/** The part of the plane that is shown, in the axes' coordinates. */
public record Viewport(AxisRange x, AxisRange y) {}

package org.lagoon.report.internal.diagram;

import org.lagoon.report.internal.plot.Viewport;

/** The part of a panel that is painted pixel by pixel. */
@FunctionalInterface
public interface Raster {
  /** Rows of 0xAARRGGBB from the top, for a light ground or a dark one. */
  int[] paint(Viewport viewport, int width, int height, boolean dark);
}

package org.lagoon.exchange.internal.plot;

import java.util.List;

/** A chart, without regard to what draws it. */
public record Plot(String title, Axis x, Axis y, List<Series> series) {
  /** A longer legend would leave no room for the plot. */
  public static final int LEGEND_ENTRIES = 16;

  /** The part of the plane that shows every point. */
  public Viewport extent() {
    return new Viewport(
        x.extent(series.stream().map(Series::x)), y.extent(series.stream().map(Series::y)));
  }
}

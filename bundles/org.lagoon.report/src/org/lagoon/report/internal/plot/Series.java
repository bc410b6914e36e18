package org.lagoon.report.internal.plot;

import java.util.Arrays;

/** Points in the axes' coordinates. A NaN is a point that the axes cannot show. */
@SuppressWarnings("ArrayRecordComponent") // Millions of points; nobody changes or compares them.
public record Series(String label, double[] x, double[] y, Kind look, SeriesStyle seriesStyle) {
  /** With more points than this in view, marks on a line would run together. */
  private static final int FEW = 120;

  public enum Kind {
    /** A line through time, with its steps marked when there are few. x must rise. */
    STEPS,
    /** The graph of a function, without marks. */
    CURVE,
    /** A line that may go anywhere, such as a cobweb. */
    PATH,
    /** Points alone, such as an orbit in the plane. */
    DOTS
  }

  public int size() {
    return x.length;
  }

  public boolean marksSteps() {
    return look == Kind.STEPS && size() <= FEW;
  }

  /** Whether a thick or dashed line would only blur. */
  public boolean isDense() {
    return size() > 4 * FEW && look != Kind.CURVE;
  }

  /** In pixels. Many dots must be small to show their shape. */
  public double dotRadius() {
    return size() > 20 * FEW ? 0.8 : isDense() ? 1.5 : 2.5;
  }

  /** The points that decide the picture of this viewport, in so many columns and rows of pixels. */
  public Series visible(Viewport viewport, int columns, int rows) {
    var points = new PointList();
    switch (look) {
      case STEPS, CURVE -> {
        int from = Math.max(0, firstFrom(viewport.x().low()) - 1);
        int to = Math.min(size(), firstFrom(viewport.x().high()) + 1);
        Downsampling.byColumn(
            x, y, from, to, to - from <= 2 * columns ? 0 : viewport.x().length() / columns, points);
      }
      case DOTS -> Downsampling.byPixel(x, y, viewport, columns, rows, points);
      case PATH -> Downsampling.byColumn(x, y, 0, size(), 0, points);
    }
    return new Series(label, points.x(), points.y(), look, seriesStyle);
  }

  /** The position of the first point at or after a coordinate, where x rises. */
  public int firstFrom(double coordinate) {
    int found = Arrays.binarySearch(x, coordinate);
    return found >= 0 ? found : -found - 1;
  }
}

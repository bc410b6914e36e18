package org.lagoon.report.internal.plot;

import java.util.BitSet;

/** Drops the points that would not change a picture. */
final class Downsampling {
  private Downsampling() {}

  /** Keeps the two ends, and the least and greatest point of each column. Width 0 keeps all. */
  static void byColumn(double[] x, double[] y, int from, int to, double width, PointList kept) {
    for (int start = from, end; start < to; start = end) {
      boolean alone = width == 0 || start == from || start == to - 1;
      double edge = alone ? Double.NEGATIVE_INFINITY : (Math.floor(x[start] / width) + 1) * width;
      int least = start;
      int greatest = start;
      for (end = start + 1; end < to - 1 && x[end] < edge; end++) {
        least = y[end] < y[least] || Double.isNaN(y[least]) ? end : least;
        greatest = y[end] > y[greatest] || Double.isNaN(y[greatest]) ? end : greatest;
      }
      int first = Math.min(least, greatest);
      int last = Math.max(least, greatest);
      kept.add(x[first], y[first]);
      if (last != first) {
        kept.add(x[last], y[last]);
      }
    }
  }

  /** Keeps the first point in each pixel of the viewport. */
  static void byPixel(
      double[] x, double[] y, Viewport viewport, int columns, int rows, PointList kept) {
    var taken = new BitSet(columns * rows);
    double perX = columns / viewport.x().length();
    double perY = rows / viewport.y().length();
    for (int i = 0; i < x.length; i++) {
      double column = (x[i] - viewport.x().low()) * perX;
      double row = (y[i] - viewport.y().low()) * perY;
      int pixel = ((int) row) * columns + (int) column;
      if (column >= 0 && column < columns && row >= 0 && row < rows && !taken.get(pixel)) {
        taken.set(pixel);
        kept.add(x[i], y[i]);
      }
    }
  }
}

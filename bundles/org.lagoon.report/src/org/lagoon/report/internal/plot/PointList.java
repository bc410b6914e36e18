package org.lagoon.report.internal.plot;

import java.util.Arrays;

/** A list of points that grows. */
final class PointList {
  private double[] x = new double[64];
  private double[] y = new double[64];
  private int size;

  void add(double pointX, double pointY) {
    if (size == x.length) {
      x = Arrays.copyOf(x, 2 * size);
      y = Arrays.copyOf(y, 2 * size);
    }
    x[size] = pointX;
    y[size++] = pointY;
  }

  int size() {
    return size;
  }

  double[] x() {
    return Arrays.copyOf(x, size);
  }

  double[] y() {
    return Arrays.copyOf(y, size);
  }
}

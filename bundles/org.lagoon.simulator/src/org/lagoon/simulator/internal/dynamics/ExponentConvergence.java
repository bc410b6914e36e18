package org.lagoon.simulator.internal.dynamics;

import java.util.Arrays;

/** What a direction's mean growth in the four quarters of a run says of its exponent. */
public final class ExponentConvergence {
  /** The logarithm of a growth that the turning of a direction can account for. */
  private static final double BOUNDED = 5;

  private ExponentConvergence() {}

  static double mean(double[] rates) {
    return (rates[0] + rates[1] + rates[2] + rates[3]) / 4;
  }

  static boolean agree(double[] rates) {
    var range = Arrays.stream(rates).summaryStatistics();
    return range.getMax() - range.getMin() <= 0.02 + 0.1 * Math.abs(range.getAverage());
  }

  /**
   * Whether the rate falls without end: evenly for the past of a dying species, and ever faster on
   * the way to an equilibrium with slope 0.
   */
  public static boolean fallWithoutEnd(double[] rates) {
    double first = rates[0] - rates[1];
    double second = rates[1] - rates[2];
    double third = rates[2] - rates[3];
    return !Double.isFinite(mean(rates))
        || (rates[0] < 0
            && rates[3] < 2 * rates[0]
            && first > 0
            && second > first * 2 / 3
            && third > second * 2 / 3
            && first + second + third > 3);
  }

  /**
   * An exponent over so many steps, or 0 if they cannot tell it from 0. On an invariant circle a
   * direction swells and shrinks within bounds, and what is left over at the end may be positive.
   */
  public static double resolved(double exponent, double[] rates, long steps) {
    double unevenness = 0;
    for (double rate : rates) {
      unevenness = Math.max(unevenness, Math.abs(rate - exponent));
    }
    double size = Math.abs(exponent);
    boolean noise = unevenness > (exponent > 0 ? size / 20 : 2 * size);
    return noise && size * (double) steps < BOUNDED ? 0 : exponent;
  }
}

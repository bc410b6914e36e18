package org.lagoon.simulator.internal.sweep;

import java.util.List;

/**
 * Tells where a falling variable is heading. Its rate of decline between the peaks of four quarters
 * is fitted as a + b*x^k. That holds for a geometric decline (b = 0), an algebraic one (a = 0), and
 * a fall to a positive level (a &lt; 0, or k &lt; 0 with an inflow).
 *
 * @param changesSign whether its troughs are only passages through 0
 */
record DeclineFit(List<Quarter> quarters, boolean changesSign) {
  /** The logarithms of the greatest and the least size, and the time of the greatest. */
  record Quarter(double peak, long time, double trough) {}

  enum Trend {
    VANISHES,
    LEVELS_OFF,
    UNCLEAR
  }

  /** A variable that also swings must fall by more than this, lest chance look like a trend. */
  private static final double CLEAR_FALL = 0.05;

  /** Rates that differ by less than this share are steady. */
  private static final double STEADY = 0.1;

  /** The share of the last rate by which the fit may miss a = 0. */
  private static final double RESIDUAL = 0.05;

  private static final double RESIDUAL_OF_PEAKS = 0.25;

  /** An inflow has k = -1. Anything much lower is noise. */
  private static final double LEAST_POWER = -1.2;

  Trend outlook() {
    double[] rates = {rate(0), rate(1), rate(2)};
    boolean monotone = staysAboveNext(0) && staysAboveNext(1) && staysAboveNext(2);
    if (!(rates[0] > 0 && rates[1] > 0 && rates[2] > 0) || !(monotone || fallsAsAWhole())) {
      return Trend.UNCLEAR;
    }
    boolean slowing = rates[0] > rates[1] * (1 + 1e-7) && rates[1] > rates[2] * (1 + 1e-7);
    if (slowing && monotone) {
      double upper = (rates[0] - rates[1]) / (peak(0) - peak(2)) * 2;
      double lower = (rates[1] - rates[2]) / (peak(1) - peak(3)) * 2;
      double power = Math.log(upper / lower) / (peak(0) + peak(1) - peak(2) - peak(3)) * 4;
      double stillToGo = (rates[1] - rates[2]) / Math.expm1(power * (peak(1) - peak(3)) / 2);
      if (power > 0 && stillToGo <= rates[2] * (1 + RESIDUAL)) {
        return Trend.VANISHES;
      }
      if (power > LEAST_POWER) {
        return Trend.LEVELS_OFF;
      }
    } else if (slowing) {
      // The peaks of swings are too rough to give k, which is 1 for most kinds of crowding.
      double stillToGo =
          (rates[0] - rates[2]) / Math.expm1((peak(0) + peak(1) - peak(2) - peak(3)) / 2);
      if (stillToGo <= rates[2] * (1 + RESIDUAL_OF_PEAKS)) {
        return Trend.VANISHES;
      }
    }
    boolean steady =
        Math.abs(rates[0] / rates[1] - 1) < STEADY && Math.abs(rates[2] / rates[1] - 1) < STEADY;
    return steady ? Trend.VANISHES : Trend.UNCLEAR;
  }

  private boolean staysAboveNext(int quarter) {
    return quarters.get(quarter).trough >= peak(quarter + 1);
  }

  private double peak(int quarter) {
    return quarters.get(quarter).peak;
  }

  private double rate(int from) {
    return (peak(from) - peak(from + 1))
        / (double) (quarters.get(from + 1).time - quarters.get(from).time);
  }

  /** Swings that die down about a positive level have rising troughs. */
  private boolean fallsAsAWhole() {
    double fall = peak(0) - peak(3);
    double below = quarters.getFirst().trough - quarters.getLast().trough;
    boolean touchesZero = changesSign || quarters.getLast().trough == Double.NEGATIVE_INFINITY;
    return fall > CLEAR_FALL && (touchesZero || (below > fall / 2 && below < 2 * fall));
  }
}

package org.lagoon.core.internal.data;

import java.math.BigDecimal;
import java.util.stream.DoubleStream;

/** The sum, mean and spread of the values so far, which a summary row would repeat. */
final class RunningStatistics {
  private int count;
  private int nonZero;
  private double sum;
  private double squares;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  void add(double value) {
    double before = count == 0 ? value : sum / count;
    count++;
    nonZero += value == 0 ? 0 : 1;
    sum += value;
    squares += (value - before) * (value - sum / count);
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }

  int count() {
    return count;
  }

  int nonZero() {
    return nonZero;
  }

  boolean isExactSum(double value) {
    return Math.abs(value - sum) <= 1e-9 * Math.abs(sum);
  }

  /** As a total of the values before they were rounded may be. */
  boolean isSum(ParsedNumber figure) {
    return nonZero > 1 && isNear(figure, sum, Math.sqrt(count));
  }

  boolean isSumOrMean(ParsedNumber figure) {
    return isSum(figure) || (count > 1 && isNear(figure, sum / count, 0.6));
  }

  /** A doubling series, or one of anomalies, adds up to its last value without being a total. */
  boolean isFarAboveAll(double value) {
    return least >= 0 && value > 2 * greatest;
  }

  /** A variance, a deviation or a standard error. */
  boolean isSpread(ParsedNumber figure) {
    double variance = squares / (count - 1);
    return isAny(
        figure,
        variance,
        Math.sqrt(variance),
        Math.sqrt(squares / count),
        Math.sqrt(variance / count));
  }

  boolean isExtreme(ParsedNumber figure) {
    return isAny(figure, least, greatest, greatest - least);
  }

  boolean isCount(ParsedNumber figure) {
    return isAny(figure, count);
  }

  private boolean isAny(ParsedNumber figure, double... targets) {
    return count > 1 && DoubleStream.of(targets).anyMatch(target -> isNear(figure, target, 0.6));
  }

  /** Within a tenth, and so many units of the figure's last digit. */
  private static boolean isNear(ParsedNumber figure, double target, double units) {
    double value = Double.parseDouble(figure.decimal());
    if (Math.abs(value - target) > 0.1 * Math.abs(target)) {
      return false;
    }
    double unit = value == 0 ? 0 : new BigDecimal(figure.decimal()).ulp().doubleValue();
    return Math.abs(value - target) <= units * unit + 1e-9 * Math.abs(target);
  }
}

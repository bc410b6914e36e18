package org.lagoon.core.internal.data;

import java.math.BigDecimal;

/** The sum, mean and spread of the values so far, which a summary row would repeat. */
final class Totals {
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
  boolean isSum(Figure figure) {
    return nonZero > 1 && isNear(figure, sum, Math.sqrt(count));
  }

  boolean isSumOrMean(Figure figure) {
    return isSum(figure) || (count > 1 && isNear(figure, sum / count, 0.6));
  }

  /** Also a variance, a deviation, a standard error, an extreme or the count. */
  boolean isStatistic(Figure figure) {
    double variance = squares / (count - 1);
    double[] others = {
      variance,
      Math.sqrt(variance),
      Math.sqrt(squares / count),
      Math.sqrt(variance / count),
      least,
      greatest,
      greatest - least,
      count
    };
    boolean found = isSumOrMean(figure);
    for (double other : others) {
      found |= count > 1 && isNear(figure, other, 0.6);
    }
    return found;
  }

  /** Within a tenth, and so many units of the figure's last digit. */
  private static boolean isNear(Figure figure, double target, double units) {
    double value = Double.parseDouble(figure.decimal());
    if (Math.abs(value - target) > 0.1 * Math.abs(target)) {
      return false;
    }
    double unit = value == 0 ? 0 : new BigDecimal(figure.decimal()).ulp().doubleValue();
    return Math.abs(value - target) <= units * unit + 1e-9 * Math.abs(target);
  }
}

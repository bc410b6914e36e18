package org.lagoon.tests.prover;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Random numbers, coefficients and lags, all of one model's kind. */
final class RandomCoefficients {
  private enum Forcing {
    CONSTANT,
    PERIODIC,
    ALMOST_PERIODIC,
    CONVERGING,
    SWITCHING,
    DISASTERS
  }

  private final SplittableRandom random;
  private final List<Forcing> forcings = new ArrayList<>();
  private final int period;
  private final double delayed;

  RandomCoefficients(SplittableRandom random) {
    this.random = random;
    int[] odds = {0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 4, 5};
    do {
      forcings.add(Forcing.values()[odds[random.nextInt(odds.length)]]);
    } while (chance(0.15));
    this.period = oneOf(2, 2, 3, 4, 5, 7, 12);
    this.delayed = oneOf(0.0, 0.0, 0.2, 0.5);
  }

  boolean chance(double odds) {
    return random.nextDouble() < odds;
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  /** Between the ends, or as often within a few per cent of a threshold, on either side. */
  double around(double low, double high, double... thresholds) {
    return chance(0.55)
        ? between(low, high)
        : thresholds[below(thresholds.length)] * (1 + oneOf(-1, 1) * oneOf(0.01, 0.03, 0.08));
  }

  static String decimal(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  String number(double low, double high) {
    return decimal(between(low, high));
  }

  /** A coefficient that stays positive. */
  String positive(double low, double high) {
    return positive(between(low, high));
  }

  String positive(double mean) {
    return chance(0.65)
        ? decimal(mean)
        : varying(mean, mean * oneOf(0.05, 0.2, 0.45), mean * oneOf(0.5, 0.01));
  }

  /** A growth rate, which may be negative in bad seasons. */
  String rate(double mean) {
    return chance(0.25)
        ? decimal(mean)
        : varying(mean, oneOf(0.02, 0.1, 0.3, 0.8), mean - oneOf(1, 4, 15));
  }

  /** It stays within twice the swing of the mean, except in a disaster. */
  private String varying(double mean, double swing, double disaster) {
    String m = decimal(mean);
    String s = decimal(swing);
    String other = decimal(mean + oneOf(-1, 1) * swing);
    return switch (forcings.get(below(forcings.size()))) {
      case CONSTANT -> m;
      case PERIODIC ->
          chance(0.5)
              ? "(%s + %s*sin(2*pi*n/%s + %s))".formatted(m, s, period, below(3))
              : Stream.generate(() -> number(mean - swing, mean + swing))
                  .limit(period)
                  .collect(Collectors.joining(", ", "cycle(n, ", ")"));
      case ALMOST_PERIODIC -> "(%s + %s*%s)".formatted(m, s, wave());
      case CONVERGING -> "(%s + %s*%s)".formatted(m, s, fading());
      case SWITCHING -> "if(%s, %s, %s)".formatted(switching(), m, other);
      case DISASTERS ->
          "if(mod(n, %s) == 3, %s, %s)".formatted(period * oneOf(3, 10), decimal(disaster), m);
    };
  }

  private String wave() {
    return oneOf(
        "sin(n)",
        "cos(n)",
        "sin(2*n + 1)",
        "cos(sqrt(2)*n)",
        "sin(0.1*n)",
        "sin(n)*cos(sqrt(3)*n)",
        "abs(sin(n))",
        "(sin(n) + cos(pi*n))");
  }

  private String fading() {
    return oneOf(
        "1/(n + 1)", "exp(-n/20)", "0.9^n", "(-1)^n/(n + 1)", "n/(n + 3)", "sin(n)/(1 + n^2)");
  }

  private String switching() {
    return oneOf(
        "n < 200",
        "n > 50",
        "sin(n) > 0.3",
        "mod(floor(n/5), 2) == 0",
        "sin(n^2) > 0",
        "mod(n, 6) < 2");
  }

  /** A variable now, or at a constant, varying or distributed lag. */
  String read(String variable) {
    if (!chance(delayed)) {
      return variable + "(n)";
    }
    return switch (below(8)) {
      case 0 ->
          "%s(n - %s)"
              .formatted(
                  variable,
                  oneOf(
                      "mod(n, 2)", "cycle(n, 2, 0, 1)", "floor(1.5 + sin(n))", "if(n < 30, 4, 1)"));
      case 1 -> "sum(l = 0..2, %s(n - l)/3)".formatted(variable);
      case 2 ->
          "sum(l = 0..%s, 0.5^(l + 1)*%s(n - l))".formatted(oneOf("1", "4", "mod(n, 3)"), variable);
      default -> "%s(n - %s)".formatted(variable, oneOf(1, 1, 1, 2, 3, 6));
    };
  }
}

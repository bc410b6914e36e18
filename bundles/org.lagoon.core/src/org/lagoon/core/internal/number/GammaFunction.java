package org.lagoon.core.internal.number;

import java.util.function.IntUnaryOperator;
import org.hipparchus.special.Gamma;
import org.lagoon.core.Interval;

/**
 * The logarithm of the gamma function's absolute value, and its derivative. The enclosures rest on
 * Stirling's series, whose remainder for a positive argument lies between 0 and the next term.
 */
public final class GammaFunction {
  /** The series are used from here on, and smaller arguments are moved up by the recurrence. */
  private static final int LARGE = 20;

  /** The Bernoulli numbers B2, B4 and so on, as fractions. */
  private static final int[][] BERNOULLI = {
    {1, 6}, {-1, 30}, {1, 42}, {-1, 30}, {5, 66}, {-691, 2730}
  };

  /** Where the logarithm is least for positive arguments, and a bound below its value there. */
  private static final Interval MINIMUM_AT = new Interval(1.461632144968, 1.461632144969);

  private static final double MINIMUM = -0.121486290536;
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Interval HALF = Interval.of(0.5);

  private GammaFunction() {}

  public static double log(double x) {
    return x > 0
        ? Gamma.logGamma(x)
        : Math.log(Math.PI / Math.abs(Math.sin(Math.PI * (x - Math.rint(x)))))
            - Gamma.logGamma(1 - x);
  }

  public static double digamma(double x) {
    if (x <= 0) {
      return digamma(1 - x) - Math.PI / Math.tan(Math.PI * (x - Math.rint(x)));
    }
    if (x < LARGE) {
      return digamma(x + 1) - 1 / x;
    }
    double series = 0;
    for (int k = BERNOULLI.length; k > 0; k--) {
      series = (series + BERNOULLI[k - 1][0] / (2.0 * k * BERNOULLI[k - 1][1])) / (x * x);
    }
    return Math.log(x) - 0.5 / x - series;
  }

  public static Real log(Real x) {
    Wide wide = x.wide();
    if (wide.exponent() != 0) {
      return wide.exponent() < 0
          ? wide.abs().log().negate()
          : wide.times(wide.log().minus(Exact.ONE));
    }
    // The distance from the zeros at 1 and 2 is taken before it is rounded.
    double nearest = Math.rint(wide.mantissa());
    if (x instanceof Exact && (nearest == 1 || nearest == 2)) {
      Real rest = x.minus(Real.whole(nearest));
      if (rest.signum() == 0) {
        return rest;
      }
      Real fromOne =
          rest.wide().exponent() < 0
              ? rest.times(Wide.of(-Gamma.GAMMA))
              : Wide.of(Gamma.logGamma1p(rest.toDouble()));
      return nearest == 1 ? fromOne : fromOne.plus(ElementaryFunctions.log1p(rest));
    }
    if (x instanceof Exact && wide.mantissa() < 0) {
      // Likewise that from a pole, which the reflection formula turns on.
      Real sine = Exact.PI.times(x).sin().abs();
      return Wide.of(Math.PI).over(sine).log().minus(log(Exact.ONE.minus(x)));
    }
    return Wide.of(log(wide.mantissa()));
  }

  public static Real digamma(Real x) {
    Wide wide = x.wide();
    return wide.exponent() == 0
        ? Wide.of(digamma(wide.mantissa()))
        : wide.exponent() < 0 ? Wide.of(-1).over(wide) : wide.log();
  }

  /** Nothing is known of negative arguments. On the positive ones it is convex. */
  public static Interval log(Interval x) {
    if (x.low() < 0 || x.high() == 0) {
      return Interval.ALL;
    }
    var unbounded = new Interval(Double.MAX_VALUE, INFINITY);
    Interval ends =
        (x.low() == 0 ? unbounded : logAt(x.low()))
            .hull(x.high() == INFINITY ? unbounded : logAt(x.high()));
    return x.intersection(MINIMUM_AT).isPresent() ? ends.hull(Interval.of(MINIMUM)) : ends;
  }

  /** On the positive arguments it rises. */
  public static Interval digamma(Interval x) {
    return x.low() <= 0
        ? Interval.ALL
        : new Interval(
            digammaAt(x.low()).low(), x.high() == INFINITY ? INFINITY : digammaAt(x.high()).high());
  }

  private static Interval logAt(double x) {
    Interval z = Interval.of(x);
    Interval product = Interval.ONE;
    for (; z.low() < LARGE; z = z.plus(Interval.ONE)) {
      product = product.times(z);
    }
    return z.minus(HALF)
        .times(z.log().minus(Interval.ONE))
        .plus(Interval.PI.plus(Interval.PI).log().minus(Interval.ONE).times(HALF))
        .plus(series(z, k -> 2 * k * (2 * k - 1)).times(z))
        .minus(product.log());
  }

  private static Interval digammaAt(double x) {
    Interval z = Interval.of(x);
    Interval sum = Interval.ZERO;
    for (; z.low() < LARGE; z = z.plus(Interval.ONE)) {
      sum = sum.plus(Interval.ONE.over(z));
    }
    return z.log().minus(HALF.over(z)).minus(series(z, k -> 2 * k)).minus(sum);
  }

  /** The sum of B(2k)/(divisor(k) z^2k), with its last term as the remainder. */
  private static Interval series(Interval z, IntUnaryOperator divisor) {
    Interval sum = Interval.ZERO;
    for (int k = BERNOULLI.length; k > 0; k--) {
      Interval term =
          Interval.of(BERNOULLI[k - 1][0])
              .over(Interval.of(BERNOULLI[k - 1][1] * divisor.applyAsInt(k)));
      sum = (k == BERNOULLI.length ? term.hull(sum) : term.plus(sum)).over(z).over(z);
    }
    return sum;
  }
}

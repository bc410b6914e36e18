package org.lagoon.core.internal.number;

import java.util.function.DoubleUnaryOperator;
import org.lagoon.core.Interval;

/** Inverse tangents, hyperbolic functions and log1p, for numbers of any size and for intervals. */
public final class ElementaryFunctions {
  /** Beyond this, exp(-x) is lost beside exp(x), which is about to leave the doubles. */
  private static final double LARGE = 700;

  private static final Interval RIGHT_ANGLE = Interval.PI.over(Interval.of(2));

  private ElementaryFunctions() {}

  public static Real sinh(Real x) {
    if (x.signum() == 0 || x.wide().exponent() < 0) {
      return x;
    }
    return Math.abs(x.toDouble()) > LARGE
        ? cosh(x).times(Wide.of(x.signum()))
        : Wide.of(Math.sinh(x.toDouble()));
  }

  public static Real cosh(Real x) {
    if (x.equals(Exact.ZERO)) {
      return Exact.ONE;
    }
    return Math.abs(x.toDouble()) > LARGE
        ? x.abs().exp().over(Wide.of(2))
        : Wide.of(Math.cosh(x.toDouble()));
  }

  public static Real log1p(Real x) {
    return x instanceof Wide wide && wide.exponent() == 0
        ? Wide.of(Math.log1p(wide.mantissa()))
        : Math.abs(x.toDouble()) < 0.5 && x.signum() != 0 && x.wide().exponent() == 0
            ? log1p(x.wide())
            : x.log1p();
  }

  /** It is exact for exact arguments at a multiple of 30 or 45 degrees, and 0 at the origin. */
  public static Real atan2(Real y, Real x) {
    Wide angle = rounded(y.wide(), x.wide());
    double twelfths = angle.toDouble() * 12 / Math.PI;
    if (y instanceof Exact
        && x instanceof Exact
        && Math.abs(twelfths - Math.rint(twelfths)) < 1e-9) {
      Real guess = Exact.PI.times(Exact.of(Rational.of(Math.round(twelfths), 12)));
      if (guess.sin().times(x).minus(guess.cos().times(y)).equals(Exact.ZERO)) {
        return guess;
      }
    }
    return angle;
  }

  private static Wide rounded(Wide y, Wide x) {
    if (y.signum() == 0 || x.signum() == 0) {
      return Wide.of(Math.atan2(y.signum(), x.signum()));
    }
    Wide slope = y.over(x);
    return x.signum() > 0 && slope.exponent() < 0
        ? slope
        : Wide.of(Math.atan2(Math.copySign(slope.toDouble(), y.signum()), x.signum()));
  }

  public static Interval atan2(Interval y, Interval x) {
    if (x.low() > 0) {
      return rising(Math::atan, y.over(x));
    }
    if (y.high() < 0) {
      return atan2(y.negate(), x).negate();
    }
    if (y.low() > 0) {
      return RIGHT_ANGLE.minus(rising(Math::atan, x.over(y))).max(Interval.ZERO);
    }
    double most = (x.low() == 0 ? RIGHT_ANGLE : Interval.PI).high();
    return new Interval(y.low() == 0 ? 0 : -most, most);
  }

  /** For a function of {@link Math} that rises through the origin, and errs by at most 2.5 ulp. */
  public static Interval rising(DoubleUnaryOperator function, Interval x) {
    return new Interval(
        -above(at -> -function.applyAsDouble(-at), -x.low()), above(function, x.high()));
  }

  private static double above(DoubleUnaryOperator function, double at) {
    double value = function.applyAsDouble(at);
    // An ulp halves at a power of two.
    for (int i = 0; i < 5; i++) {
      value = Math.nextUp(value);
    }
    return at <= 0 ? Math.min(value, 0) : value;
  }
}

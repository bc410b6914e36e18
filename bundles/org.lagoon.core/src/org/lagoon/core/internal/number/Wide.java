package org.lagoon.core.internal.number;

/**
 * The number {@code mantissa * 2^exponent}: a double's 53 bits, without its underflow. Ordinary
 * values have exponent 0, and so round exactly as doubles do. Others have a mantissa in [1, 2).
 */
public record Wide(double mantissa, double exponent) implements Real {
  public static final Wide UNDEFINED = new Wide(Double.NaN, 0);

  /** Two values between these bounds can be multiplied or divided as doubles. */
  private static final double LEAST = 0x1p-500;

  private static final double MOST = 0x1p500;
  private static final double LN2 = 0x1.62e42fefa39efp-1;
  private static final double LN2_REST = 0x1.abc9e3b39803fp-56;
  private static final double EXACT_WHOLES = 0x1p53;

  public static Wide of(double value) {
    double size = Math.abs(value);
    return size >= LEAST && size < MOST ? new Wide(value, 0) : normalised(value, 0);
  }

  public static Wide of(double mantissa, double exponent) {
    return exponent == 0 ? of(mantissa) : normalised(mantissa, exponent);
  }

  private static Wide normalised(double mantissa, double exponent) {
    if (!Double.isFinite(mantissa) || !(exponent < Double.POSITIVE_INFINITY)) {
      return UNDEFINED;
    }
    if (mantissa == 0 || exponent == Double.NEGATIVE_INFINITY) {
      return new Wide(0, 0);
    }
    if (Math.abs(mantissa) < Double.MIN_NORMAL) {
      return normalised(mantissa * 0x1p100, exponent - 100);
    }
    int shift = Math.getExponent(mantissa);
    double total = exponent + shift;
    return total >= -500 && total < 500
        ? new Wide(Math.scalb(mantissa, (int) exponent), 0)
        : new Wide(mantissa * Math.scalb(1.0, -shift), total);
  }

  @Override
  public Wide wide() {
    return this;
  }

  @Override
  public double toDouble() {
    return exponent == 0 ? mantissa : Math.scalb(mantissa, (int) Math.clamp(exponent, -2000, 2000));
  }

  /** Whether this is not zero, yet too small for a double to hold all its digits. */
  public boolean underflows() {
    return exponent < Double.MIN_EXPONENT;
  }

  public boolean overflows() {
    return exponent > Double.MAX_EXPONENT;
  }

  @Override
  public boolean isDefined() {
    return !Double.isNaN(mantissa);
  }

  @Override
  public int signum() {
    return mantissa > 0 ? 1 : mantissa < 0 ? -1 : 0;
  }

  @Override
  public Wide negate() {
    return new Wide(0 - mantissa, exponent);
  }

  @Override
  public Wide plus(Real other) {
    Wide that = other.wide();
    if (exponent == that.exponent) {
      return of(mantissa + that.mantissa, exponent);
    }
    if (mantissa == 0 || that.mantissa == 0) {
      return mantissa == 0 ? that : this;
    }
    double top = Math.max(exponent, that.exponent);
    return of(scaledTo(top) + that.scaledTo(top), top);
  }

  private double scaledTo(double top) {
    // Far enough down, the value cannot touch the other term; NaN still must.
    return exponent - top < -1100 ? mantissa * 0 : Math.scalb(mantissa, (int) (exponent - top));
  }

  @Override
  public Wide times(Real other) {
    Wide that = other.wide();
    return of(mantissa * that.mantissa, exponent + that.exponent);
  }

  @Override
  public Wide over(Real divisor) {
    Wide that = divisor.wide();
    return of(mantissa / that.mantissa, exponent - that.exponent);
  }

  @Override
  public Wide pow(Real power) {
    double p = power.toDouble();
    boolean whole = p == Math.rint(p) && !power.wide().underflows();
    if (!isDefined() || !power.isDefined() || (mantissa < 0 && !whole)) {
      return UNDEFINED;
    }
    if (mantissa == 0) {
      return of(Math.pow(0, power.signum()));
    }
    double direct = Math.pow(mantissa, p);
    if (exponent == 0 && Math.abs(direct) >= Double.MIN_NORMAL && Double.isFinite(direct)) {
      return of(direct);
    }
    int shift = Math.getExponent(mantissa);
    double twos = (exponent + shift) * p;
    Wide size;
    if (Math.abs(p) < 1000 && Math.abs(twos) < EXACT_WHOLES) {
      double fraction = twos - Math.rint(twos) + Math.fma(exponent + shift, p, -twos);
      size =
          of(
              Math.pow(Math.scalb(Math.abs(mantissa), -shift), p) * Math.pow(2, fraction),
              Math.rint(twos));
    } else {
      size = abs().wide().log().times(power).exp();
    }
    return mantissa < 0 && Math.abs(p % 2) == 1 ? size.negate() : size;
  }

  @Override
  public Wide mod(Real divisor) {
    Wide that = divisor.wide();
    double quotient = Math.abs(over(that).toDouble());
    // Past 2^53 the remainder would be rounding error and nothing else.
    if (!(quotient < EXACT_WHOLES)) {
      return UNDEFINED;
    }
    Wide remainder =
        quotient < 0.5 ? this : of(scaledTo(that.exponent) % that.mantissa, that.exponent);
    return remainder.signum() * that.signum() < 0 ? remainder.plus(that) : remainder;
  }

  @Override
  public Real floor() {
    double floor = exponent < 0 ? Math.min(signum(), 0) : Math.floor(toDouble());
    return Math.abs(floor) < EXACT_WHOLES ? Real.whole(floor) : this;
  }

  @Override
  public Wide sqrt() {
    double half = Math.floor(exponent / 2);
    return of(Math.sqrt(exponent == 2 * half ? mantissa : 2 * mantissa), half);
  }

  @Override
  public Wide exp() {
    double value = toDouble();
    if (Math.abs(value) < 700) {
      return of(Math.exp(value));
    }
    double twos = Math.rint(value / LN2);
    return Math.abs(twos) < EXACT_WHOLES
        ? of(Math.exp(Math.fma(-twos, LN2, value) - twos * LN2_REST), twos)
        : of(1, twos);
  }

  @Override
  public Wide expm1() {
    return exponent < 0 ? this : toDouble() > 700 ? exp() : of(Math.expm1(toDouble()));
  }

  @Override
  public Wide log() {
    return of(
        exponent == 0
            ? Math.log(mantissa)
            : Math.fma(exponent, LN2, Math.log(mantissa) + exponent * LN2_REST));
  }

  @Override
  public Wide log10() {
    return exponent == 0 ? of(Math.log10(mantissa)) : of(log().toDouble() / Math.log(10));
  }

  @Override
  public Wide sin() {
    return exponent < 0 ? this : of(Math.sin(toDouble()));
  }

  @Override
  public Wide cos() {
    return of(Math.cos(toDouble()));
  }

  @Override
  public Wide tan() {
    return exponent < 0 ? this : of(Math.tan(toDouble()));
  }

  @Override
  public Wide tanh() {
    return exponent < 0 ? this : of(Math.tanh(toDouble()));
  }
}

package org.lagoon.core.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.Interval;

/**
 * The number {@code rational + multiple * u}, where u is pi or the square root of {@code unit}.
 * That covers decimals, angles, and the sines of multiples of 30 and 45 degrees.
 */
public record Exact(Rational rational, Rational multiple, long unit) implements Real {
  static final long PI_UNIT = 0;

  public static final Exact ZERO = of(Rational.ZERO);
  public static final Exact ONE = of(Rational.ONE);
  public static final Exact PI = new Exact(Rational.ZERO, Rational.ONE, PI_UNIT);

  /** Longer fractions are rounded, so that 0.9^n stays cheap. Every double is shorter. */
  private static final int MAX_BITS = 2200;

  private static final long MAX_RADICAND = 1_000_000;
  private static final String PI_DIGITS =
      "3.14159265358979323846264338327950288419716939937510582097494459230781640628620899";

  public static Exact of(Rational value) {
    return new Exact(value, Rational.ZERO, PI_UNIT);
  }

  private static Real of(Rational rational, Rational multiple, long unit) {
    var value = multiple.signum() == 0 ? of(rational) : new Exact(rational, multiple, unit);
    return Math.max(rational.bits(), multiple.bits()) > MAX_BITS ? value.wide() : value;
  }

  public boolean isRational() {
    return multiple.signum() == 0;
  }

  public Interval enclosure() {
    Interval irrational = isSurd() ? Interval.of((double) unit).sqrt() : Interval.PI;
    return rational.enclosure().plus(multiple.enclosure().times(irrational));
  }

  private boolean isSurd() {
    return unit != PI_UNIT;
  }

  private boolean isZero() {
    return isRational() && rational.signum() == 0;
  }

  private boolean is(Rational value) {
    return isRational() && rational.equals(value);
  }

  @Override
  public Wide wide() {
    if (isRational()) {
      return rational.wide();
    }
    if (rational.signum() * multiple.signum() >= 0) {
      return rational
          .wide()
          .plus(multiple.wide().times(Wide.of(isSurd() ? Math.sqrt((double) unit) : Math.PI)));
    }
    // The two parts may cancel.
    BigDecimal digits =
        isSurd() ? BigDecimal.valueOf(unit).sqrt(new MathContext(80)) : new BigDecimal(PI_DIGITS);
    return rational.plus(multiple.times(Rational.of(digits))).wide();
  }

  @Override
  public boolean isDefined() {
    return true;
  }

  @Override
  public int signum() {
    return isRational() ? rational.signum() : wide().signum();
  }

  @Override
  public Exact negate() {
    return new Exact(rational.negate(), multiple.negate(), unit);
  }

  @Override
  public Real plus(Real other) {
    if (other instanceof Exact that && (isRational() || that.isRational() || unit == that.unit)) {
      return of(
          rational.plus(that.rational),
          multiple.plus(that.multiple),
          isRational() ? that.unit : unit);
    }
    return wide().plus(other);
  }

  @Override
  public Real times(Real other) {
    if (other instanceof Exact that) {
      if (isRational()) {
        return of(rational.times(that.rational), rational.times(that.multiple), that.unit);
      }
      if (that.isRational()) {
        return that.times(this);
      }
      if (isSurd() && unit == that.unit) {
        return of(
            rational
                .times(that.rational)
                .plus(multiple.times(that.multiple).times(Rational.of(unit))),
            rational.times(that.multiple).plus(multiple.times(that.rational)),
            unit);
      }
    }
    return isZero() && other.isDefined() ? this : wide().times(other);
  }

  @Override
  public Real over(Real divisor) {
    if (divisor instanceof Exact that && !that.isZero()) {
      if (that.isRational()) {
        return of(rational.over(that.rational), multiple.over(that.rational), unit);
      }
      if (that.isSurd()) {
        var conjugate = new Exact(that.rational, that.multiple.negate(), that.unit);
        return times(conjugate).over(that.times(conjugate));
      }
      if (!isSurd() && rational.times(that.multiple).equals(multiple.times(that.rational))) {
        return of(multiple.over(that.multiple));
      }
    }
    return wide().over(divisor);
  }

  @Override
  public Real pow(Real exponent) {
    if (exponent instanceof Exact that && that.isRational()) {
      Real power = exactPower(that.rational);
      if (power != null) {
        return power;
      }
    }
    return wide().pow(exponent);
  }

  private @Nullable Real exactPower(Rational exponent) {
    if (is(Rational.ONE) || exponent.signum() == 0) {
      return ONE;
    }
    if (isZero()) {
      return exponent.signum() > 0 ? this : Wide.UNDEFINED;
    }
    if (negate().is(Rational.ONE) && exponent.isWhole()) {
      return exponent.mod(Rational.TWO).signum() == 0 ? ONE : this;
    }
    if (exponent.bits() > 12) {
      return null;
    }
    int count = exponent.numerator().intValue();
    Real root = exponent.isWhole() ? this : root(exponent.denominator().intValue());
    if (!(root instanceof Exact)) {
      return null;
    }
    Real power = ONE;
    for (int rest = Math.abs(count); rest > 0; rest /= 2) {
      power = rest % 2 == 1 ? power.times(root) : power;
      root = rest > 1 ? root.times(root) : root;
    }
    return count < 0 ? ONE.over(power) : power;
  }

  private @Nullable Real root(int degree) {
    if (degree == 2) {
      return sqrt();
    }
    if (!isRational() || signum() < 0 || rational.bits() > 50) {
      return null;
    }
    long p = Math.round(Math.pow(rational.numerator().doubleValue(), 1.0 / degree));
    long q = Math.round(Math.pow(rational.denominator().doubleValue(), 1.0 / degree));
    Exact guess = of(Rational.of(p, q));
    return equals(guess.pow(Real.whole(degree))) ? guess : null;
  }

  @Override
  public Real sqrt() {
    if (!isRational() || signum() < 0) {
      return wide().sqrt();
    }
    BigInteger product = rational.numerator().multiply(rational.denominator());
    Rational denominator = Rational.of(new BigDecimal(rational.denominator()));
    BigInteger[] root = product.sqrtAndRemainder();
    if (root[1].signum() == 0) {
      return of(Rational.of(new BigDecimal(root[0])).over(denominator));
    }
    if (product.compareTo(BigInteger.valueOf(MAX_RADICAND)) > 0) {
      return wide().sqrt();
    }
    long radicand = product.longValue();
    long outside = 1;
    for (long factor = 2; factor * factor <= radicand; factor++) {
      for (; radicand % (factor * factor) == 0; radicand /= factor * factor) {
        outside *= factor;
      }
    }
    return new Exact(Rational.ZERO, Rational.of(outside).over(denominator), radicand);
  }

  @Override
  public Real mod(Real divisor) {
    if (divisor instanceof Exact that && !that.isZero()) {
      return isRational() && that.isRational()
          ? of(rational.mod(that.rational))
          : minus(divisor.times(over(divisor).floor()));
    }
    return wide().mod(divisor);
  }

  @Override
  public Real floor() {
    return isRational() ? of(rational.floor()) : wide().floor();
  }

  @Override
  public Real exp() {
    return isZero() ? ONE : wide().exp();
  }

  @Override
  public Real expm1() {
    return isZero() ? this : wide().expm1();
  }

  @Override
  public Real log() {
    return is(Rational.ONE) ? ZERO : wide().log();
  }

  @Override
  public Real log10() {
    Wide rounded = wide().log10();
    double digits = Math.rint(rounded.toDouble());
    boolean close = Math.abs(rounded.toDouble() - digits) < 1e-9;
    return close && equals(Real.exact("1e" + (long) digits)) ? Real.whole(digits) : rounded;
  }

  @Override
  public Real tanh() {
    return isZero() ? this : wide().tanh();
  }

  @Override
  public Real sin() {
    return turned(Rational.ZERO, Real::sin);
  }

  @Override
  public Real cos() {
    return turned(Rational.HALF, Real::cos);
  }

  @Override
  public Real tan() {
    return sin().over(cos());
  }

  /** The sine after {@code lead} more half-turns, with whole turns taken off exactly. */
  private Real turned(Rational lead, UnaryOperator<Real> rounded) {
    if (isSurd()) {
      return rounded.apply(wide());
    }
    if (rational.signum() != 0) {
      return rounded.apply(
          rational.wide().plus(Wide.of(Math.PI).times(multiple.mod(Rational.TWO).wide())));
    }
    Rational halfTurns = multiple.plus(lead).mod(Rational.TWO);
    Rational inHalf = halfTurns.mod(Rational.ONE);
    Real sine =
        acuteSine(inHalf.compareTo(Rational.HALF) > 0 ? Rational.ONE.minus(inHalf) : inHalf);
    return halfTurns.compareTo(Rational.ONE) >= 0 ? sine.negate() : sine;
  }

  private static Real acuteSine(Rational halfTurns) {
    Rational twelfths = halfTurns.times(Rational.of(12));
    return switch (twelfths.isWhole() ? (int) twelfths.wide().toDouble() : -1) {
      case 0 -> ZERO;
      case 2 -> of(Rational.HALF);
      case 3 -> new Exact(Rational.ZERO, Rational.HALF, 2);
      case 4 -> new Exact(Rational.ZERO, Rational.HALF, 3);
      case 6 -> ONE;
      default -> Wide.of(Math.PI).times(halfTurns.wide()).sin();
    };
  }
}

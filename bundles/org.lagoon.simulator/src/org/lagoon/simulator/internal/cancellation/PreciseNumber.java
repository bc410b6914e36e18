package org.lagoon.simulator.internal.cancellation;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.lagoon.core.internal.number.Exact;
import org.lagoon.core.internal.number.Rational;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;

/**
 * A decimal of many digits, with an estimate of its rounding error to first order. An operation
 * without a result throws {@link ArithmeticException}.
 *
 * @param error the decimal logarithm of the error, which is minus infinity for an exact number
 */
record PreciseNumber(BigDecimal value, double error, MathContext digits) {
  static final double EXACT = Double.NEGATIVE_INFINITY;

  /** Beyond this, a power of 2 or of e has no decimal. */
  private static final double LARGEST_EXPONENT = 1e8;

  static PreciseNumber of(Real number, MathContext digits) {
    var zero = new PreciseNumber(BigDecimal.ZERO, EXACT, digits);
    return switch (number) {
      case Exact exact -> {
        PreciseNumber rational = zero.of(exact.rational());
        yield exact.isRational()
            ? rational
            : rational.plus(
                zero.of(exact.multiple())
                    .times(
                        exact.unit() == 0
                            ? zero.rounded(BigDecimalMath.pi(digits), EXACT)
                            : zero.whole(exact.unit()).sqrt()));
      }
      case Wide wide -> {
        if (!wide.isDefined() || wide.exponent() > LARGEST_EXPONENT) {
          throw new ArithmeticException();
        }
        // Every reading of one value is rounded alike, so its rounding does not count.
        yield wide.exponent() < -LARGEST_EXPONENT
            ? new PreciseNumber(BigDecimal.ZERO, -LARGEST_EXPONENT / 4, digits)
            : new PreciseNumber(
                new BigDecimal(wide.mantissa())
                    .multiply(BigDecimal.TWO.pow((int) wide.exponent(), digits), digits),
                EXACT,
                digits);
      }
    };
  }

  private PreciseNumber of(Rational fraction) {
    return new PreciseNumber(new BigDecimal(fraction.numerator()), EXACT, digits)
        .over(new PreciseNumber(new BigDecimal(fraction.denominator()), EXACT, digits));
  }

  PreciseNumber whole(long number) {
    return new PreciseNumber(BigDecimal.valueOf(number), EXACT, digits);
  }

  Wide wide() {
    if (value.signum() == 0) {
      return Wide.of(0);
    }
    int twos = (int) Math.clamp(size() / Math.log10(2), -9e8, 9e8);
    return Wide.of(
        value
            .multiply(BigDecimal.TWO.pow(-twos, MathContext.DECIMAL128), MathContext.DECIMAL128)
            .doubleValue(),
        twos);
  }

  /** The decimal logarithm of the value's size. */
  double size() {
    BigDecimal brief = value.round(MathContext.DECIMAL32);
    return Math.log10(Math.abs(brief.unscaledValue().doubleValue())) - brief.scale();
  }

  boolean hasDigits(int count) {
    return error == EXACT || error < size() - count;
  }

  PreciseNumber withError(double more) {
    return new PreciseNumber(value, combined(error, more), digits);
  }

  private static double combined(double a, double b) {
    double larger = Math.max(a, b);
    return Double.isInfinite(larger)
        ? larger
        : larger + Math.log10(1 + Math.pow(10, Math.min(a, b) - larger));
  }

  private PreciseNumber rounded(BigDecimal result, double inherited) {
    var number = new PreciseNumber(result, inherited, digits);
    return number.withError(number.size() + 1 - digits.getPrecision());
  }

  /** Arithmetic keeps all the digits that it may only when it rounds. */
  private PreciseNumber arithmetic(BigDecimal result, double inherited) {
    return result.precision() < digits.getPrecision()
        ? new PreciseNumber(result, inherited, digits)
        : rounded(result, inherited);
  }

  PreciseNumber negate() {
    return new PreciseNumber(value.negate(), error, digits);
  }

  PreciseNumber plus(PreciseNumber other) {
    return arithmetic(value.add(other.value, digits), combined(error, other.error));
  }

  PreciseNumber minus(PreciseNumber other) {
    return plus(other.negate());
  }

  PreciseNumber times(PreciseNumber other) {
    return arithmetic(
        value.multiply(other.value, digits),
        combined(error + combined(other.size(), other.error), other.error + size()));
  }

  PreciseNumber over(PreciseNumber divisor) {
    if (!divisor.hasDigits(1)) {
      return unknown();
    }
    return arithmetic(
        value.divide(divisor.value, digits),
        combined(error, divisor.error + size() - divisor.size()) - divisor.size());
  }

  private PreciseNumber unknown() {
    return new PreciseNumber(BigDecimal.ZERO, LARGEST_EXPONENT, digits);
  }

  PreciseNumber pow(PreciseNumber exponent) {
    if (exponent.error == EXACT
        && exponent.size() < 4
        && BigDecimalMath.isIntValue(exponent.value)) {
      PreciseNumber power = whole(1);
      PreciseNumber square = this;
      for (int rest = Math.abs(exponent.value.intValue()); rest > 0; rest /= 2) {
        power = rest % 2 == 1 ? power.times(square) : power;
        square = rest > 1 ? square.times(square) : square;
      }
      return exponent.value.signum() < 0 ? whole(1).over(power) : power;
    }
    return isExactly(0) && exponent.value.signum() > 0 ? this : exponent.times(log()).exp();
  }

  private boolean isExactly(long number) {
    return error == EXACT && value.compareTo(BigDecimal.valueOf(number)) == 0;
  }

  /** Whether the square is lost beside 1, so that the first term of a series serves. */
  boolean isTiny() {
    return 2 * size() < -digits.getPrecision();
  }

  PreciseNumber exp() {
    if (size() > Math.log10(LARGEST_EXPONENT)) {
      return value.signum() < 0
          ? new PreciseNumber(BigDecimal.ZERO, -LARGEST_EXPONENT / 4, digits)
          : unknown();
    }
    if (isTiny()) {
      return whole(1).plus(this).withError(2 * size());
    }
    PreciseNumber power = rounded(BigDecimalMath.exp(value, digits), EXACT);
    return power.withError(error + power.size());
  }

  PreciseNumber log() {
    if (!hasDigits(1)) {
      return unknown();
    }
    PreciseNumber increment = minus(whole(1));
    return increment.isTiny()
        ? increment.withError(2 * increment.size())
        : rounded(
            BigDecimalMath.log(value, digits), combined(error - size(), 1 - digits.getPrecision()));
  }

  PreciseNumber sqrt() {
    return isExactly(0) || isExactly(1)
        ? this
        : !hasDigits(1) ? unknown() : rounded(value.sqrt(digits), error - size() / 2);
  }

  PreciseNumber sin() {
    return isTiny() ? withError(3 * size()) : turned(BigDecimalMath::sin);
  }

  PreciseNumber cos() {
    return isTiny() ? whole(1).withError(2 * combined(size(), error)) : turned(BigDecimalMath::cos);
  }

  private PreciseNumber turned(BiFunction<BigDecimal, MathContext, BigDecimal> function) {
    return size() > 15
        ? unknown()
        : rounded(
            function.apply(value, digits),
            combined(error, Math.max(size(), 0) + 1 - digits.getPrecision()));
  }

  PreciseNumber atan() {
    if (size() > 0) {
      PreciseNumber rightAngle =
          rounded(BigDecimalMath.pi(digits), EXACT).over(whole(2L * value.signum()));
      return rightAngle.minus(whole(1).over(this).arctangent());
    }
    return arctangent();
  }

  /** For a size of at most 1. Halving the angle makes the library's series short. */
  private PreciseNumber arctangent() {
    if (size() > -1) {
      return over(whole(1).plus(whole(1).plus(times(this)).sqrt())).arctangent().times(whole(2));
    }
    return isTiny() ? withError(3 * size()) : rounded(BigDecimalMath.atan(value, digits), error);
  }

  PreciseNumber tanh() {
    if (value.signum() < 0) {
      return negate().tanh().negate();
    }
    PreciseNumber fall = plus(this).negate().exp();
    return isTiny() ? withError(3 * size()) : whole(1).minus(fall).over(whole(1).plus(fall));
  }

  PreciseNumber floor() {
    if (size() > digits.getPrecision()) {
      return this;
    }
    BigDecimal floor =
        size() < -1
            ? BigDecimal.valueOf(Math.min(value.signum(), 0))
            : value.setScale(0, RoundingMode.FLOOR);
    var below = new PreciseNumber(floor, EXACT, digits);
    return minus(below).hasDigits(0) && minus(below).minus(whole(1)).hasDigits(0)
        ? below
        : below.withError(0);
  }

  /** 1 or 0, as the sign passes a test or not. */
  PreciseNumber truth(IntPredicate ofSign) {
    return whole(ofSign.test(value.signum()) ? 1 : 0).withError(hasDigits(0) ? EXACT : 0);
  }
}

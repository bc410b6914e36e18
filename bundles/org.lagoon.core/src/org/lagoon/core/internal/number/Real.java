package org.lagoon.core.internal.number;

import java.math.BigDecimal;

/**
 * A number of the language: exact while it can be, and floating-point from then on. An operation
 * without a finite result gives {@link Wide#UNDEFINED}, which spreads. Conditions are 1 or 0.
 */
public sealed interface Real permits Exact, Wide {
  static Real whole(double value) {
    return Exact.of(Rational.of((long) value));
  }

  static Real exact(String decimal) {
    return Exact.of(Rational.of(new BigDecimal(decimal)));
  }

  /** This number without its exactness. */
  Wide wide();

  boolean isDefined();

  int signum();

  Real negate();

  Real plus(Real other);

  Real times(Real other);

  Real over(Real divisor);

  Real pow(Real exponent);

  Real mod(Real divisor);

  Real floor();

  Real sqrt();

  Real exp();

  /** {@code exp(this) - 1}, without cancellation. */
  Real expm1();

  Real log();

  /** {@code log(1 + this)}, without cancellation. */
  default Real log1p() {
    Wide small = wide();
    if (signum() == 0 || !(Math.abs(small.toDouble()) < 0x1p-10)) {
      return Exact.ONE.plus(this).log();
    }
    return small.exponent() < 0 ? small : Wide.of(Math.log1p(small.mantissa()));
  }

  Real log10();

  Real sin();

  Real cos();

  Real tan();

  Real tanh();

  /** The nearest double, which may be 0 or infinite. */
  default double toDouble() {
    return wide().toDouble();
  }

  /** Whether this is defined, and no larger than a double can be. */
  default boolean isFinite() {
    return isDefined() && !wide().overflows();
  }

  /** Whether this is known to be a whole number. Rounded values never are. */
  default boolean isWhole() {
    return this instanceof Exact exact && exact.isRational() && exact.rational().isWhole();
  }

  default Real minus(Real other) {
    return plus(other.negate());
  }

  default Real abs() {
    return signum() < 0 ? negate() : this;
  }

  default Real ceil() {
    return negate().floor().negate();
  }

  default Real min(Real other) {
    return atMost(other).select(this, other);
  }

  default Real max(Real other) {
    return atMost(other).select(other, this);
  }

  default Real less(Real other) {
    Real difference = minus(other);
    return difference.isDefined() ? truth(difference.signum() < 0) : Wide.UNDEFINED;
  }

  default Real greater(Real other) {
    return other.less(this);
  }

  default Real atMost(Real other) {
    return greater(other).not();
  }

  default Real atLeast(Real other) {
    return less(other).not();
  }

  default Real equal(Real other) {
    return minus(other).not();
  }

  default Real unequal(Real other) {
    return equal(other).not();
  }

  default Real and(Real other) {
    return select(other, Exact.ZERO);
  }

  default Real or(Real other) {
    return select(Exact.ONE, other);
  }

  default Real not() {
    return select(Exact.ZERO, Exact.ONE);
  }

  /** Takes this as a condition. The branch that is not taken may be undefined. */
  default Real select(Real then, Real otherwise) {
    return !isDefined() ? Wide.UNDEFINED : signum() != 0 ? then : otherwise;
  }

  private static Real truth(boolean holds) {
    return holds ? Exact.ONE : Exact.ZERO;
  }
}

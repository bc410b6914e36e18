package org.lagoon.tests.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lagoon.tests.Models.constant;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.number.Exact;
import org.lagoon.core.internal.number.Rational;
import org.lagoon.core.internal.number.Real;

class ExactTest {
  /** On both sides of the size at which fractions leave longs. */
  @Provide
  Arbitrary<BigDecimal> decimals() {
    return Arbitraries.randomValue(
        random ->
            BigDecimal.valueOf(random.nextLong() >> random.nextInt(24, 64), random.nextInt(12)));
  }

  @Property(seed = "41", tries = 3000)
  void arithmeticOnDecimalsIsExact(
      @ForAll BinaryOp op, @ForAll("decimals") BigDecimal a, @ForAll("decimals") BigDecimal b) {
    BigDecimal truth =
        op == BinaryOp.POW || op == BinaryOp.OVER ? null : ReferenceValues.of(op, a, b);
    Assume.that(truth != null);
    assertEquals(
        Real.exact(truth.toString()), op.apply(Real.exact(a.toString()), Real.exact(b.toString())));
  }

  @Property(seed = "42", tries = 500)
  void aQuotientTimesItsDivisorIsTheDividend(
      @ForAll("decimals") BigDecimal a, @ForAll("decimals") BigDecimal b) {
    Assume.that(b.signum() != 0);
    Rational quotient = Rational.of(a).over(Rational.of(b));
    assertEquals(Rational.of(a), quotient.times(Rational.of(b)));
    assertEquals(Rational.of(a.divide(b, 0, RoundingMode.FLOOR)), quotient.floor());
    assertEquals(a.divide(b, ReferenceValues.DIGITS).doubleValue(), quotient.wide().toDouble());
  }

  @Property(seed = "45", tries = 500)
  void hundredthsOfTheWayBetweenDecimalsAreExact(
      @ForAll("decimals") BigDecimal a,
      @ForAll("decimals") BigDecimal b,
      @ForAll @IntRange(max = 100) int part) {
    assertEquals(
        Rational.of(a.add(b.subtract(a).multiply(BigDecimal.valueOf(part, 2)))),
        Rational.of(a).towards(Rational.of(b), part, 100));
  }

  /** On both sides of the size at which a part is no longer a double. */
  @Provide
  Arbitrary<Long> longParts() {
    return Arbitraries.randomValue(random -> random.nextLong() >> random.nextInt(7, 14) | 1);
  }

  @Property(seed = "46", tries = 2000)
  void aLongFractionIsRoundedOnce(@ForAll("longParts") long p, @ForAll("longParts") long q) {
    assertEquals(
        BigDecimal.valueOf(p).divide(BigDecimal.valueOf(q), ReferenceValues.DIGITS).doubleValue(),
        Rational.of(p, q).wide().toDouble());
  }

  @Property(seed = "43", tries = 1000)
  void aFunctionOfADecimalIsRight(
      @ForAll UnaryOp op, @ForAll @IntRange(min = -400, max = 400) int hundredths) {
    BigDecimal x = BigDecimal.valueOf(hundredths, 2);
    BigDecimal truth = ReferenceValues.of(op, x);
    Assume.that(truth != null);
    ReferenceValues.assertNear(truth, ReferenceValues.of(op.apply(Real.exact(x.toString()))), 12);
  }

  @Property(seed = "44", tries = 500)
  void wholeTurnsAreTakenOffAnAngleExactly(
      @ForAll @IntRange(min = -60, max = 60) int steps, @ForAll int turns) {
    Real angle = Exact.PI.times(Exact.of(Rational.of(steps + 120L * turns, 60)));
    BigDecimal reduced =
        BigDecimalMath.pi(ReferenceValues.DIGITS)
            .multiply(new BigDecimal(steps))
            .divide(new BigDecimal(60), ReferenceValues.DIGITS);
    for (UnaryOp op : List.of(UnaryOp.SIN, UnaryOp.COS)) {
      ReferenceValues.assertNear(
          ReferenceValues.of(op, reduced).setScale(40, RoundingMode.HALF_EVEN),
          ReferenceValues.of(op.apply(angle)),
          15);
    }
  }

  @Example
  void rootsAndPowersThatAreRationalAreExact() {
    assertEquals(Real.whole(2), constant("sqrt(2)^2"));
    assertEquals(Real.whole(4), constant("8^(2/3)"));
    assertEquals(Real.whole(-3), constant("log10(0.001)"));
    assertEquals(Real.whole(1), constant("tan(pi/4)"));
    assertEquals(Real.whole(3), constant("(2*sin(pi/3))^2"));
  }
}

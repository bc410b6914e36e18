package org.lagoon.tests.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.number.Rational;

class IntervalTest {
  /** A point, and an interval that holds it. */
  record Sample(double point, Interval around) {}

  @Provide
  Arbitrary<Sample> samples() {
    return Arbitraries.randomValue(
        random -> {
          double point =
              switch (random.nextInt(5)) {
                case 0 -> random.nextInt(9) - 4;
                case 1 -> (random.nextInt(17) - 8) * Math.PI / 2;
                case 2 -> Math.scalb(random.nextGaussian(), random.nextInt(2090) - 1070);
                default -> 5 * random.nextGaussian();
              };
          return new Sample(point, new Interval(point - margin(random), point + margin(random)));
        });
  }

  private static double margin(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> Double.POSITIVE_INFINITY;
      case 1, 2 -> random.nextDouble(4);
      default -> 0;
    };
  }

  @Property(seed = "21", tries = 3000)
  void aFunctionOfAnIntervalHoldsTheTrueValue(@ForAll UnaryOp op, @ForAll("samples") Sample x) {
    assertHolds(op.apply(x.around), Truth.of(op, new BigDecimal(x.point)));
  }

  @Property(seed = "22", tries = 6000)
  void anOperationOnIntervalsHoldsTheTrueValue(
      @ForAll BinaryOp op, @ForAll("samples") Sample a, @ForAll("samples") Sample b) {
    assertHolds(
        op.apply(a.around, b.around),
        Truth.of(op, new BigDecimal(a.point), new BigDecimal(b.point)));
  }

  @Example
  void aDecimalIsEnclosedAndAWholeResultIsNotWidened() {
    Interval tenth = Rational.of(1, 10).enclosure();
    assertHolds(tenth, new BigDecimal("0.1"));
    assertTrue(tenth.high() - tenth.low() < 1e-16);
    assertEquals(Interval.of(7), Interval.of(2).times(Interval.of(3)).plus(Interval.of(1)));
  }

  private static void assertHolds(Interval interval, BigDecimal truth) {
    Assume.that(truth != null);
    // The reference has 60 digits, and a double may have more.
    BigDecimal slack = truth.abs().scaleByPowerOfTen(-55);
    assertTrue(
        (Double.isInfinite(interval.low())
                || new BigDecimal(interval.low()).compareTo(truth.add(slack)) <= 0)
            && (Double.isInfinite(interval.high())
                || new BigDecimal(interval.high()).compareTo(truth.subtract(slack)) >= 0),
        () -> interval + " lacks " + truth);
  }
}

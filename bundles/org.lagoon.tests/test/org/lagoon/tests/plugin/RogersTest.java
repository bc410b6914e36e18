package org.lagoon.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.response.JavaResponse;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.scoping.ResponseLibrary;

/** Holds rogers against the root of its equation, found in 120 digits. */
class RogersTest {
  private static final MathContext DIGITS = new MathContext(120);
  private static final BigDecimal NUDGE = new BigDecimal("1e-30");
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final JavaResponse rogers;

  RogersTest() {
    ResponseLibrary responses = new ModelReader().responses();
    rogers =
        ((ResponseLibrary.Implementation.Called)
                responses.meaning(responses.named("rogers").orElseThrow()))
            .response();
  }

  /** E - x (1 - exp(-a (1 - h E))) rises and is convex, so Newton's method descends to its root. */
  private static BigDecimal root(BigDecimal... at) {
    BigDecimal x = at[0];
    BigDecimal a = at[1];
    BigDecimal h = at[2];
    BigDecimal e = x.min(BigDecimal.ONE.divide(h, DIGITS));
    for (int i = 0; i < 200; i++) {
      BigDecimal exponent = a.multiply(BigDecimal.ONE.subtract(h.multiply(e)), DIGITS);
      BigDecimal left = x.multiply(BigDecimalMath.exp(exponent.negate(), DIGITS), DIGITS);
      BigDecimal step =
          e.subtract(x).add(left).divide(BigDecimal.ONE.add(a.multiply(h).multiply(left)), DIGITS);
      e = e.subtract(step, DIGITS);
      if (step.abs().compareTo(e.movePointLeft(90)) <= 0) {
        return e;
      }
    }
    throw new AssertionError("No root for " + Arrays.toString(at));
  }

  private static BigDecimal[] exact(double[] point) {
    return DoubleStream.of(point).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
  }

  private static double slope(int position, double[] point, BigDecimal value) {
    BigDecimal[] moved = exact(point);
    BigDecimal step = moved[position].multiply(NUDGE);
    moved[position] = moved[position].add(step);
    return root(moved).subtract(value).divide(step, DIGITS).doubleValue();
  }

  private static double[] point(Random random) {
    return new double[] {
      Math.pow(10, random.nextDouble(-9, 9)),
      Math.pow(10, random.nextDouble(-6, 1.5)),
      Math.pow(10, random.nextDouble(-4, 4))
    };
  }

  private static Interval around(double x, Random random) {
    return switch (random.nextInt(5)) {
      case 0 -> Interval.of(x);
      case 1 -> new Interval(x * 0.999, x * 1.001);
      case 2 -> new Interval(0, 3 * x);
      case 3 -> new Interval(x / 3, INFINITY);
      default -> new Interval(0, INFINITY);
    };
  }

  @Test
  void valuesAndDerivativesAreAccurateAndLieInTheirEnclosures() {
    var random = new Random(1972);
    for (int trial = 0; trial < 120; trial++) {
      double[] point = point(random);
      String where = Arrays.toString(point);
      BigDecimal truth = root(exact(point));
      assertEquals(1, rogers.value(point) / truth.doubleValue(), 1e-14, where);
      double[] slopes = IntStream.range(0, 3).mapToDouble(i -> slope(i, point, truth)).toArray();
      for (int i = 0; i < 3; i++) {
        assertEquals(1, rogers.derivative(i, point).orElseThrow() / slopes[i], 1e-12, where);
      }
      for (int boxes = 0; boxes < 30; boxes++) {
        boolean thin = boxes == 0;
        Interval[] box =
            DoubleStream.of(point)
                .mapToObj(x -> thin ? Interval.of(x) : around(x, random))
                .toArray(Interval[]::new);
        Interval range = rogers.enclosure(box).orElseThrow();
        assertTrue(new BigDecimal(range.low()).compareTo(truth) <= 0, where);
        assertTrue(
            range.high() == INFINITY || new BigDecimal(range.high()).compareTo(truth) >= 0, where);
        assertTrue(!thin || range.high() - range.low() < 1e-13 * range.low(), where);
        for (int i = 0; i < 3; i++) {
          Interval slope = rogers.derivativeEnclosure(i, box).orElseThrow();
          assertTrue(slope.contains(slopes[i]), where + i);
          assertTrue(!thin || slope.high() - slope.low() < 1e-10 * Math.abs(slopes[i]), where + i);
        }
      }
    }
  }

  /** The limits are x (1 - exp(-a)), 1/h, the lesser of x and 1/h, and a x/(1 + a h x). */
  @ParameterizedTest
  @CsvSource({
    "1e-300, 0.6931471805599453, 2, 5e-301",
    "1e300, 0.7, 4, 0.25",
    "1.7e308, 1e300, 1e10, 1e-10",
    "3, 1e300, 0.25, 3",
    "5, 1e300, 0.25, 4",
    "1, 1e300, 1, 1",
    "1e300, 1e-300, 1, 0.5",
    "0, 1, 1, 0",
    "1, 0, 1, 0"
  })
  void extremesMeetTheirLimits(double x, double a, double h, double limit) {
    assertEquals(limit, rogers.value(x, a, h), 1e-15 * limit);
    Interval range = rogers.enclosure(Interval.of(x), Interval.of(a), Interval.of(h)).orElseThrow();
    assertTrue(
        range.low() <= limit * (1 + 1e-15) && limit * (1 - 1e-15) <= range.high(), range::toString);
  }

  @Test
  void unboundedPreyStillGivesBounds() {
    Interval[] box = {new Interval(0, INFINITY), Interval.of(2), Interval.of(0.5)};
    assertEquals(new Interval(0, 2), rogers.enclosure(box).orElseThrow());
    for (int i = 0; i < 3; i++) {
      assertTrue(rogers.derivativeEnclosure(i, box).orElseThrow().isBounded());
    }
  }

  @Test
  void nothingIsPromisedForNegativeArguments() {
    Interval[] box = {new Interval(-1, 1), Interval.ONE, Interval.ONE};
    assertEquals(Optional.empty(), rogers.enclosure(box));
    assertEquals(Optional.empty(), rogers.derivativeEnclosure(0, box));
  }
}

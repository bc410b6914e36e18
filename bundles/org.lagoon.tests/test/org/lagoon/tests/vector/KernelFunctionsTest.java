package org.lagoon.tests.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lagoon.simulator.internal.kernel.Kernel;
import org.lagoon.simulator.internal.kernel.KernelCompiler;
import org.lagoon.simulator.internal.kernel.KernelOp;
import org.lagoon.simulator.internal.kernel.KernelSpec;
import org.lagoon.simulator.internal.kernel.VectorSupport;
import org.lagoon.simulator.internal.runtime.Plain;
import org.lagoon.simulator.internal.sweep.Measure;
import org.lagoon.simulator.internal.sweep.RunStatus;

/** The engine's own exp and log, against big-math, and with vectors against without. */
class KernelFunctionsTest {
  private static final MathContext DIGITS = new MathContext(40);
  private static final KernelCompiler SCALAR = new KernelCompiler(KernelCompiler.Mode.SCALAR);
  private static final KernelCompiler VECTOR = new KernelCompiler(KernelCompiler.Mode.VECTOR);

  private static double[] apply(KernelOp op, double... arguments) {
    assertTrue(VectorSupport.load());
    var shape =
        new KernelSpec(1, 0, List.of(new KernelSpec.Step(op, List.of(0))), List.of(1), List.of());
    int width = Math.ceilDiv(arguments.length, Kernel.WIDEST) * Kernel.WIDEST;
    double[][] rows = {Arrays.copyOf(arguments, width), new double[width], new double[width]};
    SCALAR.of(shape).run(rows, new int[] {0, 1}, new double[0], new int[0], width);
    VECTOR.of(shape).run(rows, new int[] {0, 2}, new double[0], new int[0], width);
    assertArrayEquals(rows[1], rows[2]);
    return Arrays.copyOf(rows[1], arguments.length);
  }

  private static void assertWithin(
      double ulps, KernelOp op, UnaryOperator<BigDecimal> truth, DoubleStream arguments) {
    double[] at = arguments.toArray();
    double[] values = apply(op, at);
    for (int i = 0; i < at.length; i++) {
      BigDecimal exact = truth.apply(new BigDecimal(at[i]));
      double error =
          exact.subtract(new BigDecimal(values[i])).abs().doubleValue()
              / Math.ulp(exact.doubleValue());
      assertTrue(error <= ulps, op + " of " + at[i] + " is off by " + error + " ulp");
    }
  }

  private static DoubleStream around(double size) {
    var random = new SplittableRandom(6);
    return DoubleStream.concat(
        random.doubles(700, -size, size),
        random.doubles(700, -40, 1).map(power -> Math.sin(power * 99) * Math.pow(2, power)));
  }

  @Test
  void expIsWithinTwoUlp() {
    DoubleStream seams = IntStream.range(-497, 497).mapToDouble(k -> (k + 0.5) * Math.log(2));
    assertWithin(
        2,
        KernelOp.EXP,
        x -> BigDecimalMath.exp(x, DIGITS),
        DoubleStream.concat(around(345), seams));
    assertArrayEquals(new double[] {1, 1, 1}, apply(KernelOp.EXP, 0, -0.0, Double.MIN_VALUE));
  }

  /** NaN hands the lane to arithmetic that neither overflows nor underflows. */
  @Test
  void expGivesNoNumberRatherThanAWrongOne() {
    double[] beyond = {
      Math.nextUp(345.0),
      709.79,
      1e300,
      Double.POSITIVE_INFINITY,
      -346,
      -745.2,
      -1e300,
      Double.NEGATIVE_INFINITY,
      Double.NaN
    };
    assertTrue(Arrays.stream(apply(KernelOp.EXP, beyond)).allMatch(Double::isNaN));
    assertTrue(Arrays.stream(apply(KernelOp.EXPM1, beyond)).allMatch(Double::isNaN));
  }

  @Test
  void sweepsOfExpAreRightAcrossOverflowAndUnderflow() throws IOException {
    List<SweepFixture.Outcome> outcomes =
        SweepFixture.run(
            SweepFixture.plan(
                "param a = 0; x(n+1) = exp(x(n)); init x = a",
                "a=-800:800:33",
                1,
                1,
                Measure.FINAL));
    for (int i = 0; i < outcomes.size(); i++) {
      double a = -800 + 50 * i;
      assertEquals(a > 709.8 ? RunStatus.DIVERGED : RunStatus.OK, outcomes.get(i).runStatus());
      outcomes.get(i).values().forEach(value -> assertEquals(a, value.log().toDouble(), 1e-12));
    }
  }

  /** The last four are whole numbers close to multiples of pi/2. */
  @Test
  void lateSinesAreWithinTwoUlp() {
    DoubleStream.concat(
            new SplittableRandom(7).doubles(500, 11, 30).map(Math::exp).map(Math::rint),
            DoubleStream.of(5419351, -104348, 573204, 21053343141.0))
        .forEach(
            time -> {
              var digits = new MathContext(60);
              double sine = BigDecimalMath.sin(new BigDecimal(time), digits).doubleValue();
              double cosine = BigDecimalMath.cos(new BigDecimal(time), digits).doubleValue();
              assertEquals(sine, Plain.sin(time), 2 * Math.ulp(sine));
              assertEquals(cosine, Plain.cos(time), 2 * Math.ulp(cosine));
            });
  }

  @Test
  void theOtherFunctionsAreWithinAFewUlp() {
    assertWithin(
        2,
        KernelOp.LOG,
        x -> BigDecimalMath.log(x, DIGITS),
        around(45).map(Math::exp).filter(x -> x != 1));
    assertWithin(
        3, KernelOp.EXPM1, x -> BigDecimalMath.exp(x, DIGITS).subtract(BigDecimal.ONE), around(50));
    assertWithin(4, KernelOp.TANH, x -> BigDecimalMath.tanh(x, DIGITS), around(40));
    assertTrue(Arrays.stream(apply(KernelOp.LOG, 0, -1, Double.NaN)).allMatch(Double::isNaN));
  }
}

package org.lagoon.tests.dynamics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.Run;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;
import org.lagoon.tests.cli.CommandResult;

class LyapunovTest {
  private static final String RICKER = "x(n+1) = x(n)*exp(%s*(1 - x(n-%d)))\ninit x = 0.125";

  @TempDir Path folder;

  private CommandResult lyapunov(String model, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("model.lag"), model);
    return CommandResult.of(
        Stream.concat(Stream.of("lyapunov", file), Stream.of(options)).toArray());
  }

  private double[] exponents(String model, Object... options) throws IOException {
    List<String> lines = lyapunov(model, options).result().lines().toList();
    assertEquals("index,exponent", lines.getFirst());
    return IntStream.range(1, lines.size())
        .mapToDouble(i -> Double.parseDouble(lines.get(i).replaceFirst("^" + i + ",", "")))
        .toArray();
  }

  /** The mean of a function of the first variable over the measured four fifths of a run. */
  private static double mean(String model, int steps, ToDoubleFunction<Wide> function) {
    Run run = Models.start(model);
    double sum = 0;
    for (; run.time() < steps; run.advance()) {
      sum += run.time() < steps / 5 ? 0 : function.applyAsDouble(run.value(0));
    }
    return sum / (0.8 * steps);
  }

  @Tag("slow")
  @Test
  void henonsMapHasItsPublishedExponents() throws IOException {
    assertArrayEquals(
        new double[] {0.4192, -1.6232}, exponents(Checkout.text("examples/henon.lag")), 5e-4);
  }

  @Tag("slow")
  @Test
  void theFullLogisticMapHasLogTwo() throws IOException {
    assertArrayEquals(
        new double[] {Math.log(2)}, exponents("x(n+1) = 4*x(n)*(1 - x(n))\ninit x = 0.3"), 1e-4);
  }

  @Test
  void dipsBeyondADoubleDoNotUpsetTheExponent() throws IOException {
    String model = RICKER.formatted(8, 0);
    double expected = mean(model, 100_000, x -> Math.log(Math.abs(1 - 8 * x.toDouble())));
    assertTrue(mean(model, 100_000, x -> x.underflows() ? 1 : 0) > 0);
    assertArrayEquals(new double[] {expected}, exponents(model, "--steps", 100_000), 1e-3);
  }

  @Test
  void withSuchDipsAndALagTheExponentsAddUpToTheDeterminant() throws IOException {
    String model = RICKER.formatted(4, 1);
    double expected = mean(model, 200_000, x -> Math.log(4) + x.log().toDouble());
    double[] exponents = exponents(model, "--steps", 200_000);
    assertEquals(2, exponents.length);
    assertEquals(expected, exponents[0] + exponents[1], 1e-3 * Math.abs(expected));
  }

  @Test
  void twoSpeciesThatDipByTurnsKeepAllFourExponents() throws IOException {
    String model = Checkout.text("examples/xu-wu-2015.lag");
    Run run = Models.start(model);
    double determinant = 0;
    for (; run.time() < 100_000; run.advance()) {
      double sin = Math.sin((double) run.time() * Math.PI / 2);
      double cos = Math.cos((double) run.time() * Math.PI / 2);
      double crowding =
          (0.4 + 0.01 * sin) * (0.4 + 0.02 * sin) - (0.05 + 0.02 * cos) * (0.5 + 0.2 * sin);
      determinant +=
          run.time() < 20_000
              ? 0
              : Math.log(crowding) + run.value(0).times(run.value(1)).log().toDouble();
    }
    double[] exponents = exponents(model, "--steps", 100_000);
    assertEquals(4, exponents.length);
    assertEquals(determinant / 80_000, Arrays.stream(exponents).sum(), 0.01);
  }

  @Test
  void variablesThatActOnlyThroughTheirSumHaveOneExponent() throws IOException {
    String model =
        """
    let s(n) = 0.3*x(n) + 0.7*y(n)
    x(n+1) = 4*s(n)*(1 - s(n))
    y(n+1) = 4*s(n) - 4*s(n)^2 - s(n)/7
    init x = 0.3, y = 0.1
    """;
    assertEquals(1, exponents(model, "--steps", 1000).length);
  }

  @Test
  void aDyingSpeciesGivesItsRateOfDecline() throws IOException {
    String model =
        """
        x(n+1) = x(n)*exp(0.2*(1 - x(n)) - y(n-1))
        y(n+1) = y(n)*exp(-1.2 + 0.5*x(n) - y(n))
        init x = 0.3, y = 0.2
        """;
    assertArrayEquals(
        new double[] {Math.log(0.8), -0.7}, exponents(model, "--steps", 20_000), 1e-6);
    assertArrayEquals(
        new double[] {-0.1, Math.log(0.8)},
        exponents(model.replace("-1.2", "-0.6"), "--steps", 20_000),
        1e-6);
  }

  @Test
  void anAbsentSpeciesGivesItsRateOfInvasion() throws IOException {
    String model =
        """
        x(n+1) = x(n)*exp(0.5*(1 - x(n)) - y(n)/(1 + y(n)^0.6))
        y(n+1) = y(n)*exp(0.3*x(n)/(1 + y(n)^0.6))
        init x = 0.3, y = 0
        """;
    assertArrayEquals(new double[] {0.3, Math.log(0.5)}, exponents(model, "--steps", 2000), 1e-6);
  }

  @Test
  void neitherTimeNorAnUnusedLagAddsAnExponent() throws IOException {
    assertArrayEquals(
        new double[] {Math.log(0.5)},
        exponents("x(n+1) = x(n)/2 + sin(n)\ninit x = 1", "--steps", 1000),
        1e-9);
    // The odd times never read the even ones' successors, so two sequences halve every other step.
    assertArrayEquals(
        new double[] {Math.log(0.5) / 2, Math.log(0.5) / 2},
        exponents("x(n+1) = x(n - 2*mod(n, 2))/2\ninit x = 1", "--steps", 1000),
        1e-2);
    assertArrayEquals(
        new double[] {Math.log(0.5), Math.log(0.25)},
        exponents(
            "x(n+1) = x(n)/2 + 1\ny(n+1) = y(n)/4 + x(n-20)\ninit x = 1, y = 1", "--steps", 5000),
        1e-2);
  }

  @Test
  void aSuperstableEquilibriumHasMinusInfinity() throws IOException {
    assertArrayEquals(
        new double[] {Double.NEGATIVE_INFINITY},
        exponents(RICKER.formatted(1, 0), "--steps", 1000));
  }

  /** These r put 1/2 on cycles of period 2, 8 and 64. */
  @Test
  void soHasASuperstableCycleOfAnyPeriod() throws IOException {
    for (String r : List.of("(1 + sqrt(5))", "3.5546408627688249", "3.5697952937499446")) {
      String model = "x(n+1) = " + r + "*x(n)*(1 - x(n))\ninit x = 0.1";
      assertArrayEquals(
          new double[] {Double.NEGATIVE_INFINITY}, exponents(model, "--steps", 10_000));
    }
    String beside =
        "x(n+1) = (1 + sqrt(5))*x(n)*(1 - x(n))\ny(n+1) = y(n)/2 + x(n)\ninit x = 0.1, y = 1";
    assertArrayEquals(new double[] {Math.log(0.5)}, exponents(beside, "--steps", 1000), 1e-9);
  }

  @Test
  void soHasAFallToZeroThatIsStillUnderWay() throws IOException {
    assertArrayEquals(
        new double[] {Double.NEGATIVE_INFINITY},
        exponents("x(n+1) = x(n)^2\ninit x = 0.5", "--steps", 500));
  }

  @Test
  void aDipAtTheEndOfAShortRunDoesNotSkewTheExponent() throws IOException {
    String model = RICKER.formatted(9, 0);
    for (int steps = 500; steps <= 1000; steps += 100) {
      double expected = mean(model, steps, x -> Math.log(Math.abs(1 - 9 * x.toDouble())));
      assertArrayEquals(new double[] {expected}, exponents(model, "--steps", steps), 0.02);
    }
  }

  @Test
  void anInvariantCircleHasTheExponentZero() throws IOException {
    String model = "x(n+1) = 2.1*x(n)*(1 - x(n-1))\ninit x = 0.1";
    for (int steps = 5000; steps < 5005; steps++) {
      double exponent = exponents(model, "--steps", steps)[0];
      assertTrue(exponent <= 0 && exponent > -1e-3, "exponent " + exponent);
    }
  }

  @Test
  void aLongLagSharesTheDecayAmongItsSteps() throws IOException {
    double[] expected = new double[10];
    Arrays.fill(expected, Math.log(0.5) / 501);
    assertArrayEquals(
        expected, exponents("x(n+1) = x(n-500)/2 + 1\ninit x = 1", "--steps", 50_100), 2e-5);
  }

  @Test
  void fastGrowthDoesNotHideTheSlowDirectionsOfALongLag() throws IOException {
    String model = "x(n+1) = 4*x(n)*(1 - x(n))\ny(n+1) = y(n-99)/2 + x(n)\ninit x = 0.3, y = 1";
    assertArrayEquals(
        new double[] {Math.log(2), Math.log(0.5) / 100, Math.log(0.5) / 100},
        exponents(model, "--steps", 50_000, "--count", 3),
        5e-4);
  }

  @Test
  void aShortRunIsCalledUnsettled() throws IOException {
    String henon = Checkout.text("examples/henon.lag");
    assertTrue(lyapunov(henon, "--steps", 20).err().contains("not settled"));
    assertEquals("", lyapunov(henon, "--steps", 100_000).err());
  }

  @Test
  void whatCannotBeMeasuredIsExplained() throws IOException {
    lyapunov("x(n+1) = 2*x(n)\ninit x = 1").assertFails(1, "E502: the run stops at step 1024");
    lyapunov("x(n+1) = sqrt(x(n))\ninit x = 0", "--steps", 100)
        .assertFails(1, "sqrt(x(n)) has no finite derivative");
    lyapunov("x(n+1) = x(n)").assertFails(1, "E303");
    lyapunov(RICKER.formatted(1, 0), "--steps", 0).assertFails(2, "at least 10");
    lyapunov(RICKER.formatted(1, 0), "--count", 0).assertFails(2, "at least 1");
    lyapunov(RICKER.formatted(1, 0), "--init", "other").assertFails(2, "no history");
    lyapunov(RICKER.formatted(1, 100_000), "--count", 1000).assertFails(2, "--count of 199");
  }
}

package org.lagoon.tests.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.sweep.Measure;

/** What sweeps make of slow declines, deep dips and slopes of 0. */
class TrendsTest {
  private static final String LOGISTIC = "param r = 1; x(n+1) = r*x(n)*(1 - x(n)); init x = 0.1";

  private static List<Double> firsts(String model, String varied, Measure measure)
      throws IOException {
    return SweepFixture.run(SweepFixture.plan(model, varied, 1000, 500, measure)).stream()
        .map(SweepFixture.Outcome::first)
        .toList();
  }

  /** A wide number holds minus infinity as undefined. */
  private static boolean isMinusInfinity(String model, String varied, int steps, int keep)
      throws IOException {
    return SweepFixture.run(SweepFixture.plan(model, varied, steps, keep, Measure.LYAPUNOV))
        .stream()
        .allMatch(outcome -> outcome.values().equals(List.of(Wide.UNDEFINED)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.999*x(n)                                | 0
          0.99999*x(n)                              | 0
          -0.999*x(n)                               | 0
          0.999*x(n-2)                              | 0
          x(n)*exp(-0.001 + sin(2*pi*n/7))          | 0
          0.999*x(n)/(1 + x(n))                     | 0
          x(n)/(1 + x(n))                           | 0
          x(n)*exp(-x(n)^2)                         | 0
          x(n)*exp(sin(2*pi*n/12) - x(n))           | 0
          1.001*x(n)/(1 + x(n))                     | 1
          0.999*x(n) + 0.0001                       | 1
          0.999*x(n) + 0.00001                      | 1
          0.98*x(n) + 1e-10                         | 1
          x(n) + 0.0001*x(n)*(0.5 - x(n))           | 1
          0.5 - 0.999*(x(n) - 0.5)                  | 1
          x(n)*exp(if(n == 520, -99, 0.02*(1 - x(n)))) | 1
          x(n)*exp(0.001*sin(2*pi*n/3000 + 3.2))    | 1
          """)
  void aVariableSurvivesUnlessItIsOnItsWayToZero(String next, double survives) throws IOException {
    assertEquals(List.of(survives), firsts("x(n+1) = " + next, "x=0.9:0.9:1", Measure.SURVIVORS));
  }

  /** Ricker's map is permanent for every r. */
  @Test
  void chaosAndDeepDipsAreNoLoss() throws IOException {
    assertEquals(Set.of(1.0), Set.copyOf(firsts("ricker", "r=0.01:9:2000", Measure.SURVIVORS)));
  }

  /** The logarithm of the slope is that of 1 - r*x, apart from a term whose mean is 0. */
  @Test
  void dipsAtTheEndsOfTheKeptStepsDoNotSkewTheExponent() throws IOException {
    String model = "param r = 1; x(n+1) = x(n)*exp(r*(1 - x(n))); init x = 0.125";
    List<Double> exponents = firsts(model, "r=5:9:201", Measure.LYAPUNOV);
    for (double exponent : exponents) {
      // No more than one step in three has r*x above 2, and none has it above exp(r - 1).
      assertTrue(exponent < 0.6 && exponent > -0.3, "exponent " + exponent);
    }
  }

  @Test
  void aFallToASlopeOfZeroHasMinusInfinity() throws IOException {
    String model = "param r = 3; x(n+1) = r*(x(n)^2 - x(n)^3); init x = 0.6";
    assertTrue(isMinusInfinity(model, "r=3:3.99:12", 1000, 500));
    assertTrue(isMinusInfinity(model, "r=3:3.99:12", 1000, 1));
    assertTrue(isMinusInfinity(model, "r=3:3.5:3", 40, 20));
  }

  /** These r put 1/2 on cycles of period 2, 3, 4, 8 and 64. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "3.2360679774997897",
        "3.8318740552833156",
        "3.4985616993277015",
        "3.5546408627688249",
        "3.5697952937499446"
      })
  void aSuperstableCycleHasMinusInfinity(String r) throws IOException {
    assertTrue(isMinusInfinity(LOGISTIC, "r=" + r + ":" + r + ":1", 4000, 2000));
  }

  /** The multiplier of the 2-cycle is 4 + 2r - r^2. */
  @Test
  void aSlopeThatIsTrulySmallKeepsItsExponent() throws IOException {
    double r = 3.2360679775;
    assertEquals(
        Math.log(Math.abs(4 + 2 * (r + 1e-10) - (r + 1e-10) * (r + 1e-10))) / 2,
        firsts(LOGISTIC, "r=3.2360679776:3.2360679776:1", Measure.LYAPUNOV).getFirst(),
        1e-3);
    assertEquals(
        Math.log(50) - 50,
        firsts("x(n+1) = 1 - exp(-50*x(n))", "x=1:1:1", Measure.LYAPUNOV).getFirst(),
        1e-9);
  }

  /** The delayed logistic map has an invariant circle from r = 2 to about 2.17. */
  @Test
  void anInvariantCircleHasNoPositiveExponent() throws IOException {
    String model = "param r = 2; x(n+1) = r*x(n)*(1 - x(n-1)); init x = 0.1";
    for (double exponent : firsts(model, "r=2.02:2.17:301", Measure.LYAPUNOV)) {
      assertTrue(exponent <= 0 && exponent > -0.01, "exponent " + exponent);
    }
    assertEquals(
        Math.log(1.001),
        firsts("x(n+1) = 1.001*x(n)", "x=1:1:1", Measure.LYAPUNOV).getFirst(),
        1e-9);
  }
}

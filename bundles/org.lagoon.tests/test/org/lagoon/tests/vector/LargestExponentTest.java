package org.lagoon.tests.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.sweep.Measure;

/** A sweep's exponent is that of the whole state, and a weak one keeps its sign. */
class LargestExponentTest {
  private static final String LOGISTIC = "param r = 1; x(n+1) = r*x(n)*(1 - x(n)); ";

  private static SweepFixture.Outcome at(String model, String r) throws IOException {
    String varied = "r=" + r + ":" + r + ":1";
    return SweepFixture.run(SweepFixture.plan(model, varied, 1000, 500, Measure.LYAPUNOV))
        .getFirst();
  }

  /** These r put 1/2 on cycles of period 2, 8 and 16. The system is triangular. */
  @ParameterizedTest
  @CsvSource({
    "3.2360679774997897, 1e-12",
    "3.2360679774997897, 0.01",
    "3.5546408627688249, 0.001",
    "3.5546408627688249, 0.05",
    "3.5666673798562685, 0.05",
    "2, 0.001"
  })
  void aSuperstableVariableDoesNotHideTheExponentOfAnother(String r, double slope)
      throws IOException {
    String model = LOGISTIC + "y(n+1) = " + slope + "*y(n) + 1; init x = 0.1, y = 3";
    assertEquals(Math.log(slope), at(model, r).first(), 1e-6);
  }

  @Test
  void twoSuperstableVariablesHaveMinusInfinity() throws IOException {
    String model = LOGISTIC + "y(n+1) = r*y(n)*(1 - y(n)); init x = 0.1, y = 0.3";
    assertEquals(List.of(Wide.UNDEFINED), at(model, "3.2360679774997897").values());
  }

  /** The equilibrium of y has the slope 2 - 2.8. */
  @ParameterizedTest
  @CsvSource({"3.2360679774997897", "2.5"})
  void aVariableThatStartsAtACriticalPointKeepsItsExponent(String r) throws IOException {
    String model = LOGISTIC + "y(n+1) = 2.8*y(n)*(1 - y(n)); init x = 0.1, y = 0.5";
    assertEquals(Math.log(0.8), at(model, r).first(), 1e-6);
  }

  /** The multiplier of the 2-cycle is 4 + 2r - r^2, and the run starts next to the cycle. */
  @Test
  void aWeaklyAttractingCycleHasANegativeExponent() throws IOException {
    double r = 3.449;
    double start = (r + 1 + Math.sqrt((r - 3) * (r + 1))) / (2 * r) + 1e-9;
    assertEquals(
        Math.log(Math.abs(4 + 2 * r - r * r)) / 2,
        at(LOGISTIC + "init x = " + start, "3.449").first(),
        1e-6);
  }

  @ParameterizedTest
  @CsvSource({"3.58", "3.6"})
  void chaosSoonAfterItsOnsetHasAPositiveExponent(String r) throws IOException {
    assertTrue(at(LOGISTIC + "init x = 0.1", r).first() > 0.05);
  }
}

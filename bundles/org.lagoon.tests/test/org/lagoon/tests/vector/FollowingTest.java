package org.lagoon.tests.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.sweep.Measure;
import org.lagoon.simulator.internal.sweep.SweepPlan;

class FollowingTest {
  private static final String COMPETITORS =
      """
      param c = 1.2
      x(n+1) = x(n)*exp(1 - x(n) - 0.5*y(n))
      y(n+1) = y(n)*exp(1 - c*x(n) - y(n))
      init x = 0.3, y = 0.2
      """;

  private static SweepPlan plan(String model, String varied, Measure measure) throws IOException {
    SweepPlan plan = SweepFixture.plan(model, varied, 1000, 500, measure);
    return new SweepPlan(plan.system(), Map.of(), 0, plan.varied(), 1000, 500, measure, true);
  }

  private static List<Double> last(String model, String varied, Measure measure)
      throws IOException {
    return SweepFixture.run(plan(model, varied, measure)).getLast().values().stream()
        .map(Wide::toDouble)
        .toList();
  }

  /** Ricker's equilibrium repels past r = 2, and with a lag of 1 past r = 1. */
  @Test
  void anEquilibriumOrCycleIsLeftOnceItRepels() throws IOException {
    assertEquals(List.of(2.0), last("ricker", "r=1.5:2.1:13", Measure.PERIOD));
    assertEquals(List.of(4.0), last("ricker", "r=1.5:2.6:12", Measure.PERIOD));
    String lagged = "param r = 1; x(n+1) = x(n)*exp(r*(1 - x(n-1))); init x = 1";
    assertTrue(last(lagged, "r=0.5:1.2:8", Measure.RANGE).getFirst() < 0.5);
  }

  /** Two like competitors cannot coexist past c = 1. */
  @Test
  void aSymmetricStateIsLeftOnceItRepels() throws IOException {
    String model =
        """
        param c = 1
        x(n+1) = x(n)*exp(1 - x(n) - c*y(n))
        y(n+1) = y(n)*exp(1 - y(n) - c*x(n))
        init x = 0.3, y = 0.3
        """;
    List<Double> end = last(model, "c=0.5:1.3:3", Measure.FINAL);
    assertEquals(1, Math.abs(end.getFirst() - end.getLast()), 1e-9);
  }

  /** Below c = 1, y settles at (1 - c)/(1 - c/2). */
  @Test
  void aLostSpeciesReturnsOnceItCanAndAnAbsentOneDoesNot() throws IOException {
    assertEquals(0.1 / 0.55, last(COMPETITORS, "c=1.5:0.9:61", Measure.FINAL).getLast(), 1e-9);
    assertEquals(List.of(1.0, 0.0), last(COMPETITORS, "c=1.5:1.001:5", Measure.SURVIVORS));
    String absent = COMPETITORS.replace("y = 0.2", "y = 0");
    assertEquals(0, last(absent, "c=1.5:0.5:11", Measure.FINAL).getLast());
    String logistic = "param r = 1; x(n+1) = r*x(n)*(1 - x(n)); init x = 0.1";
    assertEquals(1 / 3.0, last(logistic, "r=0:1.5:16", Measure.FINAL).getFirst(), 1e-9);
  }

  @Tag("slow")
  @Test
  void anAlleeEffectKeepsItsHysteresis() throws IOException {
    String model = "param g = 1; x(n+1) = g*x(n)^2/(1 + x(n)^2); init x = 1";
    assertEquals(0, last(model, "g=1:3:5", Measure.FINAL).getFirst());
    assertEquals(2, last(model, "g=3:2.5:5", Measure.FINAL).getFirst(), 1e-9);
  }

  @Test
  void aFrequencyStaysWithinItsBoundsAndACounterStaysWhole() throws IOException {
    String model =
        """
        param w = 1
        p(n+1) = w*p(n)/(w*p(n) + (1 - p(n)))
        k(n+1) = if(k(n) == 6, 0, k(n) + 1)
        init p = 0.5, k = 0
        """;
    List<Double> end = last(model, "w=2:0.5:2", Measure.FINAL);
    assertEquals(0, end.getFirst(), 1e-9);
    assertEquals(2000 % 7, end.getLast());
  }

  @Test
  void threadsChangeNothing() throws IOException {
    SweepPlan plan = plan("henon", "a=0.2:1.3:6 b=0:0.3:37", Measure.LYAPUNOV);
    assertEquals(
        SweepFixture.run(SweepFixture.SCALAR, plan, 1),
        SweepFixture.run(SweepFixture.SCALAR, plan, 4));
  }
}

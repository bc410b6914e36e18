package org.lagoon.tests.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.sweep.Measure;
import org.lagoon.simulator.internal.sweep.RunStatus;
import org.lagoon.simulator.internal.sweep.SweepPlan;

class MeasuresTest {
  private static List<Double> firsts(SweepPlan plan) throws IOException {
    return SweepFixture.run(plan).stream().map(SweepFixture.Outcome::first).toList();
  }

  private static List<RunStatus> runStatuses(String model, String varied) throws IOException {
    return SweepFixture.run(SweepFixture.plan(model, varied, 200, 1, Measure.FINAL)).stream()
        .map(SweepFixture.Outcome::runStatus)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"1.999:2.001, 1", "2.525:2.527, 2", "2.6555:2.657, 4"})
  void rickersPeriodDoublesWhereItIsKnownTo(String around, double before) throws IOException {
    assertEquals(
        List.of(before, 2 * before),
        firsts(SweepFixture.plan("ricker", "r=" + around + ":2", 100_000, 100, Measure.PERIOD)));
  }

  @Test
  void aSlowSwingToTheEquilibriumIsNotCalledACycle() throws IOException {
    assertEquals(
        Set.of(0.0, 1.0),
        Set.copyOf(
            firsts(SweepFixture.plan("ricker", "r=1.97:1.999:200", 1000, 100, Measure.PERIOD))));
  }

  @Test
  void periodsAreMultiplesOfTheForcingsAndChaosHasNone() throws IOException {
    String forced = "param w = 1; x(n+1) = x(n)*exp(1 + 0.001*sin(2*pi*n/w) - x(n)); init x = 1";
    assertEquals(
        List.of(3.0, 4.0, 5.0),
        firsts(SweepFixture.plan(forced, "w=3:5:3", 500, 100, Measure.PERIOD)));
    assertEquals(
        List.of(0.0),
        firsts(SweepFixture.plan("liu-liu-2011", "growth=0.5:0.5:1", 4000, 2000, Measure.PERIOD)));
    assertEquals(
        List.of(0.0), firsts(SweepFixture.plan("ricker", "r=3:3:1", 1000, 500, Measure.PERIOD)));
    assertEquals(
        List.of(1.0),
        firsts(SweepFixture.plan("host-parasitoid", "c=0.5:0.5:1", 3000, 100, Measure.PERIOD)));
  }

  @Test
  void aParameterMaySwitchTheForcingOff() throws IOException {
    String model =
        "param a = 0; x(n+1) = if(a > 0.5, x(n)/2 + cycle(n, 1, 2), x(n)/2 + 1); init x = 1";
    assertEquals(
        List.of(2.0, 2.0, 1.0, 1.0),
        firsts(SweepFixture.plan(model, "a=1:0:4", 200, 50, Measure.PERIOD)));
  }

  /** Where x settles at 0.1, a rare y grows by 0.5 - 0.1, however it suffered on the way. */
  @Test
  void anAbsentSpeciesGivesItsRateOfInvasion() throws IOException {
    String model = "x(n+1) = 0.9*x(n) + 0.01; y(n+1) = y(n)*exp(0.5 - x(n)); init x = 1, y = 0";
    for (double exponent :
        firsts(SweepFixture.plan(model, "x=1:201:5", 12_000, 2000, Measure.LYAPUNOV))) {
      assertEquals(0.4, exponent, 1e-9);
    }
  }

  /** The mean of 800 seasons at -2 and 1,200 at 1 is -0.2, and x has the slope 0.5. */
  @Test
  void aLongBadSeasonCountsInFull() throws IOException {
    String model =
        "param a = 1; x(n+1) = x(n)/2 + 1; y(n+1) = y(n)*exp(if(mod(n, 2000) < 800, -2, a)); init x = 1, y = 0";
    assertEquals(
        -0.2,
        firsts(SweepFixture.plan(model, "a=1:1:1", 8000, 4000, Measure.LYAPUNOV)).getFirst(),
        1e-9);
  }

  @Test
  void aTangentIsNoReasonToCallAnOrbitDiverged() throws IOException {
    String root = "x(n+1) = 2*x(n)/(1 + x(n)^0.5); init x = 1";
    assertEquals(
        Math.log(2),
        firsts(SweepFixture.plan(root, "x=0:0:1", 100, 50, Measure.LYAPUNOV)).getFirst(),
        1e-9);
    // After its first crash the population regrows by exp(r) a step, for longer than this run.
    assertEquals(
        100,
        firsts(SweepFixture.plan("ricker", "r=100:100:1", 100, 50, Measure.LYAPUNOV)).getFirst(),
        1e-3);
  }

  @Test
  void aSpeciesOnItsWayBackSurvives() throws IOException {
    String model = "param a = 1; x(n+1) = x(n)*exp(if(n == 600, -900, a - x(n))); init x = 1";
    assertEquals(
        List.of(0.0, 1.0),
        firsts(SweepFixture.plan(model, "a=-1:1:2", 1000, 500, Measure.SURVIVORS)));
  }

  @Test
  void largestExponentsAreThePublishedOnes() throws IOException {
    assertEquals(
        0.4192,
        firsts(SweepFixture.plan("henon", "a=1.4:1.4:1", 1_001_000, 1_000_000, Measure.LYAPUNOV))
            .getFirst(),
        2e-3);
    String logistic = "param r = 4; x(n+1) = r*x(n)*(1 - x(n)); init x = 0.3";
    assertEquals(
        Math.log(2),
        firsts(SweepFixture.plan(logistic, "r=4:4:1", 100_100, 100_000, Measure.LYAPUNOV))
            .getFirst(),
        1e-3);
    assertEquals(
        Math.log(0.5),
        firsts(SweepFixture.plan("ricker", "r=1.5:1.5:1", 300, 101, Measure.LYAPUNOV)).getFirst(),
        1e-9);
  }

  @Test
  void aStartAtTheCriticalPointDoesNotDecideTheExponent() throws IOException {
    String model = "param a = 1; x(n+1) = 1 - a*x(n)^2; init x = 0";
    // The equilibrium sqrt(3) - 1 has the multiplier 1 - sqrt(3), and at a = 1 the cycle 0, 1 has
    // 0.
    assertEquals(
        Math.log(Math.sqrt(3) - 1),
        firsts(SweepFixture.plan(model, "a=0.5:0.5:1", 500, 100, Measure.LYAPUNOV)).getFirst(),
        1e-9);
    assertEquals(
        List.of(Wide.UNDEFINED),
        SweepFixture.run(SweepFixture.plan(model, "a=1:1:1", 500, 100, Measure.LYAPUNOV))
            .getFirst()
            .values());
  }

  /** The prey settles with multiplier 0.1, so the predator's decline by exp(-a) is the slowest. */
  @Test
  void theExponentOfADyingSpeciesIsItsRateOfDecline() throws IOException {
    String model =
        "param a = 1; x(n+1) = x(n)*exp(0.9*(1 - x(n)) - y(n)); y(n+1) = y(n)*exp(x(n) - 1 - a); init x = 1, y = 1";
    List<Double> exponents =
        firsts(SweepFixture.plan(model, "a=1:3:3", 3000, 1000, Measure.LYAPUNOV));
    assertArrayEquals(
        new double[] {-1, -2, Math.log(0.1)},
        exponents.stream().mapToDouble(Double::doubleValue).toArray(),
        1e-9);
  }

  @Test
  void theRangeAndTheSurvivorsFollowFromTheKeptStates() throws IOException {
    String model =
        "param a = 1; x(n+1) = 2 - cycle(n, a, 0); y(n+1) = y(n)*exp(a - 2); init x = 1, y = 1";
    List<Wide> range =
        SweepFixture.run(SweepFixture.plan(model, "a=1:1:1", 1000, 11, Measure.RANGE))
            .getFirst()
            .values();
    assertEquals(List.of(Wide.of(1), Wide.of(2)), range.subList(0, 2));
    assertEquals(-1000, range.get(2).log().toDouble(), 1e-9);
    assertEquals(-990, range.get(3).log().toDouble(), 1e-9);
    List<SweepFixture.Outcome> survivors =
        SweepFixture.run(SweepFixture.plan(model, "a=1:2:2", 1000, 10, Measure.SURVIVORS));
    assertEquals(
        List.of(List.of(Wide.of(1), Wide.of(0)), List.of(Wide.of(1), Wide.of(1))),
        survivors.stream().map(SweepFixture.Outcome::values).toList());
  }

  /** The unstable equilibrium between the two outcomes is (3 - sqrt(5))/2, or 0.382. */
  @Test
  void aVariedHistoryMapsTheBasins() throws IOException {
    assertEquals(
        List.of(0.0, 0.0, 1.0, 1.0),
        firsts(SweepFixture.plan("allee", "x=0.37:0.4:4", 40, 10, Measure.SURVIVORS)));
  }

  @Test
  void followingStaysOnTheBranchThatRestartingMisses() throws IOException {
    SweepPlan restarting = SweepFixture.plan("allee", "growth=3:2.1:10", 100, 1, Measure.FINAL);
    var following =
        new SweepPlan(
            restarting.system(), Map.of(), 0, restarting.varied(), 100, 1, Measure.FINAL, true);
    assertEquals(0, firsts(restarting).getLast());
    assertEquals((2.1 + Math.sqrt(2.1 * 2.1 - 4)) / 2, firsts(following).getLast(), 1e-9);
  }

  @Test
  void aPointThatFailsHasItsStatusAndTheRestGoOn() throws IOException {
    assertEquals(List.of(RunStatus.OK, RunStatus.DIVERGED), runStatuses("henon", "a=1.4:3:2"));
    assertEquals(
        List.of(RunStatus.OK, RunStatus.BAD_LAG, RunStatus.OK), runStatuses("ricker", "lag=0:1:3"));
    assertEquals(
        List.of(RunStatus.OK, RunStatus.BAD_LAG),
        runStatuses("param m = 1; x(n+1) = sum(l = 1..m, l); init x = 1", "m=1:1.5:2"));
    assertEquals(List.of(RunStatus.BAD_LAG, RunStatus.OK), runStatuses("ricker", "lag=-1:0:2"));
    assertEquals(
        List.of(RunStatus.UNDEFINED, RunStatus.OK),
        runStatuses("param a = 1; x(n+1) = sqrt(a + x(n)); init x = 1", "a=-2:1:2"));
    assertEquals(
        List.of(RunStatus.OK, RunStatus.DIVERGED),
        runStatuses("param a = 1; x(n+1) = exp(a*x(n)); init x = 1", "a=0.1:1:2"));
    assertEquals(
        List.of(RunStatus.INVALID, RunStatus.OK),
        runStatuses("param a = 1, b = 1/a; x(n+1) = b; init x = 1", "a=0:1:2"));
    assertEquals(
        List.of(RunStatus.DIVERGED, RunStatus.OK),
        runStatuses("param a = 1; x(n+1) = x(n)/2 + 1/(a*n - 2.1); init x = 1", "a=0.7:0.4:2"));
    assertEquals(List.of(RunStatus.OK, RunStatus.INVALID), runStatuses("liu-liu-2011", "M=1:2:2"));
  }

  @Test
  void aCancelledSweepStops() throws IOException {
    var done = new AtomicLong();
    SweepPlan endless =
        SweepFixture.plan("ricker", "r=1:3:1000", 1_000_000_000_000L, 1, Measure.FINAL);
    assertFalse(
        SweepFixture.SCALAR.sweep(
            endless, 2, () -> done.get() > 0, done::addAndGet, _ -> fail("no tile is finished")));
  }
}

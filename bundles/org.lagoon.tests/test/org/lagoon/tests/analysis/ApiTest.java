package org.lagoon.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.analysis.Monitor.NONE;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.lagoon.analysis.CheckRequest;
import org.lagoon.analysis.ExponentRequest;
import org.lagoon.analysis.Lagoon;
import org.lagoon.analysis.LagoonException;
import org.lagoon.analysis.Model;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.OrbitRequest;
import org.lagoon.analysis.Orbits;
import org.lagoon.analysis.Problem;
import org.lagoon.analysis.RunRequest;
import org.lagoon.analysis.SweepRequest;
import org.lagoon.analysis.SweepRequest.Range;
import org.lagoon.analysis.SweepResult;
import org.lagoon.analysis.Trajectory;
import org.lagoon.analysis.Verdicts;
import org.lagoon.analysis.Verdicts.Verdict;
import org.lagoon.tests.Checkout;

/** Uses the public package alone. */
class ApiTest {
  private static final Lagoon LAGOON = Lagoon.open();

  private static final Model RICKER =
      LAGOON.parse(
          """
          param r = 1.5, twice = 2*r, lag = 0
          x(n+1) = x(n)*exp(twice/2*(1 - x(n - lag)))
          init low: x = 0.125
          init high: x = 2
          """);

  private static void assertRefused(String words, Executable request) {
    String message = assertThrows(IllegalArgumentException.class, request).getMessage();
    assertTrue(message.contains(words) && !message.contains("--"), message);
  }

  @Test
  void settingAValueGivesAnotherModelWhoseOtherParametersFollow() {
    assertEquals(
        Map.of("r", Math.PI / 6, "twice", Math.PI / 3, "lag", 0.0),
        RICKER.with("r", "pi/6").parameters());
    assertEquals(3, RICKER.parameters().get("twice"));
    assertEquals(List.of("low", "high"), RICKER.histories());
  }

  @Test
  void aDoubleMeansItsDecimal() {
    Model model = LAGOON.parse("param a = 1 x(n+1) = floor(0.3/a) init x = 0");
    assertEquals(3, model.with("a", 0.1).run(RunRequest.steps(1), NONE).values("x")[1]);
    assertEquals(30_000_000, model.with("a", 1e-8).run(RunRequest.steps(1), NONE).values("x")[1]);
  }

  @Test
  void aValueThatSpoilsTheModelIsAMistake() {
    assertEquals(
        "E204",
        assertThrows(LagoonException.class, () -> RICKER.with("lag", 0.5)).firstError().code());
  }

  @Test
  void aRunStartsFromTheNamedHistoryAndKeepsTinyValuesAsLogarithms() {
    Trajectory run = RICKER.with("r", 1000).run(RunRequest.steps(1).from("high"), NONE);
    assertArrayEquals(new double[] {2, 0}, run.values("x"));
    assertEquals(Math.log(2) - 1000, run.logarithms("x")[1], 1e-10);
  }

  @Test
  void aRunThatRoundingPutsOnARepellingPointSaysSo() {
    Model tent = LAGOON.parse("x(n+1) = 2*min(x(n), 1 - x(n)) init x = 4 - pi");
    assertEquals(
        List.of("W502"),
        tent.run(RunRequest.steps(100), NONE).warnings().stream().map(Problem::code).toList());
    assertEquals(List.of(), RICKER.run(RunRequest.steps(100), NONE).warnings());
  }

  /** y repeats first, and z swells any change in y, but neither has an effect on itself. */
  @Test
  void variablesThatOnlyFollowAreNotBlamedOnRounding() {
    Model chain =
        LAGOON.parse(
            "x(n+1) = x(n)/2 + 0.3 y(n+1) = exp(x(n)) z(n+1) = 1e12*y(n) init x = 1, y = 1, z = 1");
    assertEquals(List.of(), chain.run(RunRequest.steps(200), NONE).warnings());
  }

  @Test
  void aFileIsReadWithItsData() throws IOException {
    Model model = LAGOON.read(Checkout.file("examples/rainfall.lag"));
    assertEquals(11, model.run(RunRequest.steps(10), NONE).size());
    assertThrows(IOException.class, () -> LAGOON.read(Checkout.file("examples/none.lag")));
  }

  @Test
  void verdictsAreAboutTheFormulaThatWasSet() {
    Model model = LAGOON.parse("param k = 1 x(n+1) = x(n)*exp(if(k >= 3, -1, 1) - x(n))");
    var request = CheckRequest.within(Duration.ofSeconds(30));
    Verdicts lives = model.check(request, NONE);
    assertEquals(Verdict.PROVED, lives.permanence().verdict());
    assertTrue(
        lives.bounds("x").orElseThrow().low() <= 1 && lives.bounds("x").orElseThrow().high() >= 1);
    assertEquals(
        Verdict.PROVED,
        model.with("k", "log(1000)/log(10)").check(request, NONE).extinction("x").verdict());
  }

  @Test
  void aSweepHasItsPointsInOrderWithNumbersWordsOrAStatus() {
    Model model = LAGOON.parse("param a = 1, b = 1 x(n+1) = a*sqrt(b) + 0*x(n) init x = 1");
    SweepResult map =
        model.sweep(
            SweepRequest.of("final", Range.of("a", 0, 3, 2), Range.of("b", -4, 4, 2)), NONE);
    assertEquals(List.of("x"), map.columns());
    assertEquals(
        List.of(
            new SweepResult.Point(List.of(3.0, -4.0), "undefined", List.of(), ""),
            new SweepResult.Point(List.of(3.0, 4.0), "ok", List.of(6.0), "")),
        map.points().subList(2, 4));
    assertEquals(
        List.of("none", "x"),
        model
            .with("a", 7)
            .sweep(SweepRequest.of("survivors", Range.of("a", 0, 1, 2)), NONE)
            .points()
            .stream()
            .map(SweepResult.Point::text)
            .toList());
  }

  @Test
  void anOrbitHasItsMultipliersAndAForcedModelWithoutAPeriodHasNone() {
    Orbits.Orbit positive = RICKER.orbits(OrbitRequest.period(1), NONE).all().getLast();
    assertEquals(1, positive.values().get("x").getFirst(), 1e-12);
    assertEquals(-0.5, positive.multipliers().getFirst().real(), 1e-10);
    assertEquals(
        List.of(),
        LAGOON.parse("x(n+1) = sin(n) + x(n)/2").orbits(OrbitRequest.period(1), NONE).all());
  }

  @Test
  void aRequestThatDoesNotFitIsRefusedInWordsWithoutFlags() {
    var range = Range.of("r", 1, 2, 3);
    assertRefused("Did you mean twice?", () -> RICKER.with("twic", 1));
    assertRefused("not a finite number", () -> RICKER.with("r", Double.NaN));
    assertRefused("no history", () -> RICKER.run(RunRequest.steps(1).from("middle"), NONE));
    assertRefused("steps must be at least 0", () -> RICKER.run(RunRequest.steps(-1), NONE));
    assertRefused("can keep 50,000,000", () -> RICKER.run(RunRequest.steps(Long.MAX_VALUE), NONE));
    assertRefused("no variable", () -> RICKER.run(RunRequest.steps(1), NONE).values("y"));
    assertRefused("no measure", () -> RICKER.sweep(SweepRequest.of("mood", range), NONE));
    assertRefused(
        "keep 9 is more",
        () -> RICKER.sweep(SweepRequest.of("range", range).steps(3).keep(9), NONE));
    assertRefused(
        "20,000,000",
        () -> RICKER.sweep(SweepRequest.of("orbit", Range.of("r", 1, 2, 1_000_000)), NONE));
    assertRefused("count must be", () -> RICKER.exponents(ExponentRequest.largest(0), NONE));
    assertRefused("period must be", () -> RICKER.orbits(OrbitRequest.period(0), NONE));
    assertRefused("budget", () -> RICKER.check(CheckRequest.within(Duration.ofDays(400)), NONE));
  }

  @Test
  void everyAnalysisHeedsItsMonitor() {
    Monitor cancelled = () -> true;
    for (Executable analysis :
        List.<Executable>of(
            () -> RICKER.run(RunRequest.steps(100), cancelled),
            () -> RICKER.sweep(SweepRequest.of("period", Range.of("r", 1, 2, 9)), cancelled),
            () -> RICKER.sweep(SweepRequest.of("verdict", Range.of("r", 1, 2, 9)), cancelled),
            () -> RICKER.exponents(ExponentRequest.largest(1), cancelled),
            () -> RICKER.orbits(OrbitRequest.period(2), cancelled))) {
      assertThrows(CancellationException.class, analysis);
    }
    assertEquals(
        Verdict.UNDECIDED,
        LAGOON
            .parse("x(n+1) = x(n)*exp(1 - x(n-9)^3/9)")
            .check(CheckRequest.within(Duration.ofDays(1)), cancelled)
            .attractivity()
            .verdict());
  }

  @Test
  void progressRisesToItsTotal() {
    var told = new AtomicLong();
    RICKER.sweep(
        SweepRequest.of("final", Range.of("r", 1, 2, 10)).steps(500).threads(1),
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public void progress(long done, long total) {
            assertEquals(5000, total);
            assertTrue(done >= told.getAndSet(done));
          }
        });
    assertEquals(5000, told.get());
  }

  @Test
  void aDeepFormulaNeedsNoDeepStackOfTheCaller() throws InterruptedException, ExecutionException {
    var work =
        new FutureTask<>(
            () ->
                LAGOON
                    .parse("x(n+1) = 0" + " + x(n)".repeat(5000) + " init x = 1")
                    .run(RunRequest.steps(1), NONE)
                    .values("x")[1]);
    Thread.ofPlatform().stackSize(200_000).start(work);
    assertEquals(5000, work.get());
  }
}

package org.lagoon.tests.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.proof.internal.InstalledTheorems;
import org.lagoon.proof.internal.LongRunChecker;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Verdict;
import org.lagoon.tests.Models;

/** Delays and ends of integrals that are written in numerals, and that doubles get wrong. */
class ContinuousDelaysTest {
  private static final LongRunChecker PROVER =
      new LongRunChecker(new InstalledTheorems(List.of(), List.of()));

  /** By Levin and May, a lag of 3 steps is unstable once h r is above 0.445, and 2 above 0.618. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.46, log(1000)/log(10)",
    "1, 0.46, floor(log(1000)/log(10))",
    "0.5, 0.92, floor(log(1000)/log(10))/2"
  })
  void aDelayOfThreeStepsIsNotTakenAsTwo(String step, String r, String delay) {
    LongRun found = check("step " + step + "\nx'(t) = " + r + "*x(t)*(1 - x(t - " + delay + "))");

    assertEquals(Verdict.DISPROVED, found.attractivity().verdict());
  }

  /** x tends to 1, so y dies out if the sum has four terms, and lives if it has three. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"log(1000)/log(10), DISPROVED", "3 - exp(-50), PROVED"})
  void anIntegralKeepsItsLength(String end, Verdict wrong) {
    LongRun found =
        check(
            """
            step 1
            x'(t) = x(t)*(1 - x(t))
            y'(t) = y(t)*(0.35 - y(t) - integral(s = 0..%s, 0.1*x(t-s)))
            """
                .formatted(end));

    assertNotEquals(wrong, found.extinction().getLast().verdict());
  }

  @Test
  void aDelayThatRoundingLeavesJustShortOfAStepIsRefused() {
    List<String> messages =
        Models.read("step 0.5\nx'(t) = x(t)*(1 - x(t - log(1000)/log(10)))")
            .instantiate(Map.of())
            .diagnostics()
            .stream()
            .map(Diagnostic::message)
            .toList();

    assertTrue(messages.toString().contains("reaches 6 steps or falls just"), messages::toString);
  }

  private static LongRun check(String model) {
    return PROVER.check(Models.instance(model), Duration.ofMinutes(1), () -> false);
  }
}

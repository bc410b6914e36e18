package org.lagoon.tests.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.proof.internal.InstalledTheorems;
import org.lagoon.proof.internal.LongRunChecker;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Verdict;
import org.lagoon.tests.Models;

/** The prover's own account of lags that vary in time. */
class VaryingLagsTest {
  private static final LongRunChecker PROVER =
      new LongRunChecker(new InstalledTheorems(List.of(), List.of()));

  /** The lag is 1 on 87% of the steps, and a lag of 1 is unstable above r = 1. */
  @Tag("slow")
  @Test
  void aRemainderByAFractionMayComeWithinOneOfIt() {
    String lag = "floor(mod(mod(floor(1.5 + 0.51*sin(n/1000)), 2), 1.5))";
    LongRun found = check("x(n+1) = x(n)*exp(1.5*(1 - x(n - " + lag + ")))");

    assertNotEquals(Verdict.PROVED, found.attractivity().verdict());
  }

  /** No lag is above 2, so r (k + 1) is at most 0.6, well within the 3/2 condition. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n - (1 + (-1)^n)/2)",
        "x(n - cycle(n, 0, 2, 4)/2)",
        "x(n - sqrt(cycle(n, 1, 4)))",
        "sum(l = 0..(1 + (-1)^n)/2, x(n - l))"
      })
  void aLagThatIsWholeInEachSeasonIsWhole(String read) {
    LongRun found = check("x(n+1) = x(n)*exp(0.2*(1 - " + read + "))");

    assertEquals(Verdict.PROVED, found.attractivity().verdict());
  }

  private static LongRun check(String model) {
    return PROVER.check(Models.instance(model), Duration.ofMinutes(1), () -> false);
  }
}

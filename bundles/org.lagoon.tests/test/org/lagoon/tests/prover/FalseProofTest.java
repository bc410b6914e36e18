package org.lagoon.tests.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.proof.internal.InstalledTheorems;
import org.lagoon.proof.internal.LongRunChecker;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Verdict;
import org.lagoon.tests.Models;

/** Models that are built to draw a false proof. Each truth is worked out beside its model. */
class FalseProofTest {
  private static final LongRunChecker CHECKER =
      new LongRunChecker(InstalledTheorems.of(Plugins.builtIn()));

  @ParameterizedTest
  @ValueSource(
      strings = {
        // From 3 it goes to -1.5. The branch rises from 0 at x = 0, but through a pole.
        "if(x(n) > 2, -1/(x(n) - 1) - 1, 1)",
        // The normal form cancels what has no value at x = 2, x = 1, n = 5000 and n > 1e9.
        "x(n)*exp(1 - x(n) + 0*log(2 - x(n)))",
        "x(n)*exp((1 - x(n))^2/(1 - x(n)))",
        "x(n)*exp(1 - x(n) + 0/(n - 5000))",
        "0.5*x(n) + sqrt(1e9 - n)^0",
        // It is 0 at n = 50001.
        "x(n)*(1 + cos(2*pi*n/100002))/(1 + x(n))"
      })
  void nothingIsClaimedWhereASolutionLeavesThePositiveNumbers(String side) {
    LongRun claims = check("x(n+1) = " + side);

    assertEquals(Verdict.UNDECIDED, claims.permanence().verdict());
    assertEquals(Verdict.UNDECIDED, claims.attractivity().verdict());
    assertEquals(Verdict.UNDECIDED, claims.extinction().getFirst().verdict());
    assertEquals(List.of(Optional.empty()), claims.bounds());
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # The branch is 3 - 1/(x - 1), which falls to 2. Its secant from 0 would cross the pole.
          if(x(n) > 2, 3 + (-1/(x(n) - 1) - 1)/x(n), 3)                    | 2.000001 | 2.000001
          # Each lag is 3, though its enclosure holds another, so each season tends to twice its entry.
          cycle(n, 1, 2, 3, 4) + 0.5*x(n - floor(log(8)/log(2)))           | 2        | 8
          cycle(n, 1, 2, 3, 4) + 0.5*x(n - floor(log10(1000)))             | 2        | 8
          cycle(n, 1, 2, 3, 4) + 0.5*x(n - ceil(log10(1000)))              | 2        | 8
          # 3 and 1e260 are equilibria that no simulation finds.
          if(x(n) == 3, 3, 1)                                              | 1        | 3
          if(x(n) > 1e250, x(n), 1 + x(n)/2)                               | 2        | 1e260
          # A rare season, and a late change.
          if(mod(n, 100003) == 7, 0.001, 1)                                | 0.001    | 1
          if(n > 1e305, 5, 1)                                              | 5        | 5
          1 + 0.5*sin(log(n + 1))                                          | 0.500001 | 1.499999
          """)
  void theBoundsHoldWhatSomeSolutionKeepsComingBackTo(String side, double least, double most) {
    LongRun claims = check("x(n+1) = " + side);
    Interval bounds = claims.bounds().getFirst().orElse(Interval.NONNEGATIVE);

    assertEquals(List.of(), claims.problems());
    assertTrue(bounds.low() <= least && most <= bounds.high(), bounds::toString);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        // Every value from 1 up to 2 is an equilibrium, though all slopes are 0 or 1.
        "x(n+1) = 1 + mod(x(n), 1)",
        "x(n+1) = if(x(n) < 1e-290, x(n)/2, 1 + x(n)/2)",
        // Ricker's equation is unstable with the lag 5, which comes late.
        "x(n+1) = x(n)*exp(0.9 - x(n - if(n > 1e7, 5, 0)))",
        // What dies out still steers the survivor, by a ratio that its history sets.
        "x(n+1) = 1 + y(n)*2^n\ny(n+1) = y(n)/2",
        "x(n+1) = 1 + y(n)/(y(n) + z(n))\ny(n+1) = y(n)/2\nz(n+1) = z(n)/2",
        "x(n+1) = if(y(n) > z(n), 2, 1)\ny(n+1) = y(n)/2\nz(n+1) = z(n)/2",
        "x(n+1) = 2 + sin(log(y(n)))\ny(n+1) = y(n)/2"
      })
  void attractivityIsNotProvedWhereSolutionsStayApart(String model) {
    LongRun claims = check(model);

    assertEquals(List.of(), claims.problems());
    assertNotEquals(Verdict.PROVED, claims.attractivity().verdict());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Growth is negative at every step, but its sum is finite.
        "x(n)*exp(-1/(n + 1)^2)",
        "x(n)*exp(-2^-n)",
        // The equilibria are 1e-400 and about 1e-18.
        "x(n)*exp(1e-400 - x(n))",
        "(1 + 1e-18)*x(n)/(1 + x(n))"
      })
  void extinctionIsNotProvedOfWhatOnlyLooksToDie(String side) {
    LongRun claims = check("x(n+1) = " + side);

    assertEquals(List.of(), claims.problems());
    assertNotEquals(Verdict.PROVED, claims.extinction().getFirst().verdict());
  }

  private static LongRun check(String model) {
    return CHECKER.check(Models.instance(model), Duration.ofMinutes(1), () -> false);
  }
}

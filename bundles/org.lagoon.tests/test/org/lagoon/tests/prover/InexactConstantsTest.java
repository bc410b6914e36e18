package org.lagoon.tests.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.InstalledTheorems;
import org.lagoon.proof.internal.LongRunChecker;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Verdict;
import org.lagoon.tests.Models;
import org.lagoon.tests.cli.CommandResult;

/**
 * The prover takes no constant as a run rounds it. By Levin and May, the equilibrium of x(n+1) =
 * x(n) exp(r (1 - x(n-k))) is stable just if r < 2 cos(k pi/(2k + 1)): 0.618 for k = 2, and 0.445
 * for k = 3. In doubles, log(1000)/log(10) is below 3 and sin(3)^2 + cos(3)^2 is below 1.
 */
class InexactConstantsTest {
  private static final LongRunChecker PROVER =
      new LongRunChecker(new InstalledTheorems(List.of(), List.of()));

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n - floor(log(1000)/log(10)))",
        "x(n - log10(1000))",
        "x(n - 3 - 4/(1 + sqrt(5)) + sqrt(5) - 1)",
        "if(log(1000)/log(10) >= 3, x(n-3), x(n))",
        "cycle(floor(log(1000)/log(10)), x(n-3), x(n), x(n))",
        "x(n - 3 + floor(mod(log(1000)/log(10), 3)))",
        "sum(l = floor(log(1000)/log(10))..floor(log(1000)/log(10)), x(n - l))"
      })
  void aLagThatAlgebraShowsToBeThreeIsThree(String read) {
    assertEquals(Verdict.DISPROVED, check(ricker("0.46", read)).attractivity().verdict());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n - floor(3*(sin(3)^2 + cos(3)^2)))",
        "x(n - if(sin(3)^2 + cos(3)^2 >= 1, 3, 0))",
        "x(n - if(sin(3)^2 + cos(3)^2 >= 1, 3, mod(n, 2)))"
      })
  void aLagThatRoundingLeavesOpenIsCoveredOnEitherSide(String read) {
    LongRun unstable = check(ricker("0.46", read));

    assertEquals(Verdict.PROVED, unstable.permanence().verdict());
    assertEquals(Verdict.UNDECIDED, unstable.attractivity().verdict());
    assertEquals(Verdict.PROVED, check(ricker("0.05", read)).attractivity().verdict());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x(n - if(sin(3)^2 + cos(3)^2 >= 1, 0.5, 1))               | its lag is always a whole number
          x(n - if(log(1000)/log(10) >= 3, -1, 1))                  | its lag is always a whole number
          sum(l = 0..if(log(1000)/log(10) >= 3, 1.5, 1), x(n - l))  | its ends are always whole
          x(n - if(sin(3)^2 + cos(3)^2 >= 1, n, 1))                 | one is not shown to stay that short
          """)
  void aLagThatIsSoundOnlyAsRoundedProvesNothing(String read, String reason) {
    LongRun found = check(ricker("0.1", read));

    assertEquals(Verdict.UNDECIDED, found.permanence().verdict());
    assertTrue(found.permanence().reason().contains(reason), found.permanence()::reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(n < 5, x(0), x(n-1))",
        "x(max(n - 2, 0))",
        "x(floor(n - 1 - sin(n)))",
        "x(n - mod(floor(sqrt(n)), 3))",
        "x(n - 2^min(n, 1))",
        "x(n - 2^(2 - floor(1.5 + sin(n))))",
        "x(n - floor(mod(n, 2000)/1000))",
        "x(n - (mod(n, 4000) - mod(n, 2000))/2000)"
      })
  void anExactLagIsBoundedWithoutTheSimulator(String read) {
    assertEquals(Verdict.PROVED, check(ricker("0.05", read)).attractivity().verdict());
  }

  @Tag("slow")
  @Test
  void aConditionThatRoundingLeavesOpenIsCoveredOnEitherSide() {
    LongRun found = check(ricker("0.46", "if(sin(3)^2 + cos(3)^2 >= 1, x(n-3), x(n))"));

    assertEquals(Verdict.PROVED, found.permanence().verdict());
    assertEquals(Verdict.UNDECIDED, found.attractivity().verdict());
  }

  @Test
  void aReadThatEndsEarlyDoesNotHideADecline() {
    LongRun found = check("x(n+1) = 0.5*if(n < 5, x(0), x(n-1))");

    assertEquals(Verdict.PROVED, found.extinction().getFirst().verdict());
  }

  @Test
  void aPeriodThatRoundingWouldShortenIsKept() {
    LongRun found = check("x(n+1) = 1 + mod(n, floor(log(1000)/log(10)))");
    Interval bounds = found.bounds().getFirst().orElseThrow();

    assertEquals(3, found.recurrent().orElseThrow().period().orElseThrow());
    assertTrue(bounds.contains(1) && bounds.contains(3), bounds::toString);
  }

  @Tag("slow")
  @Test
  void theStepsOfAContinuousDelayAreEnclosed() {
    // The delay is 3 steps, and 2 in doubles.
    LongRun found =
        check(
            """
            param tau = 2 + floor(sin(3)^2 + cos(3)^2)
            step 1
            x'(t) = 0.46*x(t)*(1 - x(t - tau))
            """);

    assertEquals(Verdict.PROVED, found.permanence().verdict());
    assertNotEquals(Verdict.PROVED, found.attractivity().verdict());
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k=log(1000)/log(10)                  | Attractive: disproved
          k=floor(log(1000)/log(10))           | Attractive: disproved
          k=3*floor(sin(3)^2 + cos(3)^2)       | Attractive: undecided
          k=floor(log(1000)/log(10))           | The value shown for k rests on rounding
          k=sqrt(2)                            | Attractive: proved
          # The two exponentials cancel to 0 in doubles, and k is 3.5.
          k=3.5e20*(exp(1 + 1e-20)/exp(1) - 1) | Attractive: undecided
          k=if(log(1000)/log(10) >= 3, 3, 1)   | Attractive: disproved
          k=0*log(3 - 3*(sin(3)^2 + cos(3)^2)) | a part of the value given to k may have no
          """)
  void aValueThatIsSetIsTakenFromItsFormula(String setting, String said, @TempDir Path folder)
      throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.lag"), "param k = 1\n" + ricker("0.46", "x(n - floor(k))"));
    CommandResult outcome = CommandResult.of("check", model, "--set", setting);

    assertTrue(outcome.result().replaceAll("\\s+", " ").contains(said), outcome::result);
  }

  @Test
  void aRoundedValueWithoutItsFormulaProvesNothing() {
    Instance instance =
        Models.read("param r = 1\n" + ricker("r", "x(n)"))
            .instantiate(Map.of("r", Models.constant("exp(-1)")))
            .instance()
            .orElseThrow();

    assertEquals(
        "the value given to r is known only as it was rounded",
        check(instance).permanence().reason());
  }

  private static String ricker(String r, String read) {
    return "x(n+1) = x(n)*exp(" + r + "*(1 - " + read + "))";
  }

  private static LongRun check(String model) {
    return check(Models.instance(model));
  }

  private static LongRun check(Instance instance) {
    LongRun found = PROVER.check(instance, Duration.ofMinutes(1), () -> false);
    assertEquals(List.of(), found.problems());
    return found;
  }
}

package org.lagoon.tests.lemmas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Verdict;

/** Each of these fools a plausible shortcut. */
class TrapsTest {
  private static String verdicts(String model) throws IOException {
    return ProverFixture.verdicts(ProverFixture.of(model));
  }

  @Test
  void aPredatorThatShrinksAtTheOriginCanBePermanent() throws IOException {
    assertEquals(Verdict.PROVED, ProverFixture.of("liu-liu-2011").permanence().verdict());
  }

  @Test
  void stagesThatShrinkAloneGrowTogether() throws IOException {
    LongRun found = ProverFixture.of("two-stages");
    assertEquals("+++--", ProverFixture.verdicts(found));
    found.bounds().forEach(bounds -> assertTrue(bounds.orElseThrow().contains(Math.log(2.5))));
  }

  @Test
  void aLagThatSkipsASeasonNeverMeetsTheCalmOne() throws IOException {
    assertEquals("+---", verdicts("x(n+1) = 0.01 + x(n-1)*exp(cycle(n, 2.3, 1)*(1 - x(n-1)))"));
  }

  @Test
  void aNumeratorOfZeroDoesNotEmptyTheEnclosure() throws IOException {
    assertEquals(
        Verdict.DISPROVED, ProverFixture.of("wu-li-2013 A=0").extinction().getFirst().verdict());
  }

  @Test
  void aRootThatIsUndefinedFarFromTheAttractorStopsEveryProof() throws IOException {
    LongRun found = ProverFixture.of("x(n+1) = x(n)*exp(sqrt(2 - x(n)) - x(n))");
    assertEquals("????", ProverFixture.verdicts(found));
    assertTrue(found.permanence().reason().contains("sqrt(2 - x(n))"));
  }

  @Tag("slow")
  @Test
  void aRatioThatFallsLessAndLessProvesNoExtinction() throws IOException {
    String model =
        "x(n+1) = x(n)*exp(1 - x(n) - y(n) - z(n)); y(n+1) = y(n)*exp(1 - x(n) - y(n)); z(n+1) = z(n)/2";
    String verdicts = verdicts(model);
    ProverFixture.assertNoneWrong("-----+", verdicts, model);
    assertEquals('+', verdicts.charAt(5));
  }

  @Test
  void aTableOfTwoEntriesCanHavePeriodTwenty() throws IOException {
    assertEquals("-+-+", verdicts("x(n+1) = x(n)*exp(0.5 - cycle(floor(n/10), 0, 2) - x(n))"));
  }

  @Test
  void logarithmsThatDrawTogetherNeedAnUpperBound() throws IOException {
    ProverFixture.assertNoneWrong("----", verdicts("x(n+1) = 2^n*sqrt(x(n))"), "2^n");
  }

  @Test
  void oneBadSeasonInAHundredDecides() throws IOException {
    assertEquals("+++-", verdicts("x(n+1) = x(n)*exp(if(mod(n, 100) == 0, -49, 0.5) - x(n))"));
    assertEquals("-+-+", verdicts("x(n+1) = x(n)*exp(if(mod(n, 100) == 0, -50, 0.5) - x(n))"));
  }

  @Tag("slow")
  @Test
  void aBranchMayHaveAPoleWhereItIsNotTaken() throws IOException {
    assertEquals("????", verdicts("x(n+1) = if(x(n) > 2, -1/(x(n) - 1) - 1, 1)"));
    // From 3 this goes to 2.5.
    assertTrue(
        ProverFixture.of("x(n+1) = if(x(n) > 2, 3 + (-1/(x(n) - 1) - 1)/x(n), 3)")
            .bounds()
            .getFirst()
            .orElse(Interval.ALL)
            .contains(2.5));
  }

  @Test
  void aLagThatRoundingLeavesInDoubtCertifiesNoCycle() throws IOException {
    // With lag 3, each season is a linear equation of its own, with the limits 2, 4, 6 and 8.
    Interval bounds =
        ProverFixture.of("x(n+1) = cycle(n, 1, 2, 3, 4) + 0.5*x(n - floor(log(8)/log(2)))")
            .bounds()
            .getFirst()
            .orElseThrow();
    assertTrue(bounds.contains(2) && bounds.contains(8), bounds::toString);
  }

  @Test
  void aJumpHasNoSlope() throws IOException {
    LongRun found = ProverFixture.of("x(n+1) = if(x(n) > 1, 2, 0.5)");
    assertNotEquals(Verdict.PROVED, found.attractivity().verdict());
    assertEquals(Verdict.PROVED, found.permanence().verdict());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      henon                                      | 0 or negative
      x(n+1) = 3*x(n)*(1 - x(n))                 | 0 or negative
      x(n+1) = 1 + (x(n) - 1)/(x(n) - 1)         | divisor
      x(n+1) = x(n)*exp(1/(n - 7) - x(n))        | divisor
      x(n+1) = x(n)*exp(1 - x(n - 5000))         | lags of up to
      """)
  void aModelOutOfReachIsToldWhy(String model, String words) throws IOException {
    LongRun found = ProverFixture.of(model);
    assertEquals("????", ProverFixture.verdicts(found));
    assertTrue(found.attractivity().reason().contains(words), found.attractivity().reason());
  }
}

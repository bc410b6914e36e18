package org.lagoon.tests.theorem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.verdict.HypothesisStatus;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.TheoremCheck;
import org.lagoon.proof.internal.verdict.Verdict;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;

class RecognitionTest {
  private static final String LIU = "liu-liu-2011/2.3";
  private static final String XU = "xu-wu-2015/2.1";
  private static final String DU = "du-li-2014/9";
  private static final String PREDATOR = "-0.01 + 0.3*x(n) - y(n)";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      log(2.2) - x(n) - 0.1*y(n)          | 2.2*x(n)/exp(x(n) + y(n)/10)
      0.8 - x(n) - 0.1*y(n)               | exp(log(x(n)) + 0.8 - x(n) - 0.1*y(n) + sin(pi*n)*y(n)^2)
      0.8 - x(n) - 0.1*y(n)               | sum(l = 0..0, x(n-l))*exp(0.8 - x(n) - 0.1*y(n))
      log(2)*(1 - x(n))                   | x(n)*2^(1 - x(n))
      0.8 - x(n) - cycle(n, 0, 0.1)*y(n)  | x(n)*exp(if(mod(n, 2) == 0, 0.8 - x(n), 0.8 - x(n) - 0.1*y(n)))
      0.8 - x(n) - cycle(n, 0, 0.1)*y(n)  | cycle(n, x(n)*exp(0.8 - x(n)), x(n)*exp(0.8 - x(n) - 0.1*y(n)))
      0.8 - x(n) - cycle(n, 0, 0.1)*y(n)  | x(n)*exp(0.8 - x(n))*cycle(mod(n, 2), 1, exp(-0.1*y(n)), 5)
      0.8 - x(n) - cycle(n, 0, 0.1)*y(n-1) | x(n)*exp(0.8 - x(n) - sum(l = 1..mod(n, 2), 0.1*y(n-l)))
      """)
  void aRightSideIsKnownByItsGrowthRate(String growth, String right) {
    for (String other : List.of("0.9 - y(n) - 0.1*x(n)", PREDATOR)) {
      LongRun plain = TheoremFixture.of(TheoremFixture.growing(growth, other));
      assertEquals(Verdict.PROVED, plain.permanence().verdict());
      TheoremFixture.assertAlike(
          plain,
          TheoremFixture.of("x(n+1) = " + right + "\ny(n+1) = y(n)*exp(" + other + ")"),
          (_, name) -> name);
    }
  }

  @Test
  void aSeasonalStockingIsNotLost() {
    String model =
        "x(n+1) = x(n)*exp(0.8 - x(n)) + cycle(n, 0, y(n))\ny(n+1) = y(n)*exp(0.8 - y(n))";
    assertTrue(
        TheoremFixture.of(model).theorems().stream()
            .allMatch(one -> one.status() == HypothesisStatus.NOT_APPLICABLE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.25          | x(n)*x(n)/(0.3*x(n)*x(n) + sqrt(y(n)))
      0.5           | holling3(x(n)/sqrt(y(n)), 1, 0.3)
      0.5           | holling2(x(n)^2/y(n), 1, 0.3)
      0.5           | arditiGinzburg(x(n)^2, y(n), 1, 0.3)
      0.5           | (2 + sin(n))*x(n)^2/((2 + sin(n))*0.3*x(n)^2 + 2*y(n) + sin(n)*y(n))
      0.7           | hassellVarley(x(n)^2, y(n), 1, 0.3, 1.4)
      sqrt(2) - 1   | hassellVarley3(x(n), y(n), 1, 0.3, sqrt(2) - 1)
      1 - 1/pi      | 1/(0.3 + (y(n)^(1 - 1/pi)/x(n))^2)
      """)
  void theResponseOfWuAndLiIsKnownInAnyForm(String exponent, String response) {
    TheoremCheck four =
        TheoremFixture.theorem(
            TheoremFixture.growing(
                "0.85 - 2.4*x(n) - 0.2*y(n)/x(n)*" + response, "-4.1 + 1.6*" + response),
            "wu-li-2013/4");
    assertEquals(HypothesisStatus.HOLDS, four.status(), four::toString);
    double prey = Math.exp(-0.15) / 2.4;
    double power = Models.constant(exponent).toDouble();
    TheoremFixture.assertNear(
        Math.pow(1.6 * prey * prey / 4.1, 1 / (2 * power)) * Math.exp(1.6 / 0.3 - 4.1),
        TheoremFixture.figure(four, "M2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      xu-wu-2015/2.1 | 1 - x(n) - 0.1*sin(n)*y(n) | 1 - y(n) | = 0.1*sin(n) changes sign
      xu-wu-2015/2.1 | 1 - x(n) - 0.1*n*y(n) | 1 - y(n) | = 0.1*n is unbounded
      xu-wu-2015/2.1 | 1 - x(n) - log(n + 1)*y(n) | 1 - y(n) | is unbounded
      xu-wu-2015/2.1 | 1 - x(n)/(n + 1) | 1 - y(n) | = 1/(n + 1) does not stay away from 0
      xu-wu-2015/2.1 | 1 + sin(n) - x(n) | 1 - y(n) | does not stay away from 0
      xu-wu-2015/2.1 | 1 - x(n) - if(n > 3000, -1, 1)*y(n) | 1 - y(n) | if(n - 3000 > 0, -1, 1) changes sign
      xu-wu-2015/2.1 | 1 - x(n) - cycle(mod(n, 2), 1, -1, 0)*y(n) | 1 - y(n) | cycle(mod(n, 2), 1, -1, 0) changes sign
      xu-wu-2015/2.1 | 1 - x(n) - 0.1*x(n-1) | 1 - y(n) | the term 0.1*x(n-1) in the growth rate of x
      xu-wu-2015/3.1 | 1 - x(n - mod(n, 2)) | 1 - y(n) | allows no delay
      xu-wu-2015/4.2 | 1 + 0.1*sin(n) - x(n) | 1 - y(n) | needs periodic coefficients
      liu-liu-2011/2.3 | sin(n) - x(n) | -0.1 + x(n) - y(n) | a = sin(n) changes sign
      liu-liu-2011/2.3 | 1 + n - x(n) | -0.1 + x(n) - y(n) | is unbounded
      liu-liu-2011/3.1 | 1 - x(n) + 0.1*x(n-1) | -0.1 + x(n) - y(n) | k1(1) = -0.1 is negative
      liu-liu-2011/2.3 | 1 - x(n) | -0.1 + x(n) | a term with a positive q, which is missing
      liu-liu-2011/2.3 | 1 - x(n) - 0.1*x(n)*y(n) | -0.1 + x(n) - y(n) | the term 0.1*x(n)*y(n) in
      liu-liu-2011/2.3 | 1 - x(n) - (1 + sin(n))*(1 + cos(n))*y(n) | 1 - y(n) | is negative
      chen-chen-li-2008/2.3 | 1 - x(n-1) | 1 - y(n) | is missing
      chen-chen-li-2008/4.2 | 1 - x(n) - cos(n)*x(n)*y(n-1) | 1 - y(n) | = cos(n) changes sign
      chen-chen-li-2008/3.1 | 1 - x(n) - 0.1*x(n-1)*y(n) | 1 - y(n) | the term 0.1*x(n-1)*y(n) in
      wu-li-2013/7 | 1 - x(n) | -1 + x(n)^2/(x(n)^2 + y(n)^4) | 0 < R < 1, and R is 2
      wu-li-2013/4 | 1 - x(n) | -1 + x(n)^2/(x(n)^2 + y(n)^(1 + 0.1*sin(n))) | needs a constant R
      wu-li-2013/6 | 1 - x(n) | -1 + sin(n)*x(n)^2/(x(n)^2 + y(n)) | B = sin(n) changes sign
      wu-li-2013/4 | 1 - x(n) | -1 - 0.1*y(n) + x(n)^2/(x(n)^2 + y(n)) | the term 0.1*y(n) in the growth rate of y
      du-li-2014/9 | 1 - x(n) - y(n)/(1 + x(n) + y(n)) | -1 - 0.1*y(n) + x(n)/(1 + x(n) + y(n)) | the term 0.1*y(n) in the growth rate of y
      du-li-2014/9 | 1 - x(n) - y(n)/(1 + x(n) + y(n)) | -1 + (n + 1)*x(n)/(1 + x(n) + y(n)) | is unbounded
      du-li-2014/9 | 1 + 1/(n + 1) - x(n) - y(n)/(1 + x(n) + y(n)) | -1 + x(n)/(1 + x(n) + y(n)) | needs almost periodic
      """)
  void whatIsInTheWayIsNamedInEitherOrder(String id, String x, String y, String reason) {
    List<String> equations = TheoremFixture.growing(x, y).lines().toList();
    for (List<String> order : List.of(equations, equations.reversed())) {
      TheoremCheck theorem = TheoremFixture.theorem(String.join("\n", order), id);
      assertEquals(HypothesisStatus.NOT_APPLICABLE, theorem.status());
      assertTrue(theorem.reason().orElseThrow().contains(reason), theorem.reason()::toString);
    }
  }

  @Test
  void aDivisionByZeroThatAlgebraCancelsStopsEveryTheorem() {
    LongRun found =
        TheoremFixture.of(TheoremFixture.growing("0.8 - x(n)*(x(n) - 1)/(x(n) - 1)", "0.8 - y(n)"));
    assertTrue(
        found.theorems().stream().allMatch(one -> one.status() == HypothesisStatus.NOT_APPLICABLE));
    assertTrue(TheoremFixture.theorem(found, XU).reason().orElseThrow().contains("divisor"));
  }

  /** The coefficient of y is negative once in a long while, or only seems so to intervals. */
  @ParameterizedTest
  @ValueSource(strings = {"(0.01*(1 + sin(n)) - 1e-30)", "0.01*(1 + sin(n))*(1 + cos(n))"})
  void aSignThatIsNotShownProvesNothing(String coefficient) {
    LongRun found =
        TheoremFixture.of(
            TheoremFixture.growing("0.8 - x(n) - " + coefficient + "*y(n)", "0.8 - y(n)"));
    assertEquals(HypothesisStatus.UNDECIDED, TheoremFixture.theorem(found, XU).status());
    assertEquals(Verdict.UNDECIDED, found.permanence().verdict());
  }

  @Test
  void aMarginOfExactlyZeroNeverHolds() {
    // A line of equilibria: neither species dies out, and solutions stay apart.
    LongRun neutral =
        TheoremFixture.of(TheoremFixture.growing("1 - x(n) - y(n)", "1 - x(n) - y(n)"));
    assertTrue(
        neutral.theorems().stream()
            .allMatch(
                one ->
                    one.status()
                        == (one.id().matches("xu.*|chen.*")
                            ? HypothesisStatus.FAILS
                            : HypothesisStatus.NOT_APPLICABLE)));
    LongRun rounded =
        TheoremFixture.of(
            TheoremFixture.growing("1 - x(n)", "-4.1 + 1.23*x(n)^2/(0.3*x(n)^2 + y(n))"));
    assertEquals(
        HypothesisStatus.UNDECIDED, TheoremFixture.theorem(rounded, "wu-li-2013/4").status());
    assertEquals(
        HypothesisStatus.UNDECIDED, TheoremFixture.theorem(rounded, "wu-li-2013/7").status());
  }

  @Test
  void figuresBeyondTheRangeOfDoublesAreStillEnclosed() throws IOException {
    Interval tiny =
        TheoremFixture.figure(
            TheoremFixture.theorem(Checkout.text("examples/du-li-2014.lag"), DU), "m2");
    assertTrue(tiny.low() == 0 && tiny.high() > 0 && tiny.high() < 1e-308, tiny::toString);
    TheoremCheck alone =
        TheoremFixture.theorem(TheoremFixture.growing("800 - x(n)", "1 - y(n)"), XU);
    assertEquals(HypothesisStatus.HOLDS, alone.status());
    assertEquals(Double.POSITIVE_INFINITY, TheoremFixture.figure(alone, "M1").high());
    assertEquals(
        HypothesisStatus.FAILS,
        TheoremFixture.theorem(TheoremFixture.growing("800 - x(n)", "1 - y(n) - 1e-300*x(n)"), XU)
            .status());
  }

  /** M1 = exp(a - 1)/b shows how much of the coefficient of x(n) is taken for b. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x(n) + sum(l = 0..1, 0.04*x(n-l)/(l + 1))  | 1
      1.04*x(n) + 0.02*x(n-1)                    | 1.02
      sum(l = 0..1, cycle(l, 1.04, 0.02)*x(n-l)) | 1.02
      1.04*x(n) + 0.02*x(n-2)                    | 1.04
      """)
  void liuAndLiuSplitAsWrittenAndOtherwiseAsTheyCan(String crowding, double b) {
    TheoremCheck theorem =
        TheoremFixture.theorem(TheoremFixture.growing("1 - (" + crowding + ")", PREDATOR), LIU);
    assertEquals(HypothesisStatus.HOLDS, theorem.status());
    TheoremFixture.assertNear(1 / b, TheoremFixture.figure(theorem, "M1"));
  }

  @Test
  void aKernelWithAGapHasTheInfimumZero() {
    TheoremCheck theorem =
        TheoremFixture.theorem(
            TheoremFixture.growing(
                "1 - x(n)", "-0.01 + 0.3*x(n) - y(n) + sum(l = 0..1, 0.1*x(n - 2*l))"),
            LIU);
    TheoremFixture.assertNear(0.59, TheoremFixture.figure(theorem, "Delta1"));
    TheoremFixture.assertNear(0.29, TheoremFixture.figure(theorem, "Delta3"));
  }

  @Test
  void theLongestLagCountsInChensCondition() {
    TheoremCheck theorem =
        TheoremFixture.theorem(
            TheoremFixture.growing("1 - x(n) - 0.000001*y(n - 100000)", "1 - y(n)"),
            "chen-chen-li-2008/3.1");
    TheoremFixture.assertNear(1 - 0.100001, TheoremFixture.figure(theorem, "eta2"));
  }

  @Test
  void liuAndLiusAttractivityAsksForNoLivingPredator() {
    LongRun found =
        TheoremFixture.of(TheoremFixture.growing("1 - x(n) - 0.1*y(n)", "-0.5 + 0.2*x(n) - y(n)"));
    assertEquals(HypothesisStatus.FAILS, TheoremFixture.theorem(found, LIU).status());
    assertEquals(
        HypothesisStatus.HOLDS, TheoremFixture.theorem(found, "liu-liu-2011/3.1").status());
  }

  /** H3 = (c/β)(1 - α) - r2 shows the scale of the denominator. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2/(0.2 + 2*x(n) + 4*y(n))                       | 0.3
      0.5/(0.05 + 0.5*x(n) + y(n))                    | 0.45
      beddingtonDeAngelis(x(n), y(n), 10, 1, 20)/x(n) | 0.45
      """)
  void duAndLisDenominatorHasTheWrittenScaleOrElseGammaOne(String perPrey, double h3) {
    TheoremCheck nine =
        TheoremFixture.theorem(
            TheoremFixture.growing("1 - x(n) - 0.1*y(n)*" + perPrey, "-0.5 + x(n)*" + perPrey), DU);
    TheoremFixture.assertNear(h3, TheoremFixture.figure(nine, "H3"));
  }
}

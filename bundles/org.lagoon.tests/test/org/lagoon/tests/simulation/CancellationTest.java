package org.lagoon.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.Models.assertClose;
import static org.lagoon.tests.Models.start;
import static org.lagoon.tests.Models.value;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.cancellation.Rearrangement;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;

class CancellationTest {
  static final String MAY =
      """
      param lam = 2, a = 0.1, k = 2, K = 1000
      P(n+1) = N(n)*(1 - (1 + a*P(n)/k)^(-k))
      N(n+1) = lam*N(n)*(1 + a*P(n)/k)^(-k)/(1 + N(n)/K)
      init N = 25, P = 10
      """;

  private static String model(String formula, String rare) {
    return "param a = 0.3, k = 2.5, p = 0.2, q = 0.8, r = 0.7 let escape = exp(-a*P(n)) P(n+1) = "
        + formula
        + " N(n+1) = N(n) Q(n+1) = Q(n) init N = 3, Q = 2*"
        + rare
        + ", P = "
        + rare;
  }

  /** The figures are from a run with 400 digits. */
  @Test
  void maysParasitoidComesBack() {
    assertEquals(6.97e-16, value(MAY, 58).toDouble(), 0.005e-16);
    assertEquals(264.028, value(MAY, 71).toDouble(), 0.0005);
  }

  /** The slopes at P = 0 are worked out by hand, with N = 3 and Q = 2 P. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      N(n) - N(n)*exp(-P(n))                                   | 3
      N(n)*(-exp(-P(n)) + 1)                                   | 3
      N(n) - N(n)*escape                                       | 0.9
      log(1 + P(n))                                            | 1
      log(P(n) + 1)                                            | 1
      log10((k + P(n))/k)*log(10)                              | 0.4
      -log(p + q*escape)                                       | 0.24
      1 - 1/(1 + a*P(n))                                       | 0.3
      (1 - (1 - p)^P(n))/log(q)                                | -1
      sqrt(1 + 2*a*P(n)) - 1                                   | 0.3
      sqrt(k^2 + P(n)) - k                                     | 0.2
      1 - (k/(k + a*P(n)))^k                                   | 0.3
      1 - k^k/(k + a*P(n))^k                                   | 0.3
      1 - (1 - P(n))^3                                         | 3
      N(n) - p*N(n) - q*N(n)*escape                            | 0.72
      N(n)*(1 - (p + (1 - p)*escape))                          | 0.72
      (exp(r) - exp(r - P(n)))/exp(r)                          | 1
      (exp(r*N(n)) - exp(r*N(n) - P(n)))/exp(2.1)              | 1
      N(n) - N(n)*exp(-P(n)/N(n))                              | 1
      1 - N(n)/(N(n) + P(n) + Q(n))                            | 1
      N(n)/(1 + N(n)) - N(n)*escape/(1 + N(n))                 | 0.225
      Q(n) + 1 - exp(-P(n-1))                                  | 3
      exp(-P(n)) - exp(-Q(n))                                  | 1
      1 - sum(l = 1..3, exp(-l*P(n-l))/3)                      | 2
      1 - exp(-sum(l = 0..2, P(n-l)))*escape                   | 3.3
      sum(l = 1..2, N(n) - N(n)/(1 + l*P(n-l)))                | 9
      N(n) - N(n)*max(0, 1 - a*P(n))                           | 0.9
      if(n > 50, 1, 1 - 1/(1 + P(n)))                          | 1
      1 - cycle(n, escape, 1/(1 + P(n)))                       | 0.3
      (2 + sin(n)) - (2 + sin(n))*escape                       | 0.6
      N(n) - (N(n) - holling2(P(n), a, 1))                     | 0.3
      N(n) - (N(n) - rogers(P(n), log(2), 1))                  | 0.5
      (P(n) - P(n)*exp(-P(n)))/P(n)                            | 1
      (1 - cos(P(n)))/P(n)                                     | 0.5
      (sin(1 + P(n)) - sin(1))/cos(1)                          | 1
      tanh(P(n))*exp(1 - (1 - 1/(1 + P(n)))/P(n))              | 1
      1 - if(N(n) > 2, escape, 1)                              | 0.3
      N(n) - N(n)*if(N(n) < 2, 1, 1/(1 + P(n)))                | 3
      1 - if(N(n) > 2, escape, 0.5)                            | 0.3
      1 - if(mod(n, 2) == 0, escape, 0.5)                      | 0.3
      1 - max(escape, 2/N(n))                                  | 0.3
      1 - 1/(1 + P(n)*sqrt(N(n) - 2))                          | 1
      if(escape < 1, P(n), 0)                                  | 1
      1 - exp(-(1 - 1/(1 + P(n))))*1                           | 1
      """)
  void aRareSpeciesKeepsItsDigitsInAnySpellingAtAnyDepth(String formula, double slope) {
    for (String rare : List.of("1e-12", "1e-30", "1e-9000")) {
      Run run = start(model(formula, rare));
      Wide before = run.value(0);
      run.advance();
      assertClose(slope, run.value(0).over(before).toDouble());
      assertEquals(Optional.empty(), run.lostDigits());
    }
    assertEquals(Wide.of(0), value(model(formula.replace("/P(n)", ""), "0"), 1));
  }

  /** The first terms of the series. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 - exp(-P(n))*(1 + P(n))        | 2 | 0.5
      exp(P(n)) - 1 - P(n)             | 2 | 0.5
      P(n) - log(1 + P(n))             | 2 | 0.5
      exp(P(n)) + exp(-P(n)) - 2       | 2 | 1
      3*(P(n) - tanh(P(n)))            | 3 | 1
      6*(P(n) - sin(P(n)))             | 3 | 1
      """)
  void termsThatCancelToAHigherOrderAreWorkedOutWithMoreDigits(
      String formula, int order, double coefficient) {
    for (String rare : List.of("1e-11", "1e-40", "1e-300")) {
      Run run = start(model(formula, rare));
      Wide power = run.value(0).pow(Wide.of(order));
      run.advance();
      assertClose(coefficient, run.value(0).over(power).toDouble());
      assertEquals(Optional.empty(), run.lostDigits());
    }
  }

  @Test
  void aFallToZeroThatNoRareSpeciesCausesIsCaughtToo() {
    assertClose(2 * Math.exp(-60), value("x(n+1) = 1 - tanh(30*x(n)) init x = 1", 1).toDouble());
  }

  /** Only the hosts above 100 can be attacked, so the slope at 0 is 0.1*900/1000. */
  @ParameterizedTest
  @ValueSource(strings = {"100", "1e9"})
  void aTermThatIsSwitchedOffAtMostStatesKeepsItsDigits(String refuge) {
    String text =
        "param R = "
            + refuge
            + " x(n+1) = 0.1/(10*R)*(H(n) - min(H(n), R) - max(0, H(n) - R)*exp(-x(n))) H(n+1) = H(n) init H = 10*R, x = 1e-11";
    assertClose(1e-11 * Math.pow(0.09, 20), value(text, 20).toDouble());
  }

  @Test
  void aZeroThatTheStateMeansStaysZero() {
    assertEquals(Wide.of(0), value("param K = 0.1 x(n+1) = 2*x(n)*(1 - x(n)/K) init x = K", 1));
  }

  @Test
  void whatDoesNotCancelAtOtherTimesIsKept() {
    assertClose(
        5, value("x(n+1) = if(n == 300, 6, 1) - 1/(1 + x(n)/2) init x = 1", 301).toDouble());
  }

  @Test
  void aDifferenceThatNoPrecisionSettlesIsNamed() {
    String text = "x(n+1) = 2*(x(n) - sin(x(n))) init x = 0.5";
    Run run = start(text);
    IntStream.range(0, 12).forEach(_ -> run.advance());
    Diagnostic warning = run.lostDigits().orElseThrow();
    assertEquals(Code.LOST_DIGITS, warning.code());
    assertEquals("x(n) - sin(x(n))", warning.span().in(text));
  }

  @Test
  void aResponseInJavaCannotBeRearrangedAndSaysSo() {
    Run run = start(model("rogers(1 + P(n), 1, 1) - rogers(1, 1, 1)", "1e-14"));
    run.advance();
    assertTrue(run.lostDigits().isPresent());
  }

  @Test
  void aLostDifferenceBesideALargerTermIsNoCauseForAWarning() {
    Run run = start(model("1 + 2*(P(n) - sin(P(n)))", "1e-5000"));
    run.advance();
    assertEquals(Wide.of(1), run.value(0));
    assertFalse(run.lostDigits().isPresent());
  }

  @Test
  void theExamplesAreCompiledAsTheyAreWritten() throws IOException {
    for (String example : Checkout.examples()) {
      Instance instance = Models.instance(Checkout.text("examples/" + example));
      assertEquals(
          List.of(), Rearrangement.of(instance.system(), instance.parameters()).places(), example);
    }
  }

  /** A formula in P that is positive, with its text and its value in many digits. */
  private record Positive(Function<String, String> text, UnaryOperator<BigDecimal> value) {}

  private static final MathContext DIGITS = new MathContext(160);

  private static Positive positive(Random random, int depth) {
    BigDecimal c = BigDecimal.valueOf(1 + random.nextInt(30), 1);
    if (depth == 0) {
      return random.nextInt(4) == 0
          ? new Positive(_ -> c.toString(), _ -> c)
          : new Positive(p -> "(" + c + " + " + p + ")", p -> c.add(p, DIGITS));
    }
    Positive a = positive(random, depth - 1);
    Positive b = positive(random, random.nextInt(depth));
    return switch (random.nextInt(9)) {
      case 0 -> both("(%s + %s)", a, b, (x, y) -> x.add(y, DIGITS));
      case 1 -> both("(%s*%s)", a, b, (x, y) -> x.multiply(y, DIGITS));
      case 2 -> both("(%s/%s)", a, b, (x, y) -> x.divide(y, DIGITS));
      case 3 ->
          both(
              "exp(-%s/%s)",
              a, b, (x, y) -> BigDecimalMath.exp(x.divide(y, DIGITS).negate(), DIGITS));
      case 4 -> both("(%s^-%s)", a, b, (x, y) -> BigDecimalMath.pow(x, y.negate(), DIGITS));
      case 5 -> both("sqrt(%s)", a, b, (x, _) -> x.sqrt(DIGITS));
      case 6 ->
          both("log(2 + %s)", a, b, (x, _) -> BigDecimalMath.log(BigDecimal.TWO.add(x), DIGITS));
      case 7 ->
          both("(2 + cos(%s))", a, b, (x, _) -> BigDecimal.TWO.add(BigDecimalMath.cos(x, DIGITS)));
      default -> both("(%s^2)", a, b, (x, _) -> x.multiply(x, DIGITS));
    };
  }

  private static Positive both(
      String form, Positive a, Positive b, BinaryOperator<BigDecimal> value) {
    return new Positive(
        p -> form.formatted(a.text.apply(p), b.text.apply(p)),
        p -> value.apply(a.value.apply(p), b.value.apply(p)));
  }

  @Property(seed = "21", tries = 60, shrinking = ShrinkingMode.OFF)
  void theChangeOfAnyFormulaAgreesWithManyDigits(@ForAll long seed) {
    var random = new Random(seed);
    Positive formula = positive(random, 1 + random.nextInt(3));
    String difference = formula.text.apply("P(n)") + " - " + formula.text.apply("0");
    BigDecimal atZero = formula.value.apply(BigDecimal.ZERO);
    for (double rare : new double[] {0x1p-3, 0x1p-20, 0x1p-45, 0x1p-150}) {
      BigDecimal expected = formula.value.apply(new BigDecimal(rare)).subtract(atZero, DIGITS);
      assertEquals(
          expected.doubleValue(),
          value("P(n+1) = " + difference + " init P = " + new BigDecimal(rare), 1).toDouble(),
          1e-8 * Math.abs(expected.doubleValue()) + 1e-140,
          difference + " at " + rare);
    }
  }
}

package org.lagoon.tests.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.Models.assertClose;
import static org.lagoon.tests.Models.errors;
import static org.lagoon.tests.Models.only;
import static org.lagoon.tests.Models.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;
import org.lagoon.tests.cli.CommandResult;

class ContinuousTest {
  private static final String HUTCHINSON = "x'(t) = x(t)*(1 - x(t - 0.5)) init x = 0.2";

  /** The recurrence of Liu and Liu (1.7) to (1.9), written out by itself. */
  @Test
  void aDelayAnIntegralAndAHistoryAreDiscretisedAsInThePaper() {
    double[] run =
        values(
            """
        step 0.1
        x'(t) = x(t) * (1 + sin(t) - x(t - 0.3) - integral(s = 0..0.7, 0.2*exp(-s)*x(t-s)))
        init x = 1 + t/2, x(-0.2) = 3
        """,
            60);
    var x = new HashMap<Integer, Double>();
    for (int n = -7; n <= 0; n++) {
      x.put(n, n == -2 ? 3 : 1 + 0.05 * n);
    }
    for (int n = 0; n < 60; n++) {
      double sum = 0;
      for (int r = 0; r <= 7; r++) {
        sum += 0.2 * Math.exp(-0.1 * r) * x.get(n - r);
      }
      x.put(n + 1, x.get(n) * Math.exp(0.1 * (1 + Math.sin(0.1 * n) - x.get(n - 3) - 0.1 * sum)));
      assertClose(x.get(n + 1), run[n]);
    }
  }

  /** The logistic equation has the solution 1/(1 + 9 exp(-t)) from 0.1. */
  @Test
  void theErrorFallsInProportionToTheStep() {
    double truth = 1 / (1 + 9 * Math.exp(-3));
    String logistic = " x'(t) = x(t)*(1 - x(t)) init x = 0.1";
    double coarse = values("step 0.01" + logistic, 300)[299] - truth;
    double fine = values("step 0.001" + logistic, 3000)[2999] - truth;
    assertEquals(10, coarse / fine, 0.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.1  | x(t - 0.3)                            | 3
      0.1  | x(t - 0.39)                           | 3
      0.1  | x(t - 0.05)                           | 0
      0.1  | x(t - 0.15 - 0.15)                    | 3
      0.1  | x(-0.7 + t)                           | 7
      0.1  | x(t - 1 + 0.25)                       | 7
      0.1  | x((2*t - 0.7)/2)                      | 3
      0.1  | late(t - 0.15)                        | 3
      1/12 | x(t - 1)                              | 12
      1    | x(t - 2.5)                            | 2
      0.5  | x(t - 1 - sin(t)^2)                   | 4
      0.1  | integral(s = 0..0.3, x(t - s))        | 3
      0.1  | integral(s = 0..0.3, x(t - s - 0.25)) | 5
      0.1  | integral(s = 0..0.3, x(t - 2*s))      | 6
      """)
  void aDelayIsRoundedDownToWholeStepsExactly(String step, String rate, int lag) {
    Instance instance =
        Models.instance("let late(u) = x(u - 0.15) step " + step + " x'(t) = x(t)*" + rate);
    assertEquals(lag, instance.reaches().getFirst().longestLag());
  }

  /** From x = 2 and y = 3, each has the growth rate given. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x(t)                                   | 1
      0                                      | 0
      -x(t)                                  | -1
      -x(t)*y(t)                             | -3
      0.5*x(t)*(1 - x(t)/4)                  | 0.25
      (1 - y(t))*x(t)                        | -2
      x(t)/y(t)*6                            | 2
      4*x(t) - x(t)*y(t) - x(t)^2 + x(t)^3   | 3
      x(t) - holling2(x(t), 1, 1)*y(t)       | 0
      if(y(t) > 1, 5*x(t), -x(t))            | 5
      integral(s = 0..1, x(t)*y(t - s))      | 4.5
      """)
  void theFactorMayStandAnywhereInEachTerm(String change, double rate) {
    assertClose(
        2 * Math.exp(0.5 * rate),
        values("step 0.5 x'(t) = " + change + " y'(t) = 0 init x = 2, y = 3", 1)[0]);
  }

  /** The part between « and » is what the diagnostic must mark. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      E221 | «x»'(t) = x(t)                                         | needs a step
      E221 | step «0» x'(t) = x(t)*x(t - 1)                         | above 0
      E221 | step «-0.1» x'(t) = x(t)                               | -0.1
      E221 | step «t» x'(t) = x(t)                                  | not on time
      E221 | step «x(t)» x'(t) = x(t)                               | a variable
      E221 | step «integral(s = 0..1, s)» x'(t) = x(t)              | integral
      E203 | step «h» param h = integral(s = 0..1, s) x'(t) = x(t)  | itself
      E202 | step 1 «step 2» x'(t) = x(t)                           | already has a step
      E220 | «step 1» x(n+1) = x(n)                                 | difference equations
      E220 | step 1 x'(t) = x(t) «y»(n+1) = y(n)                    | the first is a differential
      E220 | x(n+1) = «integral»(s = 0..1, x(n-s))                  | continuous time
      E223 | step 1 x'(t) = x(t)*integral(s = «1»..2, x(t-s))       | starts at 0
      E223 | step 1 x'(t) = x(t)*«integral(s = 0..-1, s)»           | below 0
      E223 | step 1 x'(t) = x(t)*«integral(s = 0..t, s)»            | bound
      E223 | step 1 x'(t) = x(t)*«integral(s = 0..x(t), s)»         | not on a variable
      E205 | step 0.1 x'(t) = x(t)*«x(t + 0.01)»                    | time t and earlier
      E404 | step 1e-6 x'(t) = x(t)*x(t - «1»)                      | 1000000 steps
      E405 | step 1e-9 x'(t) = x(t)*«integral(s = 0..1, s)»         | terms
      E302 | step 0.1 x'(t) = x(t) init «x(-0.25) = 1»              | -0.1, -0.2 and so on, not at -0.25
      E301 | step 0.5 x'(t) = x(t)*x(t - 1) «init x(0) = 1»         | x(-1), x(-0.5)
      E106 | step 1 x'(t) = x(t)*x«'»(t)                            | left side
      E108 | step 1;«x'(t+1)» = x(t)                                | x'(t)
      E101 | step 1 x'(t) = x(t)*integral(s«,» 1)                   | integral(s = 0..tau, term)
      E101 | «step»;x'(t) = x(t)                                    | step 0.1
      """)
  void aMistakeHasItsCodeItsPlaceAndItsWords(String code, String marked, String words) {
    Diagnostic found = only(marked.replaceAll("[«»]", "").replace(';', '\n'));
    assertEquals(code, found.code().id(), found::toString);
    assertEquals(
        new Span(marked.indexOf('«'), marked.indexOf('»') - 1), found.span(), found::toString);
    assertTrue((found.message() + found.hint()).contains(words), found::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      x'(t) = x(t)                         | step 0.1;x'(t) = x(t)
      step = 0.5;x'(t) = x(t)              | step 0.5;x'(t) = x(t)
      step 1;x' = x(t)                     | step 1;x'(t) = x(t)
      step 1;dx/dt = x(t)                  | step 1;x'(t) = x(t)
      step 1;x'(t) = x                     | step 1;x'(t) = x(t)
      x(n+1) = integral(s = 0..1, x(n-s))  | x(n+1) = sum(s = 0..1, x(n-s))
      """)
  void theFirstFixMendsTheModel(String before, String after) {
    String text = before.replace(';', '\n');
    String mended = Replacement.apply(text, only(text).fixes().getFirst().edits());
    assertEquals(after.replace(';', '\n'), mended);
    assertEquals(List.of(), errors(mended));
  }

  @Test
  void aPastedPrimeAndAStepThatIsAParameterChangeNothing() {
    double[] plain = values("step 0.1 " + HUTCHINSON, 30);
    assertArrayEquals(plain, values("step 0.1 " + HUTCHINSON.replace('\'', '′'), 30));
    assertArrayEquals(plain, values(HUTCHINSON + " step h param h = 1/10", 30));
  }

  @Test
  void aParameterMayBeAnIntegralWhoseStepIsDeclaredLater() {
    assertClose(
        Math.exp(0.5 * 0.75),
        values("param r = integral(s = 0..1, s), h = 0.5 step h x'(t) = r*x(t) init x = 1", 1)[0]);
  }

  @Test
  void everyResultSaysThatItIsOfTheDifferenceSystem(@TempDir Path folder) throws IOException {
    Path model =
        Files.writeString(folder.resolve("m.lag"), "param n = 1 step 0.25 " + HUTCHINSON + "*n");
    String sentence = "discretised with step 0.25, so t = 0.25*k";
    CommandResult run = CommandResult.of("run", model, "--steps", 1);
    assertTrue(run.result().startsWith("k,x\n0,0.2\n1,"), run.out());
    assertTrue(run.err().contains(sentence), run.err());
    assertTrue(
        CommandResult.of("check", model, "--report", folder.resolve("r.html"))
            .result()
            .contains(sentence));
    assertTrue(Files.readString(folder.resolve("r.html")).contains("discretised with step 0.25"));
    assertTrue(CommandResult.of("check", model, "--json").result().contains("\"step\":0.25,"));
    assertTrue(CommandResult.of("export", model, "--to", "latex").result().contains(sentence));
    assertTrue(
        CommandResult.of("export", Checkout.file("examples/hutchinson.lag"), "--to", "latex")
            .result()
            .contains("\\lfloor {\\tau}/0.1\\rfloor"));
    assertTrue(CommandResult.of("sweep", model, "--vary", "n=1:2:2").err().contains("discretised"));
  }

  @Test
  void aSweepOverTheStepAndTheDelayAgreesWithTheirRecurrence(@TempDir Path folder)
      throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.lag"),
            "param h = 1, tau = 1 step h x'(t) = x(t)*(1 - x(t - tau)) init x = 0.2");
    List<String> rows =
        CommandResult.of(
                "sweep",
                model,
                "--vary",
                "h=0.1:0.3:3",
                "--vary",
                "tau=0.3:0.6:2",
                "--steps",
                20,
                "--measure",
                "final")
            .result()
            .lines()
            .skip(1)
            .toList();
    int[] lags = {3, 6, 1, 3, 1, 2};
    for (int point = 0; point < lags.length; point++) {
      double[] x = new double[21];
      x[0] = 0.2;
      int tenths = 1 + point / 2;
      for (int n = 0; n < 20; n++) {
        x[n + 1] = x[n] * Math.exp(0.1 * tenths * (1 - x[Math.max(0, n - lags[point])]));
      }
      assertClose(x[20], Double.parseDouble(rows.get(point).split(",", -1)[2]));
    }
  }

  /** One step from 0.2 gives 0.2*exp(0.8*h). */
  @ParameterizedTest
  @CsvSource({"h=-1:1:3, 2", "h=1:-1:3, 0"})
  void aSweptStepMustBeAboveZeroAtEachPoint(String range, int valid, @TempDir Path folder)
      throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.lag"), "param h = 1 step h x'(t) = x(t)*(1 - x(t)) init x = 0.2");
    List<String> rows =
        CommandResult.of("sweep", model, "--vary", range, "--steps", 1, "--measure", "final")
            .result()
            .lines()
            .skip(1)
            .toList();
    assertClose(0.2 * Math.exp(0.8), Double.parseDouble(rows.get(valid).split(",", -1)[1]));
    assertEquals(List.of("0,,invalid", "-1,,invalid"), List.of(rows.get(1), rows.get(2 - valid)));
  }

  @Test
  void aRoundedStepNeverLosesAStepOfTheDelay() {
    for (int parts = 2; parts < 40; parts++) {
      String text =
          "param tau = log(3) step tau/" + parts + " x'(t) = x(t)*x(t - tau) init x = 1, x(0) = 2";
      if (errors(text).isEmpty()) {
        assertEquals(parts, Models.instance(text).reaches().getFirst().longestLag());
      } else {
        assertTrue(
            only(text).message().contains("tau reaches " + parts + " steps"), only(text)::toString);
      }
    }
  }
}

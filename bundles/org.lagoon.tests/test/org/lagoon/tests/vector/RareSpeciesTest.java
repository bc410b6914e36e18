package org.lagoon.tests.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.sweep.Measure;
import org.lagoon.tests.Models;

class RareSpeciesTest {
  /** With a below 1 the species dies out, at the rate a. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a - a*exp(-x(n))",
        "a*log(1 + x(n))",
        "a*(1 - 1/(1 + x(n)))",
        "1 - (1 + a*x(n)/2.5)^-2.5",
        "(1 - (0.3 + 0.7*exp(-a*x(n))))/0.7",
        "1 - exp(-1)^(a*x(n))",
        "sqrt(1 + 2*a*x(n)) - 1",
        "-log(1/(1 + a*x(n)))",
        "a*(1 - max(0, 1 - x(n)))"
      })
  void aSpeciesDeclinesAtItsRateInAnySpelling(String formula) throws IOException {
    String model = "param a = 0.5; x(n+1) = " + formula + "; init x = 1e-30";
    List<SweepFixture.Outcome> finals =
        SweepFixture.run(SweepFixture.plan(model, "a=0.1:0.9:9", 3000, 1, Measure.FINAL));
    List<SweepFixture.Outcome> exponents =
        SweepFixture.run(SweepFixture.plan(model, "a=0.1:0.9:9", 1000, 500, Measure.LYAPUNOV));
    for (int point = 0; point < 9; point++) {
      double rate = Math.log(0.1 * (point + 1));
      assertEquals(
          Math.log(1e-30) + 3000 * rate,
          finals.get(point).values().getFirst().log().toDouble(),
          1e-8);
      assertEquals(rate, exponents.get(point).first(), 1e-9);
    }
  }

  @Test
  void aDifferenceThatCancelsAtOnePointOnlyKeepsItsDigitsThere() throws IOException {
    String model = "param c = 2; x(n+1) = 0.75*(c - exp(-x(n))); init x = 1e-12";
    Wide last =
        SweepFixture.run(SweepFixture.plan(model, "c=1:2:5", 200, 1, Measure.FINAL))
            .getFirst()
            .values()
            .getFirst();
    assertEquals(Math.log(1e-12) + 200 * Math.log(0.75), last.log().toDouble(), 1e-9);
  }

  @Test
  void aDifferenceOfSecondOrderKeepsItsDigits() throws IOException {
    String model = "param a = 1; x(n+1) = 2*a*(exp(x(n)) - 1 - x(n))/x(n); init x = 1e-12";
    Wide last =
        SweepFixture.run(SweepFixture.plan(model, "a=0.5:0.6:2", 50, 1, Measure.FINAL))
            .getFirst()
            .values()
            .getFirst();
    assertEquals(Math.log(1e-12) + 50 * Math.log(0.5), last.log().toDouble(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      if(x(n)^4 > 0, a, 0)                    | 1e-100 | 1
      if(x(n)*x(n)*x(n)*x(n) == 0, 0, a)      | 1e-100 | 1
      if(x(n)^4 < x(n)^5, 0, a)               | 1e-100 | 1
      if(x(n)*exp(-800 - n) > 0, a, 0)        | 1      | 1
      if(x(n) < exp(-800 - n), a, 0)          | 0      | 1
      a*ceil(x(n)^4)                          | 1e-100 | 1
      a*floor(-x(n)^4)                        | 1e-100 | -1
      a*floor(2^x(n))                         | 3      | 8
      a*ceil(10^x(n))                         | 2      | 100
      a*floor(x(n)^(1/3))                     | 27     | 3
      a*floor(log(x(n))/log(2))               | 8      | 3
      a*mod(3^x(n), 3)                        | 4      | 0
      if(5^x(n) >= 125, a, 0)                 | 3      | 1
      """)
  void whatIsComparedOrRoundedIsWhatARunHas(String formula, String start, double expected)
      throws IOException {
    String model = "param a = 1; y(n+1) = " + formula + "; x(n+1) = x(n); init y = 7, x = " + start;
    assertEquals(expected, Models.value(model.replace(';', '\n'), 2).toDouble());
    assertEquals(
        2 * expected,
        SweepFixture.run(SweepFixture.plan(model, "a=2:3:9", 2, 1, Measure.FINAL))
            .getFirst()
            .first());
    SweepFixture.assertAgreesWithRuns(model, "a=1:2:9", 1, 0);
  }
}

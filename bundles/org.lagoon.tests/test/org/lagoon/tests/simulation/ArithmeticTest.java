package org.lagoon.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.Models.assertClose;
import static org.lagoon.tests.Models.stop;
import static org.lagoon.tests.Models.value;
import static org.lagoon.tests.Models.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.diagnostic.Diagnostic;

class ArithmeticTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      if(sin(pi*n) > 0, 1, 0)               | 0
      if(sin(w*n*6) != 0, 1, 0)             | 0
      if(cos(pi*n + pi/2) < 0, 1, 0)        | 0
      if(0.1*n*3 == 0.3*n, 1, 0)            | 1
      if(sin(w + 2*pi*n) >= 0.5, 1, 0)      | 1
      sin(pi*n)*1e20                        | 0
      floor(0.3/0.1) + 0*x(n)               | 3
      floor(0.1*(10*n + 30)) - n            | 3
      ceil((n + 1)*0.7/0.1) - 7*n           | 7
      mod(0.3*n, 0.1)                       | 0
      sum(l = 1..0.3/0.1, 1) + 0*w          | 3
      (-1)^(0.1*n*20)                       | 1
      """)
  void decimalsAndAnglesAreExactAtEveryStep(String formula, double expected) {
    for (double value : values("param w = pi/6 x(n+1) = " + formula + " init x = 0", 1000)) {
      assertEquals(expected, value);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n)*exp(-10)",
        "exp(-10)*x(n)",
        "x(n)/exp(10)",
        "exp(log(x(n)) - 10)",
        "x(n)*exp(-10)/(1 + x(n)^9)",
        "sqrt(x(n)^2*exp(-20))",
        "(1 - exp(-x(n)))*exp(-10)",
        "max(0, tanh(x(n)))*exp(-10)",
        "sum(l = 1..2, x(n)/2)*exp(-10)",
        "if(x(n) > 0, x(n)*exp(-10), 1)",
        "x(n)*x(n)*x(n)*exp(-10)/x(n)/x(n)"
      })
  void aPopulationNeverDiesOfUnderflow(String next) {
    assertClose(
        Math.log(1e-20) - 10_000,
        value("x(n+1) = " + next + " init x = 1e-20", 1000).log().toDouble());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, -0.25, 0})
  void aValueComesBackFromTheDepthsWithItsSign(double start) {
    assertClose(
        start, value("x(n+1) = x(n)*exp(if(n < 50, -900, 900)) init x = " + start, 100).toDouble());
  }

  @Test
  void twoTinyValuesHaveAnOrdinaryRatioAndLogarithm() {
    String tiny =
        " x(n+1) = x(n)*exp(-500) y(n+1) = y(n)*exp(-500) init x = 3e-500, y = 1e-500, z = 0";
    assertClose(0.75, value("z(n+1) = x(n)/(x(n) + y(n))" + tiny, 20).toDouble());
    assertClose(-500 * Math.log(10) - 500 * 19, value("z(n+1) = log(y(n))" + tiny, 20).toDouble());
    assertClose(-1000, value("z(n+1) = log(x(n)/x(n-2))" + tiny, 20).toDouble());
  }

  @Test
  void anOverflowOnTheWayToAnOrdinaryValueIsNoStop() {
    assertClose(Math.E, value("x(n+1) = exp(1000*x(n))/exp(999*x(n)) init x = 1", 1).toDouble());
    assertEquals(0, value("x(n+1) = 1/(1 + exp(1000*x(n))) init x = 1", 1).toDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 + sqrt(2 - n)           | E501 | 4    | sqrt(2 - n)
      (n - 1)/(n - 1)           | E501 | 2    | (n - 1)/(n - 1)
      log(-x(n))                | E501 | 1    | log(-x(n))
      (-x(n))^0.5               | E501 | 1    | (-x(n))^0.5
      mod(1, x(n) - 1)          | E501 | 1    | mod(1, x(n) - 1)
      cycle(n/2, 1, 2)          | E501 | 2    | cycle(n/2, 1, 2)
      min(1, sqrt(-x(n)))       | E501 | 1    | sqrt(-x(n))
      if(sqrt(-x(n)) > 0, 1, 2) | E501 | 1    | sqrt(-x(n))
      0*sqrt(-x(n))             | E501 | 1    | sqrt(-x(n))
      sqrt(-x(n))^0             | E501 | 1    | sqrt(-x(n))
      exp(-1/(x(n) - 1))        | E502 | 1    | -1/(x(n) - 1)
      1/(1/(x(n) - 1))          | E502 | 1    | 1/(x(n) - 1)
      1/(0.1*n - 0.3)           | E502 | 4    | 1/(0.1*n - 0.3)
      1/sin(pi*(n + 1))         | E502 | 1    | 1/sin(pi*(n + 1))
      tan(pi*n/2)               | E502 | 2    | tan(pi*n/2)
      log(x(n) - 1)             | E502 | 1    | log(x(n) - 1)
      2*x(n)                    | E502 | 1024 | 2*x(n)
      """)
  void aStopNamesTheStepTheVariableAndTheSubexpression(
      String next, String code, int step, String part) {
    String text = "y(n+1) = 1 x(n+1) = " + next + " init x = 1, y = 1";
    Diagnostic stop = stop(text);
    assertEquals(code, stop.code().id());
    assertEquals(part, stop.span().in(text));
    assertTrue(stop.message().contains("step " + step + ": x(" + step + ")"), stop.message());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(x(n) > 5, sqrt(-x(n)), 1)",
        "if(n > 0 and 1/n > 2, 0, 1)",
        "if(n == 0 or 1/n > 0, 1, 0)",
        "cycle(2*n, x(n), 1/0)"
      })
  void aBranchThatIsNotTakenCannotStopARun(String next) {
    assertArrayEquals(new double[] {1, 1}, values("x(n+1) = " + next + " init x = 1", 2));
  }
}

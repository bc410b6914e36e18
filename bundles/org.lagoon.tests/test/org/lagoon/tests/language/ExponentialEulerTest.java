package org.lagoon.tests.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.Models.assertClose;
import static org.lagoon.tests.Models.constant;
import static org.lagoon.tests.Models.instance;
import static org.lagoon.tests.Models.value;
import static org.lagoon.tests.Models.values;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.dsl.internal.printing.ModelPrinter;
import org.lagoon.tests.Checkout;

/** Differential equations whose terms lack the factor x(t). */
class ExponentialEulerTest {
  private static String model(double step, String change, double start) {
    return "param a = 2, zero = 0 step " + step + " x'(t) = " + change + " init x = " + start;
  }

  @ParameterizedTest
  @ValueSource(strings = {"6 - 2*x(t)", "a*(3 - x(t))", "-(x(t) - 3)/0.5", "6 - x(t) - x(t)"})
  void aLinearEquationIsSolvedExactly(String change) {
    assertClose(3 - 4 * Math.exp(-2 * 1.5), values(model(0.5, change, -1), 3)[2]);
  }

  @Test
  void aRateOfZeroLeavesTheOtherTerms() {
    assertClose(2.5, values(model(0.5, "1 - zero*x(t)", 1), 3)[2]);
  }

  /** Each has a closed form, here at t = 2. The first four start at 0 or pass through it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 - x(t)^2              | 0    | tanh(2)
          (1 - x(t))*(1 + x(t))   | -0.5 | tanh(2 - log(3)/2)
          exp(-x(t))              | -1   | log(2 + exp(-1))
          -x(t - 1)               | 1    | -0.5
          exp(-x(t)) - 1          | 1    | log(1 + (exp(1) - 1)*exp(-2))
          1/x(t)                  | 1    | sqrt(5)
          -x(t)^a                 | 1    | 1/3
          -x(t)^zero              | 1    | -1
          sqrt(x(t))              | 1    | 4
          -sqrt(x(t) - 1)         | 5    | 2
          1/(zero + x(t))         | 1    | sqrt(5)
          """)
  void theErrorIsOfTheFirstOrder(String change, double start, String solution) {
    double truth = constant(solution).toDouble();
    assertEquals(truth, values(model(0.01, change, start), 200)[199], 0.02);
    assertEquals(truth, values(model(0.001, change, start), 2000)[1999], 0.002);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "6 + x(t)*(1 - x(t))",
        "x(t - 9)*exp(3 - x(t - 9)) - x(t)",
        "exp(-x(t)) - exp(-3)",
        "log(3) - log(x(t))",
        "9 - x(t)^a"
      })
  void anEquilibriumStaysForALongStep(String change) {
    assertClose(3, values(model(4, change, 3), 1)[0]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.01 - 5*x(t)",
        "0.01 - 5*(1 - exp(-x(t)))",
        "5*exp(-x(t)) - 5",
        "0.01 - sqrt(x(t))",
        "0.01 - x(t)^a",
        "-min(5*x(t), 1)",
        "-if(x(t) > 0, 1, 0)",
        "-log(1 + x(t))",
        "(0.1 - x(t))*(1 + x(t))"
      })
  void aLossNeverTakesMoreThanThereIs(String change) {
    for (int time = 1; time <= 2; time++) {
      assertTrue(value(model(2, change, 1), time).toDouble() > 0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(t - 1)/(1 + x(t - 1)^10) - a*x(t)",
        "0.1 - (a - x(t))^a + sin(t)",
        "integral(s = 0..1, x(t - s) - x(t)) - if(t > 1, x(t), 0.5)"
      })
  void theDifferenceSystemReadsBack(String change) {
    String text = model(0.1, change, 1.5);
    assertArrayEquals(
        values(text, 12), values(ModelPrinter.of(instance(text), Optional.empty()), 12));
  }

  /** Against the classical Runge-Kutta method, with cubic Hermite values between its steps. */
  @Test
  void mackeyAndGlassConvergesToAnIndependentIntegration() throws IOException {
    double h = 0.05;
    int lag = 340;
    double[] x = new double[2001];
    double[] slope = new double[x.length];
    x[0] = 0.5;
    for (int n = 0; n + 1 < x.length; n++) {
      int m = n - lag;
      double first = m < 0 ? 0.5 : x[m];
      double last = m < 0 ? 0.5 : x[m + 1];
      double middle = m < 0 ? 0.5 : (first + last) / 2 + h * (slope[m] - slope[m + 1]) / 8;
      slope[n] = mackeyGlass(x[n], first);
      double k2 = mackeyGlass(x[n] + h / 2 * slope[n], middle);
      double k3 = mackeyGlass(x[n] + h / 2 * k2, middle);
      x[n + 1] = x[n] + h / 6 * (slope[n] + 2 * k2 + 2 * k3 + mackeyGlass(x[n] + h * k3, last));
    }
    String text = Checkout.text("examples/mackey-glass.lag");
    double coarse = values(text, 1000)[999] - x[2000];
    double fine = values(text.replace("step 0.1", "step 0.01"), 10_000)[9999] - x[2000];
    assertEquals(10, coarse / fine, 0.5);
  }

  private static double mackeyGlass(double now, double delayed) {
    return 0.2 * delayed / (1 + Math.pow(delayed, 10)) - 0.1 * now;
  }
}

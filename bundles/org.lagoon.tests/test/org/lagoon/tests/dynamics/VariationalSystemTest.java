package org.lagoon.tests.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.dynamics.Forcing;
import org.lagoon.simulator.internal.dynamics.VariationalSystem;
import org.lagoon.tests.Models;

class VariationalSystemTest {
  private static final String HISTORY =
      "\ninit x = 0.7 + 0.05*n + %s*(2 + n/7), y = 1.3 - 0.1*n - %s\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n)*exp(2 - x(n-1) - y(n)/x(n))",
        "log(x(n)) + log10(y(n-2)) - sqrt(x(n)*y(n))",
        "sin(x(n)) * cos(y(n)) + tan(x(n-1)) - tanh(-y(n))",
        "x(n)^2 + x(n)^3 + y(n)^0.5 + x(n)^y(n) + 2^x(n) + x(n)^0 + x(n)^1 + y(n)^(-2)",
        "abs(x(n) - y(n)) + abs(x(n)) + min(x(n), y(n)) + 3*max(x(n), y(n))",
        "floor(3*x(n)) + ceil(y(n)) + mod(5*x(n), y(n))",
        "if(x(n) < y(n), x(n)^2, y(n)) + if(x(n) > y(n), x(n), 2*y(n))",
        "1 - exp(-x(n - mod(n + 2, 3)))",
        "x(n) * sum(l = 0..3, y(n-l)^2 / (1 + l))",
        "cycle(n + 1, x(n), y(n)^2, 3)"
      })
  void aTangentIsTheLimitOfDifferenceQuotients(String formula) {
    String model = "x(n+1) = " + formula + "\ny(n+1) = y(n)";
    double quotient =
        (Models.value(model + HISTORY.formatted("1e-6", "1e-6"), 1).toDouble()
                - Models.value(model + HISTORY.formatted("(-1e-6)", "(-1e-6)"), 1).toDouble())
            / 2e-6;
    // The tangents take their reach and history from two variables of the same shape.
    Instance doubled =
        Models.instance(
            """
            x(n+1) = x(n-3) + x(n-2) + x(n-1)
            y(n+1) = y(n-3) + y(n-2) + y(n-1)
            u(n+1) = u(n-3) + u(n-2) + u(n-1)
            v(n+1) = v(n-3) + v(n-2) + v(n-1)
            init x = 0.7 + 0.05*n, y = 1.3 - 0.1*n, u = 2 + n/7, v = -1
            """);
    DifferenceSystem tangents = VariationalSystem.of(Models.instance(model).system());
    var instance = new Instance(tangents, List.of(), Set.of(), doubled.reaches(), List.of());
    Run run = new Simulator().start(instance, doubled.starts().getFirst());
    run.advance();
    assertEquals(quotient, run.value(2).toDouble(), 1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x(n-3)/2; 1",
        "x(n)*(2 + sin(pi*n/2)) + cos(2*pi*n/3); 12",
        "x(n - mod(n, 5)); 5",
        "sum(l = 0..mod(n, 3), x(n-l)); 3",
        "sum(s = n-2..n, x(s)*cos(pi*s)); 2",
        "cycle(n, x(n), 2*x(n), 1); 3",
        "x(n)*(1 + 0*sin(n)); 1",
        "x(n)*sin(n); 0",
        "x(n) + 1/(n + 1); 0",
        "sum(s = n-2..n, s*x(s)); 0",
        "if(n < 10, x(n), x(n-1)); 0"
      })
  void theForcingHasThePeriodOfAllItsParts(String formula, long period) {
    Instance instance = Models.instance("x(n+1) = " + formula);
    assertEquals(period, Forcing.period(instance.system(), instance.parameters()).orElse(0));
  }
}

package org.lagoon.tests.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.kernel.KernelCompiler;
import org.lagoon.simulator.internal.kernel.VectorSupport;
import org.lagoon.simulator.internal.sweep.Measure;
import org.lagoon.simulator.internal.sweep.SweepEngine;
import org.lagoon.simulator.internal.sweep.SweepPlan;

class AgreementTest {
  private static final SweepEngine NARROW =
      new SweepEngine(new Simulator(), KernelCompiler.Mode.NARROW);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      liu-liu-2011         | growth=0.3:1.2:11 M=0:1:2
      wu-li-2013           | d=3:5:7 R=0.3:0.6:4
      du-li-2014           | K=0.9:1.1:3 γ=1:2:3
      du-li-counterexample | K=0.05:100:9
      periodic-competition | lag=0:1:2
      ricker               | r=0.1:0.2:5 lag=0:5:6
      ricker               | lag=0:3:4 r=0.1:0.2:9
      henon                | a=0.1:0.3:5 b=-0.3:0.3:4
      beverton-holt        | growth=0.5:4:9
      blowflies            | eggs=0.1:2:9 lag=1:4:2
      host-parasitoid      | c=0.5:2.2:9
      two-stages           | births=0.2:3:9
      """)
  void examplesAgreeWithRuns(String model, String varied) throws IOException {
    SweepFixture.assertAgreesWithRuns(model, varied, 300, 1e-10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a*tanh(x(n)) + log(1 + x(n-1)) + log10(2 + x(n))",
        "a*atan(x(n)) + atan2(x(n-1), a - 1)/9 + log1p(x(n))/4 - expm1(-a*x(n))/3",
        "1 + sinh(a*x(n)/9)/2 + 1/cosh(x(n-1)) + lgamma(a + x(n))/9",
        "2 + sign(sin(pi*n*a*10))/2 + sign(x(n) - 2.01)/4 + sign(a - 0.3)/8",
        "sqrt(a + x(n)) + x(n)^-2/10 + x(n-1)^a/9 + 2^-x(n)",
        "1 + a*sin(x(n)) + cos(a*n)/3 + tan(x(n)/9)/2",
        "min(a, x(n)) + max(0.3, x(n-2)/3) + abs(a - x(n))/4",
        "if(x(n) > a and not x(n-1) >= 3 or x(n) == 7, 0.4, 1.7) + if(x(n) <= 1, a, 0.1)",
        "floor(x(n)*49/49) + ceil(a)/8 + mod(x(n), 0.75)/7 - floor(x(n))",
        "if(mod(n, 10*a) < 1, 2, x(n)/2) + cycle(n, a, x(n-1)/3, 0)",
        "if(sin(pi*n*a*10) > 0, 9, 1) + x(n - mod(n, 3))/2",
        "1 + sum(l = 0..mod(n, 4), a*x(n-l)/9) + sum(s = n-2..n, sum(j = 1..2, x(s)/(20*j)))",
        "1 + sum(l = 1..10*a, x(n-l)/(9*l)) + sum(l = 1..3, a^l*sin(l*n))/9",
        "if(n >= 3, x(n - min(n, 3))/2, 1) + exp(-n)*a + 1/(n + a)",
        "0.1 + rogers(x(n), a, 0.5) + holling3(x(n-1), a, 1)/2 + ivlev(x(n), 0.3, a)",
        "1 + cycle(floor(x(n)), 0.3, a, 0.1)",
        "1 + if(a > 0.45, x(n-9), x(n))/2",
        "x(n) + sum(j = n..n, floor(a*j) + if(sin(pi*j*a*10) > 0, 1, 0))",
        "0.1 + if(mod(n, 2) < floor(a), x(n + 8) + x(n + 1), a*x(n))",
        "3*x(n)*abs(sin(pi*(n + 1)/(100*a)))/(1 + x(n))",
        "x(n)*(2 + a)*(1 - x(n)/3)*cos(pi*n*a/18)^2"
      })
  void everyConstructAgreesWithRuns(String formula) throws IOException {
    SweepFixture.assertAgreesWithRuns(
        "param a = 0.5; x(n+1) = " + formula + "; init x = 1 + a", "a=0.1:0.9:9", 200, 1e-11);
  }

  /** These fall far below 1e-308, and some come back. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n+1) = x(n)*exp(1 - x(n) - y(n)); y(n+1) = y(n)*exp(-a*9 + x(n-1))",
        "x(n+1) = x(n)*exp(-a - y(n)); y(n+1) = y(n)*exp(-3*a + x(n))",
        "x(n+1) = x(n)*exp(if(n < 700, -3*a, 3*a + 0.2)*(1 - x(n))/2 - x(n)/9); y(n+1) = y(n)/2 + x(n)",
        "x(n+1) = x(n)*exp(if(n < 600, -1.5, 1.4) - a*x(n) - y(n)/9); y(n+1) = y(n)*exp(1 - y(n) - x(n)/9)",
        "x(n+1) = a*y(n)*exp(-y(n))/2; y(n+1) = x(n)/4 + y(n-2)/9",
        "x(n+1) = x(n)*exp(-a - 1); y(n+1) = 1 + x(n)^0.001",
        "x(n+1) = x(n)*exp(-a - 1); y(n+1) = 2*x(n)*y(n)/(x(n) + y(n))",
        "x(n+1) = x(n)*exp(-a - 1); y(n+1) = y(n)*exp(1 - y(n))*cycle(floor(n/1000), 1, x(n))",
        "x(n+1) = x(n)*exp(-a - 1) + if(n == 1200, 1, 0); y(n+1) = if(x(n) > 1e-200, 1, 2)",
        "x(n+1) = x(n)*exp(-a - 1); y(n+1) = x(n)*1e200 + y(n)/9",
        "x(n+1) = a*sinh(atan(x(n)))/4; y(n+1) = 1 + sign(x(n)*x(n)) + lgamma(x(n))/1000",
        "x(n+1) = x(n)*exp(-400*a); y(n+1) = 1 + 0*y(n)"
      })
  void nothingUnderflows(String equations) throws IOException {
    SweepFixture.assertAgreesWithRuns(
        "param a = 0.5; " + equations + "; init x = 0.5, y = 0.25", "a=0.3:0.9:9", 1500, 1e-8);
  }

  @Test
  void rickersMapComesBackFromFarBelowTheSmallestDouble() throws IOException {
    assertEquals(
        59.86,
        SweepFixture.run(SweepFixture.plan("ricker", "r=8:8:1", 138, 1, Measure.FINAL))
            .getFirst()
            .first(),
        0.005);
  }

  @ParameterizedTest
  @CsvSource({
    "liu-liu-2011, growth, 3.5",
    "ricker, r, 7",
    "henon, a, 1.4",
    "host-parasitoid, c, 0.1"
  })
  void aPointAloneHasTheBitsThatItHasAmongOthers(String model, String name, String value)
      throws IOException {
    String range = name + "=" + value + ":" + value + ":";
    assertEquals(
        SweepFixture.run(SweepFixture.plan(model, range + 20, 2000, 5, Measure.ORBIT)).getFirst(),
        SweepFixture.run(SweepFixture.plan(model, range + 1, 2000, 5, Measure.ORBIT)).getFirst());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n+1) = a*x(n) + exp(-800 - n); y(n+1) = y(n)",
        "x(n+1) = a*min(1, x(n) + y(n)^3*1e-20); y(n+1) = y(n)"
      })
  void whatFlowsIntoAnEmptyVariableDoesNotUnderflow(String equations) throws IOException {
    SweepFixture.assertAgreesWithRuns(
        "param a = 1; " + equations + "; init x = 0, y = 1e-110", "a=1:2:3", 1200, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"3", "10", "49"})
  void theLogisticMapEndsAtZeroFromItsCapacity(int capacity) throws IOException {
    String model = "param K = %s; x(n+1) = 2.5*x(n)*(1 - x(n)/K); init x = 1".formatted(capacity);
    SweepFixture.Outcome last =
        SweepFixture.run(SweepFixture.plan(model, "x=0:" + capacity + ":9", 1000, 1, Measure.FINAL))
            .getLast();
    assertEquals(List.of(Wide.of(0)), last.values());
  }

  @Test
  void aMapWithoutExponentialsHasTheBitsOfARunInChaos() throws IOException {
    SweepFixture.assertAgreesWithRuns("henon", "a=1.2:1.4:9", 1000, 0);
  }

  @Test
  void aConstantBelowTheSmallestDoubleIsKept() throws IOException {
    SweepFixture.assertAgreesWithRuns(
        "param a = 1; x(n+1) = x(n)/2 + a*1e-400; init x = 0", "a=1:2:3", 50, 1e-12);
  }

  @Test
  void aHistoryBelowTheSmallestDoubleIsKept() throws IOException {
    SweepFixture.assertAgreesWithRuns(
        "param a = 1; x(n+1) = x(n)*exp(1 - x(n)); init x = 10^-a", "a=100:400:7", 500, 1e-10);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      liu-liu-2011 | growth=0.3:3.5:300       | ORBIT
      ricker       | r=2:9:150 lag=0:1:2      | RANGE
      henon        | a=1:1.6:23 b=0.1:0.4:13  | LYAPUNOV
      wu-li-2013   | d=3:6:41 R=0.3:0.9:7     | ORBIT
      """)
  void chaosComesOutTheSameForAnyThreadsWithVectorsOrWithout(
      String model, String varied, Measure measure) throws IOException {
    assertTrue(VectorSupport.load());
    SweepPlan plan = SweepFixture.plan(model, varied, 400, 4, measure);
    List<SweepFixture.Outcome> expected = SweepFixture.run(SweepFixture.SCALAR, plan, 1);
    assertEquals(expected, SweepFixture.run(SweepFixture.SCALAR, plan, 7));
    assertEquals(
        expected,
        SweepFixture.run(new SweepEngine(new Simulator(), KernelCompiler.Mode.VECTOR), plan, 2));
    assertEquals(expected, SweepFixture.run(NARROW, plan, 2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(a - exp(x(n-1))) + exp(-x(n))*(1 + exp(-x(n)))",
        "0.1 + rogers(exp(-x(n)), a, 0.5) + exp(-x(n)) + x(n-1)^a",
        "x(n)*exp(-500*a)",
        "x(n)*exp(9*a*x(n))",
        "if(x(n) > 2, exp(-x(n)), exp(a*x(n)))"
      })
  void expInPartsHasTheBitsOfTheWhole(String formula) throws IOException {
    String model = "param a = 0.5; x(n+1) = " + formula + "; init x = 1 + a";
    SweepPlan plan = SweepFixture.plan(model, "a=0.1:0.9:19", 200, 3, Measure.ORBIT);
    assertEquals(SweepFixture.run(plan), SweepFixture.run(NARROW, plan, 1));
  }
}

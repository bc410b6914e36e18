package org.lagoon.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.Models.instance;
import static org.lagoon.tests.Models.read;
import static org.lagoon.tests.Models.start;
import static org.lagoon.tests.Models.value;
import static org.lagoon.tests.Models.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.tests.Models;

class CompilationTest {
  @Test
  void changingAParameterCompilesNothing() {
    ReadResult reading =
        read(
            """
        param r = 1, m = 0
        param twice = 2*r
        x(n+1) = twice*sum(l = 0..m, x(n-l))
        init x = r
        """);
    var simulator = new Simulator();
    for (int r = 1; r <= 3; r++) {
      Instance instance =
          reading
              .instantiate(Map.of("r", Real.whole(r), "m", Real.whole(r)))
              .instance()
              .orElseThrow();
      Run run = simulator.start(instance, instance.starts().getFirst());
      run.advance();
      assertEquals(2 * r * (r + 1) * r, run.value(0).toDouble());
    }
    assertEquals(1, simulator.compilations());
  }

  @Test
  void onlyAnEditOfAFormulaCompilesAgain() {
    var simulator = new Simulator();
    var counts = new ArrayList<Integer>();
    for (String text :
        List.of("param r = 1 x(n+1) = r", "param r = 2.5 x(n+1) = r", "param r = 1 x(n+1) = r*n")) {
      Instance instance = instance(text + " init x = 1");
      simulator.start(instance, instance.starts().getFirst());
      counts.add(simulator.compilations());
    }
    assertEquals(List.of(1, 1, 2), counts);
  }

  @Test
  void twoRunsOfOneModelShareNoState() {
    String text = "x(n+1) = x(n) + x(n-1) init x = 1";
    Run waiting = start(text);
    assertEquals(144, value(text, 10).toDouble());
    waiting.advance();
    assertEquals(2, waiting.value(0).toDouble());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class",
        "double",
        "null",
        "this",
        "_",
        "var",
        "Wide",
        "Real",
        "Exact",
        "Double",
        "Math",
        "Override",
        "StepFunction",
        "java",
        "org",
        "next",
        "pasts",
        "parameters",
        "n",
        "exp",
        "safe",
        "xNow",
        "α",
        "𝑥",
        "ǰ",
        "ﬁ",
        "变量",
        "x₁",
        "\ua7cb",
        "ɤ"
      })
  void anyNameCanStandAnywhereInGeneratedJava(String name) {
    for (String text :
        List.of(
            "model @ @(t+1) = 2*@(t) + floor(t/2) init @ = 3",
            "param @ = 2 x(t+1) = @*x(t) + cycle(t, 0, x(t)) init x = 3",
            "let @(t) = 2*x(t) x(t+1) = @(t) + sum(@ = 0..1, @*t) init x = 3")) {
      assertEquals(6, values(text.replace("@", name), 1)[0], text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".lag",
        "1st.lag",
        "my model (2).lag",
        "a*/b\"\n.lag",
        "\\u000a.lag",
        "ß.lag",
        "🐇.lag",
        "class"
      })
  void anyFileNameGivesAClassName(String file) {
    Instance instance =
        new ModelReader()
            .read(new SourceText(file, "x(n+1) = 2 init x = 1"))
            .instantiate(Map.of())
            .instance()
            .orElseThrow();
    Run run = new Simulator().start(instance, instance.starts().getFirst());
    run.advance();
    assertEquals(2, run.value(0).toDouble());
  }

  @Test
  void aModelStillRunsRightlyAfterAnInterruptedCompilation() {
    var simulator = new Simulator();
    Instance instance = Models.instance("x(n+1) = x(n) + 2 init x = 1");
    Thread.currentThread().interrupt();
    assertThrows(
        CancellationException.class, () -> simulator.start(instance, instance.starts().getFirst()));
    assertTrue(Thread.interrupted());
    Run run = simulator.start(instance, instance.starts().getFirst());
    run.advance();
    assertEquals(3, run.value(0).toDouble());
  }
}

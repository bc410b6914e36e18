package org.lagoon.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.dsl.internal.printing.ModelPrinter;
import org.lagoon.simulator.internal.generator.JavaSource;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;
import org.lagoon.tests.cli.CommandResult;

/** What {@code export --to lag} prints reads back as the same system. */
class ModelTextTest {
  private static String printed(String text) {
    return ModelPrinter.of(Models.instance(text), Optional.empty());
  }

  @Tag("slow")
  @Property(seed = "15", tries = 150, shrinking = ShrinkingMode.OFF)
  void aRandomModelGivesTheSameStepFunction(@ForAll long seed) {
    String text = new RandomModel(seed).text();
    assertEquals(code(text), code(printed(text)), text);
  }

  private static String code(String text) {
    return JavaSource.of(Models.instance(text).system()).text();
  }

  @Test
  void aContinuousModelIsShownAsItsDifferenceSystem() {
    assertEquals(
        """
        // Discretised with step 0.1: t = 0.1*n.
        model test

        x(n+1) = x(n)*exp(0.1*(1 - x(n - 5) - 0.1*sum(s = 0..10, 0.2*exp(-(0.1*s))*x(n - s))))

        init x = 1 + 0.1*n, x(-2) = 3
        """,
        printed(
            """
        step 0.1
        x'(t) = x(t) * (1 - x(t - 0.5) - integral(s = 0..1, 0.2*exp(-s)*x(t-s)))
        init x = 1 + t, x(-0.2) = 3
        """));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "step 1 let g(t) = x(t - 0.5) x'(t) = x(t)*(1 - g(t - 0.7))",
        "step 0.5 let g(t) = x(t - 0.2) let c = g(t - 1) x'(t) = x(t)*(1 - c)",
        "step 1 let total(t) = integral(s = 0..t, 0.1) x'(t) = x(t)*total(2.5)",
        "step pi/10 let late(u) = x(u - 0.5) x'(t) = x(t)*(1 - late(t))",
        "step 1/3 param n = 2, k = 1 x'(t) = x(t)*(k - x(t - n))",
        "step 0.5 param exp = 2, floor = 1 x'(t) = x(t)*(1 - x(t - exp)/floor)",
        "step 0.5 param l = 2 let f(u) = x(t)*sum(l = 0..1, l*u) x'(t) = -f(l*x(t))",
        "param log = 2, pi = 3 x(n+1) = ln(log + π*pi + x(n))",
        "x(n+1) = (-1)^n*2^-1^2 - -x(n) - (1 - x(n)) + (2^3)^.5 + sum(l = 0...5*2, l)",
        "x(n+1) = if(not (n > 1 or n < 0) and (n == 0 or n != 5), min(1, 2, x(n)), mod(mod(n, 5), 3))"
      })
  void namesAndBracketsKeepTheirMeaning(String equations) {
    String text = equations + " init x = 0.5 + " + (equations.contains("'") ? "t" : "n") + "/9";
    assertArrayEquals(Models.values(text, 20), Models.values(printed(text), 20), printed(text));
  }

  @Test
  void everyExampleRunsTheSameFromAnotherFolder(@TempDir Path folder) throws IOException {
    for (String name : Checkout.examples()) {
      Path example = Checkout.file("examples/" + name);
      CommandResult.of("export", example, "--to", "lag", "--out", folder.resolve(name)).result();
      assertEquals(
          CommandResult.of("run", example).result(),
          CommandResult.of("run", folder.resolve(name)).result(),
          name);
    }
  }

  @ParameterizedTest
  @CsvSource({"2.50, 2.5", "-1/3, -1/3", "pi/6, 1/6*pi", "1+sqrt(2), 1 + sqrt(2)"})
  void aValueThatIsSetStaysExact(String set, String written) {
    String text =
        CommandResult.of(
                "export", Checkout.file("examples/ricker.lag"), "--to", "lag", "--set", "r=" + set)
            .result();
    assertTrue(text.contains("param r = " + written + " in "), text);
  }
}

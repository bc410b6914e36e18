package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.plugin.PluginFolder;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;
import org.lagoon.xpp.internal.reader.XppImport;

/** The functions of {@code MathFunction}, through the commands. */
class DescribedFunctionsTest {
  @TempDir private Path folder;

  private CommandResult on(String model, String command, Object... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("m.lag"), model);
    return CommandResult.of(Stream.concat(Stream.of(command, file), Stream.of(flags)).toArray());
  }

  private static void assertHas(String expected, String text) {
    assertTrue(text.contains(expected), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          2*atan(x(n)); permanence; proved
          1 + atan2(1, 1 + x(n)); attractivity; proved
          1 + log1p(1/(1 + x(n))); permanence; proved
          -2*expm1(-x(n)); attractivity; proved
          1 + 1/cosh(x(n)); attractivity; proved
          1 + exp(-lgamma(2 + x(n)))/2; permanence; proved
          atan(x(n))/2; permanence; disproved
          2 + sign(x(n) - 2); attractivity; disproved|undecided
          3 + lgamma(x(n) - 1); permanence; undecided
          """)
  void theProverEnclosesThemOrIsUndecided(String formula, String claim, String verdict)
      throws IOException {
    String json = on("x(n+1) = " + formula + " init x = 1.5", "check", "--json").out();
    assertTrue(
        Pattern.compile(claim + "\":\\{\"verdict\":\"(" + verdict + ")\"")
            .matcher(json.replaceAll("\\s", ""))
            .find(),
        json);
  }

  /** Each has slope 1/2 at 0, to which the run falls far below the doubles. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "atan(x(n))/2",
        "sinh(x(n))/2",
        "log1p(x(n))/2",
        "expm1(x(n))/2",
        "atan2(x(n), 2)"
      })
  void theExponentOfADecayIsTheLogarithmOfItsSlope(String formula) throws IOException {
    assertHas(
        "-0.69314",
        on("x(n+1) = " + formula + " init x = 0.5", "lyapunov", "--steps", 3000).result());
  }

  /** 1 - exp(-x) is x to 15 digits here, and log(10) is 2.302585092994046. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          log1p(-exp(-x(n))); 1e-15; 1,-34.5387763949
          log1p(-exp(-x(n))); 1e-30; 1,-69.0775527898
          log1p(x(n) - 1); 1e-30; 1,-69.0775527898
          3e30*exp(log1p(-exp(-x(n)))) + 0.25; 0.5e-30; 1,1.7
          """)
  void log1pKeepsItsDigitsNearMinusOne(String formula, String start, String row)
      throws IOException {
    assertHas(row, on("x(n+1) = " + formula + " init x = " + start, "run", "--steps", 1).result());
  }

  /** Near -1, the gamma function is 1 over the distance. */
  @Test
  void lgammaKeepsTheDistanceOfAConstantFromAPole() {
    assertEquals(20 * Math.log(10), Models.constant("lgamma(-1 + 1e-20)").toDouble(), 1e-12);
    assertEquals(
        Math.log(2 * Math.sqrt(Math.PI)), Models.constant("lgamma(-0.5)").toDouble(), 1e-14);
  }

  @Test
  void lgammaWarnsWhenItLosesARareSpecies() throws IOException {
    assertHas("W501", on("x(n+1) = -lgamma(1 + x(n)) init x = 1e-30", "run", "--steps", 1).err());
  }

  @Test
  void anOrbitIsFoundOnEachSideOfAJump() throws IOException {
    String json =
        on(
                "x(n+1) = x(n)/2 + 1.125*sign(x(n) - 0.5) + 1.5 init x = 1",
                "orbits",
                "--period",
                1,
                "--json")
            .result();
    assertHas("5.25", json);
    // The left branch would rest at 0.75, which is on the right.
    assertFalse(json.contains("0.75"), json);
  }

  @Test
  void theyArePrintedByName() throws IOException {
    String model = "x(n+1) = atan(x(n)) + atan2(sinh(n), sign(x(n)))\n\ninit x = 1";
    assertHas(
        "x(n+1) = atan(x(n)) + atan2(sinh(n), sign(x(n)))",
        on(model, "export", "--to", "lag").result());
    String latex = on(model, "export", "--to", "latex").result();
    assertHas("\\arctan", latex);
    assertHas("\\mathrm{atan2}", latex);
  }

  @Test
  void aResponseThatHidesAFunctionChangesNoImportAndNoExport() throws IOException {
    Path plugin = Checkout.file("compatibility/0.1.0/plugins/refuge/refuge.jar");
    Supplier<ModelReader> reader =
        () -> Engines.load(new PluginFolder(folder), List.of(plugin)).reader();
    String imported =
        XppImport.of(new SourceText("m.ode", "x(t+1)=sinh(x)\ninit x=1\n"), reader)
            .text()
            .orElseThrow();
    assertHas(
        "1,1.17520119364380", on(imported, "run", "--steps", 1, "--plugins", plugin).result());
    assertHas(
        "hides the function",
        XppImport.of(new SourceText("m.ode", "x(t+1)=atan(x)\n"), reader)
            .diagnostics()
            .getFirst()
            .message());

    String exported =
        on("step 1 x'(t) = -sinh(x(t)) init x = 1", "export", "--to", "lag", "--plugins", plugin)
            .result();
    assertEquals(
        on(exported, "run", "--steps", 2, "--plugins", plugin).result().lines().skip(1).toList(),
        on("step 1 let f(u) = u + 3 x'(t) = -f(x(t)) init x = 1", "run", "--steps", 2)
            .result()
            .lines()
            .skip(1)
            .toList());
  }
}

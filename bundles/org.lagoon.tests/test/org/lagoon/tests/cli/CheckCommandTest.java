package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.cli.internal.Console;
import org.lagoon.cli.internal.LagoonCommand;
import org.lagoon.tests.Checkout;

class CheckCommandTest {
  private static final Path RICKER = Checkout.file("examples/ricker.lag");
  private static final Path LIU = Checkout.file("examples/liu-liu-2011.lag");

  @TempDir Path folder;

  private static List<JsonObject> lines(String out) {
    return out.lines().map(line -> JsonParser.parseString(line).getAsJsonObject()).toList();
  }

  private Path withoutInit() throws IOException {
    return Files.writeString(folder.resolve("bare.lag"), "x(n+1) = x(n)*exp(0.5 - x(n))");
  }

  @Test
  void theBoundsOfLiuAndLiuHoldAValueOfTheirSolution() {
    JsonObject permanence =
        lines(CommandResult.of("check", LIU, "--json").result())
            .getFirst()
            .getAsJsonObject("permanence");
    assertEquals("proved", permanence.get("verdict").getAsString());
    JsonArray prey = permanence.getAsJsonObject("bounds").getAsJsonArray("x");
    // The prey swings between about 1.13 and 1.17.
    assertTrue(0 < prey.get(0).getAsDouble() && prey.get(0).getAsDouble() < 1.14, prey::toString);
    assertTrue(prey.get(1).getAsDouble() > 1.16, prey::toString);
  }

  @Test
  void theUserIsToldWhyTheorem9OfDuAndLiDecidesNothing() {
    String text =
        CommandResult.of("check", Checkout.file("examples/du-li-counterexample.lag")).result();
    assertFalse(text.contains("Permanent: proved"), text);
    assertTrue(text.contains("Theorem 9: cannot be relied on, although its hypotheses hold"), text);
  }

  @Test
  void aBadFileAmongSeveralIsReportedAndTheOthersAreChecked() throws IOException {
    Path wrong = Files.writeString(folder.resolve("wrong.lag"), "x(n+1) = y");
    Path report = folder.resolve("all.html");
    CommandResult outcome =
        CommandResult.of(
            "check",
            RICKER,
            wrong,
            folder.resolve("none.lag"),
            withoutInit(),
            "--json",
            "--report",
            report);
    outcome.assertFails(1, "wrong.lag:1:10: error");
    outcome.assertFails(1, "none.lag");
    assertEquals(
        List.of("Ricker", "bare"),
        lines(outcome.out()).stream().map(line -> line.get("model").getAsString()).toList());
    assertTrue(Files.readString(report).contains("wrong.lag and none.lag"));
  }

  @Test
  void theReportIsWrittenThoughNobodyReadsTheText() {
    var closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    Path report = folder.resolve("report.tex");
    var console = new Console(closed, OutputStream.nullOutputStream(), false);
    assertEquals(
        0,
        LagoonCommand.execute(console, "check", RICKER.toString(), "--report", report.toString()));
    assertTrue(Files.exists(report));
  }

  @Test
  void whenNothingCanBeCheckedNoFileIsReplaced() throws IOException {
    Path out = Files.writeString(folder.resolve("out.txt"), "earlier");
    CommandResult.of("check", folder.resolve("none.lag"), "--out", out).assertFails(1, "none.lag");
    assertEquals("earlier", Files.readString(out));
  }

  @Test
  void everyOutputNamesTheValuesInForce() throws IOException {
    Path out = folder.resolve("out.txt");
    Path report = folder.resolve("report.tex");
    Path plot = folder.resolve("plot.svg");
    assertEquals(
        "",
        CommandResult.of(
                "check",
                LIU,
                "--set",
                "growth=0.51",
                "--out",
                out,
                "--report",
                report,
                "--plot",
                plot)
            .result());
    for (Path file : List.of(out, report, plot)) {
      assertTrue(Files.readString(file).contains("LiuLiu2011, with growth = 0.51"), file::toString);
    }
    assertTrue(Files.readString(report).contains("\\mathit{growth} &= 0.51"));
    assertTrue(Files.readString(plot).contains("x ends up in ["));
  }

  @Test
  void aReportWritesResponsesOut() throws IOException {
    Path model = Files.writeString(folder.resolve("m.lag"), "x(n+1) = holling2(x(n), 2, 3)");
    CommandResult.of("check", model, "--budget", "0", "--report", folder.resolve("m.tex")).result();
    assertTrue(Files.readString(folder.resolve("m.tex")).contains("&= \\frac{2\\,x(n)}"));
  }

  @Test
  void aPlotNeedsAnInitButTheVerdictsDoNot() throws IOException {
    CommandResult outcome =
        CommandResult.of("check", withoutInit(), "--plot", folder.resolve("plot.png"));
    outcome.assertFails(1, "a plot needs an init");
    assertTrue(outcome.out().contains("Permanent: "));
    assertFalse(Files.exists(folder.resolve("plot.png")));
  }

  @Test
  void aBadCommandLineIsRefusedBeforeAnyWork() {
    for (String budget : List.of("-1", "NaN", "1e9", "soon")) {
      CommandResult.of("check", RICKER, "--budget=" + budget)
          .assertFails(2, "not a number of seconds");
    }
    Path page = folder.resolve("a.html");
    CommandResult.of("check", RICKER, "--report", folder.resolve("a.pdf"))
        .assertFails(2, ".html or .tex");
    CommandResult.of("check", RICKER, "--report", page, "--out", page).assertFails(2, "same file");
    CommandResult.of("check", RICKER, LIU, "--plot", folder.resolve("a.png"))
        .assertFails(2, "one model");
    CommandResult.of("check", RICKER, "--steps", "0").assertFails(2, "--steps");
    CommandResult lacking = CommandResult.of("check", RICKER, LIU, "--set", "lag=1");
    lacking.assertFails(2, "liu-liu-2011.lag: the model has no parameter");
    assertEquals("", lacking.out());
  }
}

package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.file.AtomicFile;
import org.lagoon.core.internal.file.FileProblem;

class RunCommandTest {
  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeModel() throws IOException {
    model =
        Files.writeString(
            folder.resolve("double.lag"),
            """
        param r = 2
        y(k+1) = r*y(k)
        x(k+1) = y(k) - 0.5
        init one: x = 0, y = 1
        init three: x = 0, y = 3
        """);
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void theColumnsAreTimeAndThenTheVariablesInTheOrderOfTheirEquations() {
    assertEquals(
        new CommandResult(0, "k,y,x\n0,1,0\n1,2,0.5\n2,4,1.5\n", ""),
        CommandResult.of("run", model, "--steps", 2));
  }

  @Test
  void aRunHasAHundredStepsByDefault() {
    assertEquals(102, CommandResult.of("run", model).result().lines().count());
  }

  @Test
  void flagsChooseTheRowsTheHistoryAndTheParameters() {
    assertEquals(
        "k,y,x\n1,30,2.5\n4,30000,2999.5\n",
        CommandResult.of(
                "run", model, "--steps=5", "--from=1", "--every=3", "--init=three", "--set=r=1/0.1")
            .result());
  }

  @Test
  void numbersReadBackExactly() {
    String last = CommandResult.of("run", model, "--from=100").result().lines().toList().getLast();
    assertEquals(0x1p100, Double.parseDouble(last.split(",")[1]));
  }

  @Test
  void theDecimalSeparatorIsAPointInEveryLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.of("tr", "TR"));
    try {
      assertEquals(
          "k,y,x\n1,2,0.5\n", CommandResult.of("run", model, "--from=1", "--steps=1").result());
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aStopKeepsTheRowsBeforeIt() throws IOException {
    Files.writeString(model, "x(n+1) = 1/(1 - n) init x = 5");
    CommandResult outcome = CommandResult.of("run", model);
    outcome.assertFails(1, ":1:10: error E502: the run stops at step 2");
    assertEquals("n,x\n0,5\n1,1\n", outcome.out());
  }

  @Test
  void aNegativeValueHasNoLogarithm() throws IOException {
    Files.writeString(model, "x(n+1) = x(n) - 2 init x = 1");
    CommandResult outcome = CommandResult.of("run", model, "--log");
    outcome.assertFails(1, ":1:1: error E503");
    assertEquals("n,x\n0,0\n", outcome.out());
  }

  @Test
  void aModelWithoutAHistoryIsValidButCannotRun() throws IOException {
    Files.writeString(model, "x(n+1) = x(n)");
    assertEquals(0, CommandResult.of("validate", model).status());
    CommandResult.of("run", model).assertFails(1, ":1:1: error E303");
  }

  @Test
  void outTakesTheRowsAndLeavesNoOtherFile() throws IOException {
    Path out = Files.writeString(folder.resolve("rows.csv"), "older and longer".repeat(1000));
    assertEquals("", CommandResult.of("run", model, "--out", out).result());
    assertEquals(CommandResult.of("run", model).result(), Files.readString(out));
    assertEquals(List.of("double.lag", "rows.csv"), files());
  }

  @Test
  void aWriteThatFailsHalfWayLeavesTheOldFile() throws IOException {
    Path out = Files.writeString(folder.resolve("rows.csv"), "old");
    assertThrows(
        FileProblem.class,
        () ->
            AtomicFile.write(
                out,
                stream -> {
                  stream.write(new byte[1 << 20]);
                  throw new IOException("the disk is full");
                }));
    assertEquals("old", Files.readString(out));
    assertEquals(List.of("double.lag", "rows.csv"), files());
  }

  @Test
  void outNeverReplacesTheModel() {
    CommandResult.of("run", model, "--out", model).assertFails(2, "would replace the model");
  }

  @Test
  void aPlotInAMissingFolderIsRefusedBeforeTheRun() {
    CommandResult outcome = CommandResult.of("run", model, "--plot", folder.resolve("none/a.png"));
    outcome.assertFails(1, "its folder does not exist");
    assertEquals("", outcome.out());
  }

  @Test
  void aPngPlotShowsColouredLines() throws IOException {
    Path plot = folder.resolve("plot.png");
    assertEquals(
        CommandResult.of("run", model).result(),
        CommandResult.of("run", model, "--plot", plot).result());
    var image = ImageIO.read(plot.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertTrue(
        Arrays.stream(pixels).filter(rgb -> Math.abs((rgb & 255) - (rgb >> 16 & 255)) > 50).count()
            > 500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x(n) + 1", "x(n)", "0", "x(n)*1e-100", "-1e308*(-1)^n", "x(n) + 3e-16"})
  void anSvgPlotIsWellFormedWhateverTheValuesAndTheName(String next) throws Exception {
    Path odd = Files.writeString(folder.resolve("a<b&c.lag"), "x(n+1) = " + next + " init x = 1");
    Path plot = folder.resolve("plot.svg");
    CommandResult.of("run", odd, "--plot", plot).result();
    var factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    var svg = factory.newDocumentBuilder().parse(plot.toFile()).getDocumentElement();
    assertEquals("svg", svg.getTagName());
    assertFalse(Files.readString(plot).contains("NaN"));
  }
}

package org.lagoon.tests.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.tests.Models;
import org.lagoon.tests.cli.CommandResult;

class SavedModelsTest {
  private static final String HALVING =
      """
      // Température
      param r = 5e-1 in 0..1
      x(n+1) = r * x(n - 1) / 1 # halves
      init x = 8
      """;
  private static final String FROM_DATA =
      "data r = \"r.csv\" column \"r\" periodic x(n+1) = r(n)*x(n-1) init x = 8";
  private static final String ROWS = "n,x\n0,8\n1,4\n2,4\n3,2\n";

  @TempDir Path folder;

  private Path saved(String text, String encoding) throws IOException {
    return Files.writeString(folder.resolve("a.lag"), text, Charset.forName(encoding));
  }

  private static String rows(Path model) {
    CommandResult outcome = CommandResult.of("run", model, "--steps=3");
    assertEquals("", outcome.err());
    return outcome.result();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void aModelIsReadAndSavedInItsOwnEncoding(String encoding, boolean marked) throws IOException {
    // The first character has no zero byte to give UTF-16 away.
    String text =
        (marked ? "\uFEFF" : "")
            + (encoding.startsWith("UTF") ? "\u2003" : "")
            + HALVING.replace("-", "–");
    Path model = saved(text, encoding);
    assertEquals(ROWS, rows(model));
    TextFile file = TextFile.read(model);
    file.withText(file.text() + "// é").write(model);
    assertArrayEquals((text + "// é").getBytes(encoding), Files.readAllBytes(model));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n", "\n\r", "\u0085", "\u2028", "\u2029", "\t\f\n"})
  void anyLineEndEndsAComment(String end) throws IOException {
    assertEquals(ROWS, rows(saved(HALVING.replace("\n", end), "UTF-8")));
    assertEquals(ROWS, rows(saved(HALVING.replace("\n", end) + "\n\u001a", "UTF-8")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\u2028"})
  void aMistakeKeepsItsLineAndColumn(String end) throws IOException {
    Path model = saved("\uFEFF" + HALVING.replace("r *", "q *").replace("\n", end), "UTF-16LE");
    CommandResult.of("validate", model).assertFails(1, "a.lag:3:10: error E201");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " \t", " \u00a0", " \u2009", " \u202f", " \u3000", " \u200b", " \u2060", " \u200e",
        " \u00ad", "-−", "-–", "-‐", "-‑", "-‒", "*×", "*·", "*∙", "*∗", "*\u2062", "/÷", "/∕",
        "=＝", "(（"
      })
  void aPastedSignMeansWhatItLooksLike(String plainAndPasted) throws IOException {
    String text =
        HALVING.replace("//", "#").replace(plainAndPasted.charAt(0), plainAndPasted.charAt(1));
    assertEquals(ROWS, rows(saved(text, "UTF-8")));
  }

  @ParameterizedTest
  @CsvSource({"x(n)², 4", "x(n)⁻¹, 0.5", "𝑥(n), 2", "x(n) — 1, 1", "µ*x(n), 6"})
  void whatCannotBeTakenAsItIsHasAFix(String formula, double expected) {
    String text = "param μ = 3\nx(n+1) = " + formula + " + 0*μ\ninit x = 2";
    String mended = Replacement.apply(text, Models.only(text).fixes().getFirst().edits());
    assertEquals(expected, Models.values(mended, 1)[0]);
  }

  @Test
  void aWordProcessorsFileIsNamed() throws IOException {
    CommandResult.of("run", saved("{\\rtf1\\ansi x(n+1) = 1}", "UTF-8"))
        .assertFails(1, "rich text");
  }

  static Stream<String> names() {
    return Stream.of(
        "@é 模型 🐟 100% #1 {a}_$b^~&.LAG",
        "class", "<b>\"'\\u000a*\u0001\n" + "m".repeat(235) + ".txt");
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("names")
  void anyFileNameServesEveryCommand(String name) throws Exception {
    assumeTrue(
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(name));
    Path home = Files.createDirectory(folder.resolve("a b%20#c"));
    Files.writeString(home.resolve("r 50%.csv"), "r\n1.5\n");
    Path model =
        Files.writeString(
            home.resolve(name),
            """
            data r = “r 50%.csv” column “r” periodic
            param k = 1
            x(n+1) = x(n)*exp(r(n)*(k - x(n)))
            init x = 1
            """);
    assertEquals("n,x\n0,1\n1,1\n2,1\n3,1\n", rows(model));
    Path svg = home.resolve("a.svg");
    Path png = home.resolve("a.png");
    CommandResult.of("run", model, "--plot", svg).result();
    CommandResult.of("sweep", model, "--vary", "k=1:2:3", "--plot", png).result();
    assertNotNull(ImageIO.read(png.toFile()));
    Path xmi = home.resolve("a.xmi");
    CommandResult.of("export", model, "--to", "xmi", "--out", xmi).result();
    for (Path xml : List.of(svg, xmi)) {
      DocumentBuilderFactory.newDefaultNSInstance()
          .newDocumentBuilder()
          .parse(
              new ByteArrayInputStream(
                  Files.readString(xml)
                      .replaceFirst("(?s)<!DOCTYPE.*?>", "")
                      .getBytes(StandardCharsets.UTF_8)));
    }
    Path copy =
        Files.writeString(
            home.resolve("copy.lag"), CommandResult.of("export", model, "--to", "lag").result());
    assertEquals(rows(model), rows(copy));
    Path report = home.resolve("a.html");
    assertTrue(CommandResult.of("check", model, "--report", report).result().contains("proved"));
    assertEquals(-1, Files.readString(report).indexOf("<b>\""));
    for (String line :
        List.of(
            "validate",
            "lyapunov --steps 1000",
            "orbits --period 1",
            "export --to java",
            "export --to latex",
            "export --to xpp")) {
      CommandResult.of(Stream.concat(Stream.of(line.split(" ")), Stream.of(model)).toArray())
          .result();
    }
  }

  @Test
  void aNameThatStartsWithADashIsNoFlag() throws IOException {
    Path model = Files.writeString(Path.of("-halving.lag"), HALVING);
    try {
      assertEquals(ROWS, rows(model));
    } finally {
      Files.delete(model);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aNameThatIsNotUtf8IsFound() throws IOException {
    assumeTrue(System.getProperty("sun.jnu.encoding").equals("UTF-8"));
    // A URI is the one way to spell the Latin-1 byte of é.
    Path home = Files.createDirectory(Path.of(URI.create(folder.toUri() + "d%E9")));
    Files.writeString(home.resolve("r.csv"), "r\n0.5\n");
    Path model = Path.of(URI.create(home.toUri() + "mod%E8le.lag"));
    Files.writeString(model, FROM_DATA);
    assertEquals(ROWS, rows(model));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aLinkedModelFindsItsDataBesideItself() throws IOException {
    Path home = Files.createDirectory(folder.resolve("home"));
    Files.writeString(home.resolve("r.csv"), "r\n0.5\n");
    Path model = Files.writeString(home.resolve("a.lag"), FROM_DATA);
    assertEquals(ROWS, rows(Files.createSymbolicLink(folder.resolve("link.lag"), model)));
  }
}

package org.lagoon.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.analysis.Analysis;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.analysis.Model;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.internal.PluginAnalysisRunner;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.analysis.internal.plugin.ExtensionReader;
import org.lagoon.analysis.internal.plugin.InstalledAnalysis;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.plugin.Plugin;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.tests.cli.CommandResult;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AnalysisPluginsTest {
  private static final String PROBE =
      """
      import java.util.*;
      import org.lagoon.analysis.*;
      public class Probe implements Analysis {
        public List<Option> options() {
          return List.of(Option.text("do", "echo", "100% of ${sys:user.home}."),
              Option.number("rate", 0.5, "A rate."), Option.whole("count", 3, 1, 9, "A count."),
              Option.choice("side", List.of("left", "right"), "A side."), Option.flag("loud", "Loud."));
        }
        public AnalysisResult run(Model model, Values o, Monitor monitor) {
          var result = new AnalysisResult();
          switch (o.text("do")) {
            case "echo" -> result.text(o.number("rate") + " " + o.whole("count") + " "
                + o.text("side") + " " + o.flag("loud") + " " + model.parameters());
            case "null" -> { return null; }
            case "throw" -> throw new IllegalStateException("no");
            case "deep" -> { return run(model, o, monitor); }
            case "cancel" -> throw new java.util.concurrent.CancellationException();
            case "silent" -> throw new LagoonException(List.of());
            case "refuse" -> throw new org.lagoon.proof.NotApplicable("it is forced");
            case "option" -> o.number("count");
            case "ragged" -> result.table("t", "a", "b").row(1);
            case "cell" -> result.table("t", "a").row(List.of());
            case "uneven" -> result.plot("p", "x", "y").line("l", new double[2], new double[3]);
            case "huge" -> result.plot("p", "x", "y").dots("l", new double[2_000_001], new double[2_000_001]);
            case "wordy" -> { while (true) result.text(""); }
            case "text" -> {
              result.table("first", "a").row(1);
              result.table("t", "=h", "n").row("=1+1", -2).row("a,\\"b\\"\\u001b", Double.NaN).row("", 1 / 3.0);
              result.plot("<b>&", "x\\0", "y").line("</svg>\\ud800", new double[] {2, 1, 3}, new double[] {1, 1 / 0.0, 2});
            }
            case "odd" -> {
                result.plot("", "", "");
                result.plot("", "", "").line("", new double[0], new double[0]).dots("", new double[1], new double[] {Double.NaN});
                result.plot("", "", "").line("", new double[] {-1.7e308, 1.7e308}, new double[] {1.7e308, -1.7e308});
              }
              default -> {}
          }
          return result;
        }
      }
      """;

  private PluginFixture author = new PluginFixture(Path.of(""));
  private Path model = Path.of("");

  private static String declaring(String name, String type) {
    return "<plugin><extension point='org.lagoon.analysis.analyses'><analysis name='%s' class='%s' description='Tries 100%%.'/></extension></plugin>"
        .formatted(name, type);
  }

  @BeforeAll
  void install(@TempDir Path home) throws IOException {
    author = new PluginFixture(home);
    author.write("probes/plugin.xml", declaring("probe", "Probe"));
    author.write("probes/src/Probe.java", PROBE);
    author.lagoon("plugins", "install", home.resolve("probes")).result();
    model = author.write("m.lag", "param r = 2\nx(n+1) = x(n)/r\ninit x = 1");
  }

  @Test
  void optionsAreFlagsWithDefaults() {
    assertEquals("0.5 3 left false {r=2.0}\n", author.lagoon("probe", model).result());
    assertEquals(
        "0.25 9 right true {r=4.0}\n",
        author
            .lagoon(
                "probe", model, "--rate", "1/4", "--count=9", "--side=right", "--loud", "--set=r=4")
            .result());
    author
        .lagoon("probe", model, "--count=10")
        .assertFails(2, "--count takes a whole number from 1 to 9");
    author.lagoon("probe", model, "--side=up").assertFails(2, "one of left, right");
    author.lagoon("probe", model, "--rate=fast").assertFails(2, "not a finite number");
    author.lagoon("probe", model, "--csv").assertFails(2, "gave no table");
    author.lagoon("prob", model).assertFails(2, "Did you mean probe?");
  }

  @Test
  void helpAndTheListShowItsWordsAsTheyAre() {
    assertTrue(author.lagoon("--help").result().matches("(?s).*\n  probe +Tries 100%\\.\n.*"));
    String help = author.lagoon("probe", "--help").result().replaceAll("\\s+", " ");
    assertTrue(help.contains("100% of ${sys:user.home}. Default: echo."), help);
    assertTrue(author.lagoon("plugins", "list").result().contains("analysis probe: Tries 100%."));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          null   | returned null
          empty  | returned no text, table or plot
          throw  | failed at Probe.java:15
          deep   | stack overflow
          cancel | cancellation
          silent | failed at
          option | there is no number option count
          ragged | a row has 1 cells
          cell   | a number or a string
          uneven | 2 x and 3 y
          huge   | 2,000,000 cells and points
          wordy  | 1,000,000 characters
          """)
  void aFaultNamesThePlugin(String fault, String words) {
    CommandResult outcome = author.lagoon("probe", model, "--do", fault);
    outcome.assertFails(1, "plug-in probes: the analysis probe ");
    outcome.assertFails(1, words);
    assertEquals("", outcome.out());
  }

  @Test
  void itMaySayThatItDoesNotApply() {
    author
        .lagoon("probe", model, "--do=refuse")
        .assertFails(1, "lagoon: the analysis probe does not apply: it is forced");
  }

  @Test
  void textStaysTextInCsvJsonAndSvg() throws Exception {
    Path svg = author.home().resolve("plot.svg");
    assertEquals(
        "'=h,n\n'=1+1,-2\n\"a,\"\"b\"\" \",\n\"\",0.3333333333333333\n",
        author.lagoon("probe", model, "--do=text", "--table=2", "--plot", svg).result());
    var picture = DocumentBuilderFactory.newDefaultInstance();
    picture.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    String words =
        picture.newDocumentBuilder().parse(svg.toFile()).getDocumentElement().getTextContent();
    assertTrue(words.contains("<b>&") && words.contains("</svg>"), words);
    JsonObject json =
        JsonParser.parseString(author.lagoon("probe", model, "--do=text", "--json").result())
            .getAsJsonObject();
    assertEquals(
        "[[\"=1+1\",-2],[\"a,\\\"b\\\" \",null],[\"\",0.3333333333333333]]",
        json.getAsJsonArray("tables").get(1).getAsJsonObject().get("rows").toString());
    Path csv = author.home().resolve("first.csv");
    author.lagoon("probe", model, "--do=text", "--out", csv).result();
    assertEquals("a\n1\n", Files.readString(csv));
  }

  @Test
  void emptyAndExtremePlotsAreDrawn() {
    for (int figure = 1; figure <= 3; figure++) {
      Path png = author.home().resolve(figure + ".png");
      author.lagoon("probe", model, "--do=odd", "--plot", png, "--figure", figure).result();
      assertTrue(Files.exists(png));
    }
    author
        .lagoon("probe", model, "--do=odd", "--plot", author.home().resolve("4.png"), "--figure=4")
        .assertFails(2, "gave no plot 4; it gave 3");
  }

  @Test
  void noBuiltInCommandCanBeTaken() throws IOException {
    Set<String> commands =
        CommandResult.in(
                Map.of("LAGOON_PLUGINS", author.home().resolve("none").toString()), "--help")
            .result()
            .lines()
            .filter(line -> line.matches("  [a-z].*"))
            .map(line -> line.strip().split(" ", -1)[0])
            .collect(Collectors.toSet());
    assertTrue(commands.contains("run"));
    assertTrue(ExtensionReader.ANALYSES.reserved().containsAll(commands), commands::toString);
    Path jar = author.jar("clash/clash.jar", declaring("run", "Probe"));
    author.lagoon("plugins", "install", jar).assertFails(1, "taken by a built-in command");
    assertTrue(
        author.lagoon("run", model, "--steps=1", "--plugins", jar).result().endsWith("1,0.5\n"));
  }

  @Test
  void aBrokenJarIsNamedWhenItsCommandIsCalled() throws IOException {
    Path jar = author.jar("lost/lost.jar", declaring("lost", "Missing"));
    author
        .lagoon("lost", model, "--plugins", jar)
        .assertFails(1, "plug-in lost: the class Missing");
    assertTrue(
        author.lagoon("plugins", "list", "--plugins", jar).result().contains("broken: the class"));
  }

  @Test
  void aNewOneWorksAsItStands() {
    Path folder = author.home().resolve("My.Means");
    author.lagoon("plugins", "new", folder, "--analysis").result();
    assertEquals(
        "variable,mean\nx,0.5\n",
        author
            .lagoon(
                "my-means",
                "--plugins=" + folder,
                folder.resolve("My.Means.lag"),
                "--set=r=0",
                "--csv")
            .result());
    Path taken = author.home().resolve("sweep");
    author.lagoon("plugins", "new", taken, "--analysis").assertFails(1, "choose another name");
    assertFalse(Files.exists(taken));
  }

  @Test
  void aBundleOfLagoonContributesInTheSameWay() throws IOException {
    var bundles = new ArrayList<>(Plugin.onClassPath());
    Path xml = author.write("bundle/plugin.xml", declaring("names", Names.class.getName()));
    bundles.addFirst(
        Plugin.builtIn("org.lagoon.names", xml.toUri().toURL(), Names.class.getClassLoader()));
    Plugins plugins = Plugins.load(bundles, List.of(), List.of());
    var engines = new Engines(new ModelReader(() -> plugins));
    assertEquals(List.of(), engines.audit());
    AnalysisResult result =
        PluginAnalysisRunner.run(
            InstalledAnalysis.load(ExtensionReader.ANALYSES.find(plugins, "names").orElseThrow()),
            engines.read(new SourceText("m.lag", "hare(n+1) = hare(n)")),
            Map.of(),
            Monitor.NONE);
    assertEquals(List.of("hare"), result.paragraphs());
  }

  public static final class Names implements Analysis {
    @Override
    public AnalysisResult run(Model model, Values options, Monitor monitor) {
      return new AnalysisResult().text(model.variables().getFirst());
    }
  }
}

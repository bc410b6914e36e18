package org.lagoon.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.plugin.PluginFixture.formula;
import static org.lagoon.tests.plugin.PluginFixture.responses;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.plugin.PluginFolder;
import org.lagoon.tests.cli.CommandResult;

class PluginCommandsTest {
  private static final String MODEL = "x(n+1) = f(x(n)) init x = 3";

  private final PluginFixture author;

  PluginCommandsTest(@TempDir Path home) {
    author = new PluginFixture(home);
  }

  @Test
  void theSmallestJarIsInstalledListedUsedAndRemoved() throws IOException {
    author
        .lagoon(
            "plugins",
            "install",
            author.jar("small one.jar", responses(formula("f", "prey", "2*prey"))))
        .result();
    assertTrue(
        author.lagoon("plugins", "list").result().contains("small-one.jar)\n  f(prey) = 2*prey\n"));
    assertEquals("n,x\n0,3\n1,6\n", author.run(MODEL, 1).result());
    author.lagoon("plugins", "remove", "small-one").result();
    author.run(MODEL, 1).assertFails(1, "unknown name f");
  }

  @Test
  void installingAgainReplacesAndAnExtraJarWinsForOneCall() throws IOException {
    author
        .lagoon("plugins", "install", author.jar("p.jar", responses(formula("f", "x", "2*x"))))
        .result();
    assertEquals(
        "Replaced p.\n",
        author
            .lagoon("plugins", "install", author.jar("p.jar", responses(formula("f", "x", "3*x"))))
            .err());
    Path extra = author.jar("extra/p.jar", responses(formula("f", "x", "4*x")));
    assertEquals(new CommandResult(0, "n,x\n0,3\n1,12\n", ""), author.run(MODEL, 1));
    Files.delete(extra);
    assertEquals("n,x\n0,3\n1,9\n", author.run(MODEL, 1).result());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNewPluginInstallsAsItStandsAndItsModelRuns(boolean java) {
    Path folder = author.home().resolve("slow-start");
    (java
            ? author.lagoon("plugins", "new", folder, "--java")
            : author.lagoon("plugins", "new", folder))
        .result();
    assertEquals(
        "Installed slow-start.\n",
        author.lagoon("plugins", "install", folder.resolve("slow-start.jar")).err());
    assertEquals("Replaced slow-start.\n", author.lagoon("plugins", "install", folder).err());
    CommandResult run =
        author.lagoon("run", folder.resolve("slow-start.lag"), "--steps", 1, "--from", 1);
    assertEquals("", run.err());
    double eaten = 0.8 / 1.8;
    assertEquals(
        0.2 * Math.exp(eaten - 0.22),
        Double.parseDouble(run.result().strip().replaceFirst("(?s).*,", "")),
        1e-15);
    author.lagoon("plugins", "new", folder).assertFails(1, "exists already");
  }

  @ParameterizedTest
  @CsvSource({
    "holling2, is taken",
    "exp, is taken",
    "sum, reserved word",
    "2fast, cannot name",
    "a b, cannot name"
  })
  void aNameThatCannotWorkMakesNothing(String name, String words) throws IOException {
    author.lagoon("plugins", "new", author.home().resolve(name)).assertFails(1, words);
    try (Stream<Path> made = Files.list(author.home())) {
      assertEquals(List.of(), made.toList());
    }
  }

  @Test
  void javaThatDoesNotCompileIsShownAndLeavesTheJar() throws IOException {
    Path folder = author.home().resolve("p");
    author.lagoon("plugins", "new", folder, "--java").result();
    byte[] jar = Files.readAllBytes(folder.resolve("p.jar"));
    author.write("p/src/Typo.java", "class Typo {\n int x = nowhere; }");
    author.lagoon("plugins", "build", folder).assertFails(1, "Typo.java (at line 2)");
    assertArrayEquals(jar, Files.readAllBytes(folder.resolve("p.jar")));
  }

  @Test
  void aValueThatWasEditedWithoutItsEnclosureIsRefused() throws IOException {
    Path folder = author.home().resolve("p");
    author.lagoon("plugins", "new", folder, "--java").result();
    Path source = folder.resolve("src/responses/PResponse.java");
    Files.writeString(
        source, Files.readString(source).replace("return most * (prey", "return 2 * most * (prey"));
    author
        .lagoon("plugins", "install", folder)
        .assertFails(1, "its value is outside its enclosure");
  }

  @Test
  void removingSaysWhatToRemoveAndWhatItBroke() throws IOException {
    author
        .lagoon("plugins", "install", author.jar("base.jar", responses(formula("g", "x", "x"))))
        .result();
    author
        .lagoon("plugins", "install", author.jar("top.jar", responses(formula("f", "x", "g(x)"))))
        .result();
    author
        .lagoon("plugins", "install", author.jar("base.jar", responses(formula("g", "x, y", "x"))))
        .assertFails(1, "plug-in top: in the formula of f, g takes 2 arguments");
    author.lagoon("plugins", "remove", "g").assertFails(1, "part of the plug-in base");
    author.lagoon("plugins", "remove", "bsae").assertFails(1, "did you mean base?");
    author.lagoon("plugins", "remove", "rogers").assertFails(1, "built in");
    author.lagoon("plugins", "remove", "../base").assertFails(1, "no plug-in called");
    author
        .lagoon("plugins", "remove", "base")
        .assertFails(0, "warning: plug-in top: in the formula of f, unknown name g");
  }

  @Test
  void ofInstallsAtOnceThatWantOneNameOneSucceeds() throws Exception {
    var commands = new ArrayList<Callable<CommandResult>>();
    for (int i = 0; i < 4; i++) {
      Path jar = author.jar("p" + i + ".jar", responses(formula("f", "x", "x")));
      commands.add(() -> author.lagoon("plugins", "install", jar));
      commands.add(() -> author.lagoon("plugins", "list"));
    }
    var outcomes = new ArrayList<CommandResult>();
    try (var threads = Executors.newFixedThreadPool(commands.size())) {
      for (Future<CommandResult> outcome : threads.invokeAll(commands)) {
        outcomes.add(outcome.get());
      }
    }
    assertEquals(
        1,
        outcomes.stream().filter(o -> o.err().startsWith("Installed")).count(),
        outcomes::toString);
    assertEquals(
        3,
        outcomes.stream().filter(o -> o.err().contains("the name f is taken")).count(),
        outcomes::toString);
    assertFalse(outcomes.stream().anyMatch(o -> o.out().contains("broken")));
    assertEquals(1, new PluginFolder(author.installed()).jars().size());
  }

  @Test
  void aPluginWithOnlyATheoremIsCheckedInstalledAndListed() throws IOException {
    author.write(
        "only/plugin.xml",
        "<plugin><extension point='org.lagoon.proof.theorems'><theorem id='mine/1' title='Mine' class='T'/></extension></plugin>");
    Path folder = author.home().resolve("only");
    author.lagoon("plugins", "install", folder).assertFails(1, "the class T is not in its jar");
    author.write(
        "only/src/T.java",
        "import org.lagoon.proof.*; public class T implements Theorem { public void check(Model m, Checklist c) {} }");
    author.lagoon("plugins", "install", folder).result();
    assertTrue(
        author.lagoon("plugins", "list").result().endsWith("only.jar)\n  theorem mine/1: Mine\n"));
  }

  @Test
  void theFolderFollowsTheEnvironment() {
    assertEquals(
        Path.of("/h/.local/share/lagoon/plugins"),
        PluginFolder.of(Map.of("HOME", "/h", "XDG_DATA_HOME", "")).path());
    assertEquals(
        Path.of("/d/lagoon/plugins"),
        PluginFolder.of(Map.of("HOME", "/h", "XDG_DATA_HOME", "/d")).path());
    assertEquals(
        Path.of("/p"),
        PluginFolder.of(Map.of("XDG_DATA_HOME", "/d", "LAGOON_PLUGINS", "/p")).path());
  }

  @Test
  void pathsThatAreNotThereAreNamed() throws IOException {
    author
        .lagoon("plugins", "list", "--plugins", author.home().resolve("none"))
        .assertFails(1, "no such folder");
    author
        .lagoon("plugins", "install", author.home().resolve("none.jar"))
        .assertFails(1, "no such file");
    author.lagoon("plugins", "install", author.home()).assertFails(1, "has no plugin.xml");
    author.lagoon("plugins").assertFails(2, "needs one of");
    author.write("installed", "a file");
    author
        .lagoon("plugins", "install", author.jar("p.jar", responses(formula("f", "x", "x"))))
        .assertFails(1, "it is not a folder");
  }
}

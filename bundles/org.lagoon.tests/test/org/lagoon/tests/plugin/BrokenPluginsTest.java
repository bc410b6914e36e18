package org.lagoon.tests.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.plugin.PluginFixture.formula;
import static org.lagoon.tests.plugin.PluginFixture.responses;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.plugin.PluginFolder;
import org.lagoon.tests.cli.CommandResult;

class BrokenPluginsTest {
  private final PluginFixture author;

  BrokenPluginsTest(@TempDir Path home) {
    author = new PluginFixture(home);
  }

  /** It cannot be installed. Copied in by hand, it is named, all else works, and it can go. */
  private void assertBroken(Path jar, String words) throws IOException {
    author.lagoon("plugins", "install", jar).assertFails(1, words);
    assertEquals(Map.of(), author.snapshot());
    Files.copy(jar, Files.createDirectories(author.installed()).resolve("bad.jar"));
    author.jar("extra/good.jar", responses(formula("good", "x", "x + 1")));
    CommandResult run = author.run("x(n+1) = good(holling1(x(n), 2)) init x = 3", 1);
    assertEquals("n,x\n0,3\n1,7\n", run.result());
    assertTrue(
        run.err()
            .matches(
                "(?s)lagoon: warning: plug-in \\S*bad(.jar)?: .*" + Pattern.quote(words) + ".*"),
        run.err());
    assertTrue(
        author
            .lagoon("plugins", "list")
            .result()
            .matches("(?s).*broken: .*" + Pattern.quote(words) + ".*"));
    author.lagoon("plugins", "remove", "bad").result();
    assertEquals(List.of(), new PluginFolder(author.installed()).jars());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          f        | x    | x +                | a value is missing
          f        | prey | pery               | Did you mean prey?
          f        | x    | x*n                | unknown name n
          f        | x    | f(x)               | defined in terms of itself
          f        | x    | x > 1              | a condition, not a number
          f        | x    | x param r = 1      | one expression
          f        | x    | x y(n+1) = 1       | one expression
          f        | x    | holling2(x)        | takes 3 arguments
          f        | x, x | x                  | two arguments called x
          f        | x y  | x                  | cannot name an argument
          f        | x    | ` `                | needs a formula or a class
          holling2 | x    | x                  | taken by the plug-in org.lagoon.responses
          exp      | x    | x                  | taken by the language
          if       | x    | x                  | reserved word
          f(x)     | x    | x                  | cannot name a response
          """)
  void aBadResponseIsNamed(String name, String arguments, String formula, String words)
      throws IOException {
    assertBroken(author.jar("bad.jar", responses(formula(name, arguments, formula))), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <response name='f' arguments='x' class='Gone'/>              | the class Gone is not in its jar
          <response name='f' arguments='x' class='java.lang.String'/>  | does not implement org.lagoon.core.Response
          <response name='f' arguments='x' formual='x'/>               | did you mean formula?
          <response name='f' arguments='x' formula='x' class='F'/>     | only one of the two
          <response arguments='x' formula='x'/>                        | has no name
          <respons name='f' arguments='x' formula='x'/>                | not <respons>
          <response name='f' arguments='x' formula='if(x<1, 0, 1)'/>   | plugin.xml, line 1
          <response name='f' arguments='x' formula='g(x)'/><response name='g' arguments='x' formula='f(x)'/> | in terms of itself
          <response name='f' arguments='x' formula='x'/><response name='f' arguments='x' formula='x'/>       | f twice
          """)
  void aBadElementIsNamed(String elements, String words) throws IOException {
    assertBroken(author.jar("bad.jar", responses(elements)), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                                                     | plugin.xml
          <response name='f' arguments='x' formula='x'/>                         | plugin.xml
          <plugin><response name='f' arguments='x' formula='x'/></plugin>        | plugin.xml
          <plugin><extension><response/></extension></plugin>                    | plugin.xml
          <plugin><extension point='org.lagoon.responses'><a/></extension></plugin> | no extension point org.lagoon.responses
          <!DOCTYPE plugin [<!ENTITY e SYSTEM 'model.lag'>]><plugin>&e;</plugin> | DOCTYPE
          """)
  void badXmlIsNamed(String xml, String words) throws IOException {
    assertBroken(author.jar("bad.jar", xml), words);
  }

  @Test
  void aFileThatIsNoJarIsNamed() throws IOException {
    assertBroken(author.write("bad.jar", "not a jar"), "it is not a jar");
  }

  @Test
  void aJarWithoutPluginXmlIsNamed() throws IOException {
    assertBroken(author.jar("bad.jar", Map.of()), "no plugin.xml");
  }

  @Test
  void aJarWithAChangedByteIsNamed() throws IOException {
    Path jar = author.write("bad.jar", "");
    try (var zip = new java.util.zip.ZipOutputStream(Files.newOutputStream(jar))) {
      zip.setLevel(0);
      zip.putNextEntry(new java.util.zip.ZipEntry("plugin.xml"));
      zip.write(responses(formula("f", "x", "2*x")).getBytes(UTF_8));
    }
    Files.writeString(
        jar,
        Files.readString(jar, StandardCharsets.ISO_8859_1).replace("2*x", "3*x"),
        StandardCharsets.ISO_8859_1);
    assertBroken(jar, "damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public F() { throw new IllegalStateException("no"); }   | the class F failed at F.java:1 with the error "illegal state" (no)
          static int size = Integer.parseInt("x");                | the class F failed at F.java:1 with the error "number format"
          static { if (true) throw new AssertionError("never"); } | the class F failed at F.java:1 with the error "assertion" (never)
          private F() {}                                          | public constructor without arguments
          public Optional<Interval> derivativeEnclosure(int i, Interval... b) { return Optional.of(Interval.of(2)); } | values do not fit
          """)
  void aClassThatCannotServeIsNamed(String member, String words) throws IOException {
    assertBroken(
        author.javaJar("bad.jar", member + " public double value(double... a) { return a[0]; }"),
        words);
  }

  @Test
  void installingAgainMendsADamagedJar() throws IOException {
    author.write("installed/p.jar", "torn");
    author
        .lagoon("plugins", "install", author.jar("p.jar", responses(formula("f", "x", "2*x"))))
        .result();
    assertEquals(
        new CommandResult(0, "n,x\n0,1\n1,2\n", ""), author.run("x(n+1) = f(x(n)) init x = 1", 1));
  }

  @Test
  void aFailedReplacementKeepsTheOldPlugin() throws IOException {
    author
        .lagoon("plugins", "install", author.jar("p.jar", responses(formula("f", "x", "x"))))
        .result();
    Map<String, String> before = author.snapshot();
    author
        .lagoon("plugins", "install", author.jar("p.jar", responses(formula("f", "x", "x +"))))
        .assertFails(1, "nothing was installed");
    author
        .lagoon("plugins", "install", author.jar("a.jar", responses(formula("f", "x", "x"))))
        .assertFails(1, "taken by the plug-in p");
    author
        .lagoon(
            "plugins",
            "install",
            author.jar("org.lagoon.core.jar", responses(formula("g", "x", "x"))))
        .assertFails(1, "a part of Lagoon");
    author
        .lagoon("plugins", "install", author.jar("empty.jar", "<plugin/>"))
        .assertFails(1, "no response and no theorem");
    assertEquals(before, author.snapshot());
  }

  @Test
  void aBrokenResponseIsAnErrorWhereItIsCalledAndItsNeighbourWorks() throws IOException {
    author.jar("extra/p.jar", responses(formula("f", "x", "x +") + formula("g", "x", "2*x")));
    author
        .run("x(n+1) = f(x(n)) init x = 1", 1)
        .assertFails(1, "model.lag:1:10: error E219: f cannot be used: plug-in p:");
    assertEquals("n,x\n0,1\n1,2\n", author.run("x(n+1) = g(x(n)) init x = 1", 1).result());
  }
}

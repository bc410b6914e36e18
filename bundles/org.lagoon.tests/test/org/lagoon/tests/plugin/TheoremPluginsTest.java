package org.lagoon.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.cli.CommandResult;

class TheoremPluginsTest {
  private static Path plugin(PluginFixture author, String attributes, String body)
      throws IOException {
    author.write(
        "mine/src/T.java",
        "import org.lagoon.proof.*; public class T implements Theorem { public void check(Model m, Checklist c) {"
            + body
            + "} }");
    return author.write("mine/plugin.xml", xml(attributes)).getParent();
  }

  private static String xml(String attributes) {
    return "<plugin><extension point='org.lagoon.proof.theorems'><theorem "
        + attributes
        + "/></extension></plugin>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      id='mine/1' class='Absent'           | the class Absent is not in its jar
      id='mine/1' class='java.lang.Object' | does not implement org.lagoon.proof.Theorem
      id='mine/1'                          | lacks the attribute class
      class='T'                            | lacks the attribute id
      id='wu-li-2013/4' class='T'          | the theorem id wu-li-2013/4 is taken
      id='prover' class='T'                | the theorem id prover is taken
      """)
  void aBrokenTheoremIsRefusedListedAndLeftOut(String attributes, String reason, @TempDir Path home)
      throws IOException {
    var author = new PluginFixture(home);
    Path jar = author.jar("extra/mine.jar", xml(attributes));
    author.lagoon("plugins", "install", jar).assertFails(1, reason);
    assertEquals(Map.of(), author.snapshot());
    String list = author.lagoon("plugins", "list", "--plugins", jar.getParent()).result();
    assertTrue(
        list.lines().anyMatch(line -> line.contains("broken: ") && line.contains(reason)), list);
    CommandResult checked =
        author.lagoon(
            "check",
            "--json",
            author.write("halving.lag", "x(n+1) = x(n)/2"),
            "--plugins",
            jar.getParent());
    assertTrue(checked.err().contains(reason), checked.err());
    assertEquals(16, Pattern.compile("\"sound\"").matcher(checked.result()).results().count());
  }

  @Test
  void aTheoremThatThrowsIsNamedWithItsLine(@TempDir Path home) throws IOException {
    var author = new PluginFixture(home);
    author
        .lagoon(
            "plugins",
            "install",
            plugin(author, "id='mine/1' class='T'", "throw new Error(\"bug\");"))
        .result();
    CommandResult checked = author.lagoon("check", "--json", Checkout.file("examples/ricker.lag"));
    assertTrue(checked.err().contains("the theorem mine/1 failed at T.java:1"), checked.err());
    assertTrue(checked.result().contains("\"permanence\":{\"verdict\":\"proved\""));
  }
}

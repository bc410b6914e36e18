package org.lagoon.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.cli.CommandResult;

/**
 * Follows the guide in an empty folder. A block under a line such as {@code `dir/file`:} is written
 * there. In a {@code console} block, each command must succeed, and print the lines below it.
 */
class GuideTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)(?:^`([^`\n]+)`:\n\n)?^```(\\w*)\n(.*?)^```");

  @ParameterizedTest
  @CsvSource({"plug-ins, 5", "extending, 4"})
  void itsExamplesBuildInstallAndRun(String page, int least, @TempDir Path home)
      throws IOException {
    var author = new PluginFixture(home);
    int commands = 0;
    for (MatchResult block :
        BLOCK.matcher(Checkout.text("docs/" + page + ".md")).results().toList()) {
      if (block.group(1) != null) {
        author.write(block.group(1), block.group(3));
      } else if (block.group(2).equals("console")) {
        for (String exchange :
            block.group(3).substring("$ lagoon ".length()).split("(?m)^\\$ lagoon ")) {
          follow(author, exchange.lines().toList());
          commands++;
        }
      }
    }
    assertTrue(commands >= least);
  }

  private static void follow(PluginFixture author, List<String> lines) {
    CommandResult outcome =
        author.lagoon(
            Stream.of(lines.getFirst().split(" "))
                .map(
                    word ->
                        !word.equals(lines.getFirst().split(" ", -1)[0])
                                && Files.exists(author.home().resolve(word))
                            ? author.home().resolve(word)
                            : word)
                .toArray());
    List<String> printed = outcome.result().lines().toList();
    assertFalse(outcome.err().contains("warning"), outcome.err());
    lines.stream()
        .skip(1)
        .filter(line -> !line.equals("..."))
        .forEach(line -> assertTrue(printed.contains(line), () -> line + " is not in " + printed));
  }
}

package org.lagoon.tests.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.tests.cli.CommandResult;

/** Replays each release's commands, in order, on a copy of its models and plug-ins. */
class ReleasedCommandsTest {
  @TestFactory
  List<DynamicTest> releasedCommandsKeepTheirStatusAndOutput(@TempDir Path scratch)
      throws IOException {
    var tests = new ArrayList<DynamicTest>();
    for (Path release : Releases.folders()) {
      Path copy = scratch.resolve(release.getFileName());
      try (Stream<Path> files = Files.walk(release)) {
        for (Path file : files.toList()) {
          Files.copy(file, copy.resolve(release.relativize(file)));
        }
      }
      for (RecordedCommand command : RecordedCommand.read(release)) {
        String name = release.getFileName() + ": lagoon " + command.line();
        tests.add(dynamicTest(name, () -> replay(name, command, copy)));
      }
    }
    return tests;
  }

  @Test
  void everyFlagInAReleasesHelpIsReplayedWithItsCommand() throws IOException {
    for (Path release : Releases.folders()) {
      List<RecordedCommand> commands = RecordedCommand.read(release);
      var unused = new ArrayList<String>();
      for (RecordedCommand help : commands) {
        if (help.line().matches("[a-z ]+ --help")) {
          String command = help.line().replace("--help", "");
          List<String> used =
              commands.stream()
                  .filter(other -> other.line().startsWith(command))
                  .flatMap(other -> other.arguments().stream())
                  .toList();
          help.outputs().getFirst().lines().stream()
              .map(String::strip)
              .filter(flag -> !used.contains(flag) && !flag.matches("--version|-[hV],"))
              .forEach(flag -> unused.add(command + flag));
        }
      }
      assertEquals(List.of(), unused);
      assertTrue(commands.stream().anyMatch(command -> command.line().equals("run --help")));
    }
  }

  private static void replay(String name, RecordedCommand command, Path folder) throws IOException {
    String here = folder.toString();
    CommandResult outcome =
        CommandResult.in(
            Map.of("LAGOON_PLUGINS", folder.resolve("installed").toString()),
            command.arguments().stream().map(word -> word.replace("@", here)).toArray());
    try {
      assertEquals(command.status(), outcome.status(), "The exit status");
      for (RecordedCommand.Output released : command.outputs()) {
        String today =
            switch (released.source()) {
              case "out" -> outcome.out();
              case "err" -> outcome.err();
              default ->
                  new String(
                      Files.readAllBytes(Path.of(released.source().replace("@", here))), UTF_8);
            };
        ReleasedOutput.assertKept(released, today.replace(here, "@"));
      }
    } catch (AssertionError e) {
      // Surefire names a dynamic test by its number only.
      throw new AssertionError(name + "\n" + e.getMessage() + "\n" + outcome.err(), e);
    }
  }
}

package org.lagoon.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.cli.internal.Main;
import org.lagoon.core.internal.file.HomeFolder;

/** What Windows and macOS do differently, as far as it can be staged on any system. */
class OtherPlatformsTest {
  @TempDir Path folder;

  /** Runs the command line on a thread that ignores -Xss, as the first one on macOS does. */
  public static final class SmallFirstThread {
    private SmallFirstThread() {}

    public static void main(String[] args) {
      Thread.ofPlatform().stackSize(256 << 10).start(() -> Main.main(args));
    }
  }

  /**
   * The variables are those of lagoon.cmd. In the line, RUN stands for the start of the command.
   */
  private CommandResult underCmd(String line, String arrived) throws IOException {
    Path model = Files.writeString(folder.resolve("a b.lag"), "param r = 1 x(n+1) = r init x = 0");
    String run = "run \"" + model + "\" --steps 1 --from 1 --set";
    return CommandResult.in(
        Map.of(
            "LAGOON_PLUGINS", folder.toString(),
            "_LAGOON_CMD_LINE", "cmd: " + line.replace("RUN", run),
            "_LAGOON_ARGUMENTS", run + " " + arrived),
        Stream.concat(
                Stream.of("run", model, "--steps", 1, "--from", 1, "--set"),
                Stream.of(arrived.replace("\"", "")))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          cmd.exe /c ""C:\\a b\\lagoon.cmd" RUN r=2^3";      r=23;      8
          cmd.exe /c C:\\bin\\lagoon.cmd RUN r=2^^3;         r=23;      8
          cmd.exe /c C:\\bin\\lagoon.cmd RUN r=4^(-1/2);     r=4(-1/2); 0.5
          cmd.exe /c C:\\bin\\lagoon.cmd RUN r=23;           r=23;      23
          "C:\\Windows\\system32\\cmd.exe";                  "r=2^3";   8
          "C:\\Windows\\system32\\cmd.exe";                  "r=23";    23
          "C:\\Windows\\system32\\cmd.exe";                  r=0.5;     0.5
          """)
  void aPowerKeepsItsValueWhereCmdLeavesATraceOfIt(String line, String arrived, String value)
      throws IOException {
    assertEquals(new CommandResult(0, "n,x\n1," + value + "\n", ""), underCmd(line, arrived));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          "C:\\Windows\\system32\\cmd.exe";                  r=23
          "C:\\Windows\\system32\\cmd.exe";                  r=10-3
          cmd.exe /c C:\\study.bat;                          r=2.5
          cmd.exe /S /D /c" lagoon.cmd RUN r=23 ";           r=23
          cmd.exe /c lagoon.cmd RUN r=23 & lagoon RUN r=2^3; r=23
          """)
  void aValueThatMayHaveLostItsCaretGetsAWarning(String line, String arrived) throws IOException {
    underCmd(line, arrived).assertFails(0, "^ outside quotes, and Lagoon was given " + arrived);
  }

  @Test
  void theHomeFolderOnWindowsIsTheUsersProfile() {
    var both = Map.of("HOME", "/git", "USERPROFILE", "/profile");
    assertEquals(Path.of("/profile"), HomeFolder.of(both, "Windows 11"));
    assertEquals(Path.of("/git"), HomeFolder.of(both, "Mac OS X"));
    Path usual = Path.of(System.getProperty("user.home"));
    assertEquals(usual, HomeFolder.of(Map.of("HOME", "/git"), "Windows 11"));
    assertEquals(usual, HomeFolder.of(Map.of("HOME", ""), "Linux"));
  }

  private Path deepModel() throws IOException {
    return Files.writeString(
        folder.resolve("deep.lag"),
        IntStream.range(1, 20)
            .mapToObj(
                i ->
                    "let a"
                        + i
                        + "(u) = "
                        + "abs(".repeat(80)
                        + "a"
                        + (i - 1)
                        + "(u)"
                        + ")".repeat(80)
                        + " + 1\n")
            .collect(Collectors.joining("", "let a0(u) = u\n", "x(n+1) = a19(x(n)) init x = 0")));
  }

  @Tag("slow")
  @Test
  void aDeepFormulaIsReadThoughTheFirstThreadHasASmallStack() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xss64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallFirstThread.class.getName(),
                "validate",
                deepModel().toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), printed);
    assertTrue(printed.contains("deep.lag: ok"), printed);
  }

  @Test
  void aStackOverflowIsCalledOne() throws Exception {
    Path model = deepModel();
    // So that no class is first initialised on the small stack.
    CommandResult.of("validate", model).result();
    var command = new FutureTask<>(() -> CommandResult.of("validate", model));
    Thread.ofPlatform().stackSize(256 << 10).start(command);
    command.get().assertFails(1, "the call stack overflowed");
    assertFalse(command.get().err().contains("memory"));
  }
}

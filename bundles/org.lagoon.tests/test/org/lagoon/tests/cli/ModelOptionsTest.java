package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelOptionsTest {
  private static CommandResult run(String command, Path folder) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.lag"),
            """
            param r = 1, K = 1
            x(n+1) = x(n)*exp(r*(1 - x(n)/K))
            """);
    return CommandResult.of(
        Stream.concat(Stream.of(command.split(" ")), Stream.of(model)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "orbits --period 1",
        "sweep --vary r=1:2:2 --measure theorems",
        "sweep --vary x=1:2:2 --measure final"
      })
  void whatNeedsNoInitDoesNotMissIt(String command, @TempDir Path folder) throws IOException {
    CommandResult outcome = run(command, folder);

    assertEquals(0, outcome.status(), outcome::err);
    assertFalse(outcome.err().contains("W104"), outcome::err);
  }

  @Test
  void validateStillMissesAnInit(@TempDir Path folder) throws IOException {
    assertTrue(run("validate", folder).err().contains("W104"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check --set K=2·5",
        "sweep --vary r=1:2:2 --set K=2·5 --measure theorems",
        "sweep --vary K=1·5:3:2 --measure theorems"
      })
  void aPastedNumberInAFlagIsWarnedOfOnce(String command, @TempDir Path folder) throws IOException {
    CommandResult outcome = run(command, folder);

    assertEquals(0, outcome.status(), outcome::err);
    assertEquals(
        1,
        Pattern.compile("warning.*W105|W105.*warning").matcher(outcome.err()).results().count(),
        outcome::err);
  }
}

package org.lagoon.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import org.lagoon.cli.internal.Console;
import org.lagoon.cli.internal.LagoonCommand;

/** What one command line printed, and its exit status. */
public record CommandResult(int status, String out, String err) {
  public static CommandResult of(Object... args) {
    return in(System.getenv(), args);
  }

  public static CommandResult in(Map<String, String> environment, Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        LagoonCommand.execute(
            new Console(out, err, false, environment),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new CommandResult(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The standard output of a command that must succeed. */
  public String result() {
    assertEquals(0, status, err);
    return out;
  }

  public void assertFails(int expected, String words) {
    assertEquals(expected, status, err);
    assertTrue(err.contains(words), err);
    assertFalse(err.contains("Exception") || err.contains("defect"), err);
  }
}

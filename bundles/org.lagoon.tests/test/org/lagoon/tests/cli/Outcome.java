package org.lagoon.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.lagoon.cli.internal.Console;
import org.lagoon.cli.internal.Lagoon;

/** What one command line printed, and its exit status. */
record Outcome(int status, String out, String err) {
  static Outcome of(Object... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int status =
        Lagoon.execute(
            new Console(out, err, false),
            Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The standard output of a command that must succeed. */
  String result() {
    assertEquals(0, status, err);
    return out;
  }

  void assertFails(int expected, String words) {
    assertEquals(expected, status, err);
    assertTrue(err.contains(words), err);
    assertFalse(err.contains("Exception") || err.contains("defect"), err);
  }
}

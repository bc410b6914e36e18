package org.lagoon.cli.internal;

import java.util.List;
import org.lagoon.core.internal.diagnostic.Spelling;

/** Ends a command with an exit status, and a message unless diagnostics have said it all. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String text;
  private final int status;

  Failure(int status, String text) {
    super(text, null, false, false);
    this.text = text;
    this.status = status;
  }

  static Failure reported() {
    return new Failure(Lagoon.BAD_MODEL_OR_FILE, "");
  }

  static Failure usage(String text) {
    return new Failure(Lagoon.BAD_COMMAND_LINE, text);
  }

  /** For a name that is not among those allowed. */
  static Failure noSuch(String kind, String name, List<String> names) {
    String listed =
        String.join(", ", names.subList(0, Math.min(names.size(), 20)))
            + (names.size() > 20 ? ", ..." : "");
    return usage(
        "the model has no "
            + kind
            + " \""
            + name
            + "\"\n  "
            + Spelling.nearest(name, names).map(meant -> "Did you mean " + meant + "? ").orElse("")
            + (names.isEmpty() ? "It has none at all." : "It has: " + listed + "."));
  }

  String text() {
    return text;
  }

  int status() {
    return status;
  }
}

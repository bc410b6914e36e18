package org.lagoon.cli.internal;

/** Ends a command with an exit status, and a message unless diagnostics have said it all. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String text;
  private final int status;

  CommandFailure(int status, String text) {
    super(text, null, false, false);
    this.text = text;
    this.status = status;
  }

  static CommandFailure reported() {
    return new CommandFailure(LagoonCommand.BAD_MODEL_OR_FILE, "");
  }

  static CommandFailure usage(String text) {
    return new CommandFailure(LagoonCommand.BAD_COMMAND_LINE, text);
  }

  String text() {
    return text;
  }

  int status() {
    return status;
  }
}

package org.lagoon.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** The entry point of {@code bin/lagoon}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    var console =
        new Console(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("lagoon.terminal"));
    // What a plug-in prints must not end up among the results.
    System.setOut(System.err);
    System.exit(Lagoon.execute(console, args));
  }
}

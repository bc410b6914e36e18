package org.lagoon.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Locale;
import java.util.stream.Stream;

/** The entry point of {@code bin/lagoon}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // For the libraries, which would write the ticks of an axis in the machine's own digits.
    Locale.setDefault(Locale.US);
    var console =
        new Console(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("lagoon.terminal"));
    // What a plug-in prints must not end up among the results.
    System.setOut(System.err);
    if (System.getenv("LAGOON_TRAIN") != null) {
      // The JVM's start-up cache learns from one process, so that one takes a command line per
      // argument.
      Stream.of(args).forEach(line -> Lagoon.execute(console, line.split("\\|", -1)));
      System.exit(Lagoon.DONE);
    }
    System.exit(Lagoon.execute(console, args));
  }
}

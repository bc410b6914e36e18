package org.lagoon.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.lagoon.core.internal.CallStack;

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
    String examples = System.getProperty(StartUpCacheBuilder.EXAMPLES);
    if (examples != null) {
      StartUpCacheBuilder.warmUp(console, Path.of(examples));
      System.exit(LagoonCommand.DONE);
    }
    StartUpCache.refresh();
    // On macOS a window needs the first thread, which has too small a stack for anything else.
    boolean window = args.length == 0 || args[0].equals("ide");
    System.exit(
        window
            ? LagoonCommand.execute(console, args)
            : CallStack.onNewThread(() -> LagoonCommand.execute(console, args)));
  }
}

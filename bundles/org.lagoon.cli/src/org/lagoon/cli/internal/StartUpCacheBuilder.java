package org.lagoon.cli.internal;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.lagoon.core.internal.file.AtomicFile;
import org.lagoon.core.internal.plugin.PluginFolder;

/** Makes the JVM's start-up cache, from a process that runs the usual commands. */
public final class StartUpCacheBuilder {
  /**
   * The system property that tells {@link Main} to run the usual commands, and where the examples
   * are.
   */
  static final String EXAMPLES = "lagoon.rehearse";

  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private StartUpCacheBuilder() {}

  /** Takes the product's folder, the examples' folder, and the file to make. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path home = Path.of(args[0]);
    Path cache = Path.of(args[2]);
    Path work = Files.createDirectory(cache.resolveSibling("training-" + UUID.randomUUID()));
    try {
      if (run(home, work, "-XX:AOTMode=record", "-D" + EXAMPLES + "=" + args[1])
          && run(home, work, "-XX:AOTMode=create", "-XX:AOTCache=draft.aot")) {
        // No command ever sees half a cache.
        AtomicFile.writeOrDiscard(cache, out -> Files.copy(work.resolve("draft.aot"), out));
      }
    } finally {
      PluginSources.delete(work);
    }
  }

  /** The commands that the cache learns from. Their files go into the current folder. */
  static void warmUp(Console console, Path examples) {
    String liu = examples.resolve("liu-liu-2011.lag").toString();
    LagoonCommand.execute(console, "run", liu, "--set", "growth=0.5", "--plot", "training.png");
    LagoonCommand.execute(
        console,
        "check",
        examples.resolve("du-li-2014.lag").toString(),
        examples.resolve("xu-wu-2015.lag").toString(),
        examples.resolve("host-parasitoid.lag").toString());
    LagoonCommand.execute(console, "check", liu, "--json");
  }

  /** It holds none of the command's streams, so a pipe still ends when the command does. */
  static void startInBackground(Path home, Path cache) throws IOException {
    var command = new ArrayList<String>();
    if (File.separatorChar == '/') {
      // It gives way to the user's work, and outlives Ctrl-C and the terminal.
      command.addAll(List.of("/bin/sh", "-c", "trap '' HUP INT; exec nice -n 19 \"$@\"", "sh"));
    }
    command.addAll(
        List.of(
            JAVA,
            "-XX:-UsePerfData",
            "-cp",
            jar(home),
            StartUpCacheBuilder.class.getName(),
            home.toString(),
            home.resolve("examples").toString(),
            cache.toString()));
    start(command, Objects.requireNonNull(cache.getParent()));
  }

  private static boolean run(Path home, Path work, String... options)
      throws IOException, InterruptedException {
    var command =
        new ArrayList<>(
            List.of(
                JAVA,
                "@" + home.resolve("bin/jvm.options"),
                "-XX:CompilerDirectivesFile=" + home.resolve("bin/jit.json"),
                "-Xmn24m",
                // That would be machine code, and other machines may share the user's folders.
                "-XX:-AOTAdapterCaching",
                "-XX:AOTConfiguration=classes"));
    command.addAll(List.of(options));
    command.addAll(List.of("-jar", jar(home)));
    return start(command, work).waitFor() == 0;
  }

  private static Process start(List<String> command, Path folder) throws IOException {
    var builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    // The user's plug-ins must not run unasked.
    builder.environment().put(PluginFolder.VARIABLE, folder.resolve("no-plugins").toString());
    Process process = builder.start();
    process.getOutputStream().close();
    return process;
  }

  private static String jar(Path home) {
    return home.resolve("lib/lagoon.jar").toString();
  }
}

package org.lagoon.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.plugin.PluginFolder;
import picocli.CommandLine.Option;

/** Loads the plug-ins, with those of {@code --plugins}, and names the broken ones. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description =
          "Also use the plug-in jars in this folder, for this call only. May be repeated.")
  private List<Path> folders = new ArrayList<>();

  private final Console console;
  private @Nullable Engines engines;

  PluginOptions(Console console) {
    this.console = console;
  }

  /** Made late, since --help should not wait for Xtext. */
  Engines engines() {
    if (engines == null) {
      engines = quietEngines();
      engines.reader().problems().forEach(problem -> console.warn(problem.message()));
    }
    return engines;
  }

  Engines quietEngines() {
    return Engines.load(console.pluginFolder(), extraJars());
  }

  List<Path> extraJars() {
    return jarsIn(folders);
  }

  static List<Path> jarsIn(List<Path> folders) {
    var jars = new LinkedHashSet<Path>();
    for (Path folder : folders) {
      if (!Files.exists(folder)) {
        throw new CommandFailure(
            LagoonCommand.BAD_MODEL_OR_FILE, "--plugins " + folder + ": there is no such folder");
      }
      try {
        List<Path> found =
            Files.isDirectory(folder) ? new PluginFolder(folder).jars() : List.of(folder);
        found.forEach(jar -> jars.add(jar.normalize()));
      } catch (FileProblem problem) {
        throw new CommandFailure(
            LagoonCommand.BAD_MODEL_OR_FILE, String.valueOf(problem.getMessage()));
      }
    }
    return List.copyOf(jars);
  }
}

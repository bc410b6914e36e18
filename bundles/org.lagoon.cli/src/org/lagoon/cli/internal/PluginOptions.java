package org.lagoon.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.plugin.Plugin;
import org.lagoon.core.internal.plugin.PluginFolder;
import org.lagoon.core.internal.plugin.Problem;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.proof.internal.InstalledTheorems;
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
  private @Nullable ModelReader reader;

  PluginOptions(Console console) {
    this.console = console;
  }

  /** All that is wrong with a reader's plug-ins. This loads their classes. */
  static List<Problem> audit(ModelReader reader) {
    return Stream.concat(
            reader.problems().stream(), InstalledTheorems.of(reader.plugins()).problems().stream())
        .toList();
  }

  /** Made late, since --help should not wait for Xtext. */
  ModelReader reader() {
    if (reader == null) {
      reader = quietReader();
      reader.problems().forEach(this::warn);
    }
    return reader;
  }

  ModelReader quietReader() {
    List<Path> extra = extraJars();
    var plugins =
        CompletableFuture.supplyAsync(
            () -> console.pluginFolder().load(Plugin.onClassPath(), extra));
    return new ModelReader(plugins::join);
  }

  private void warn(Problem problem) {
    console.tell("lagoon: warning: " + problem.message() + "\n");
  }

  List<Path> extraJars() {
    var jars = new LinkedHashSet<Path>();
    for (Path folder : folders) {
      if (!Files.exists(folder)) {
        throw new Failure(
            Lagoon.BAD_MODEL_OR_FILE, "--plugins " + folder + ": there is no such folder");
      }
      try {
        List<Path> found =
            Files.isDirectory(folder) ? new PluginFolder(folder).jars() : List.of(folder);
        found.forEach(jar -> jars.add(jar.normalize()));
      } catch (FileProblem problem) {
        throw new Failure(Lagoon.BAD_MODEL_OR_FILE, String.valueOf(problem.getMessage()));
      }
    }
    return List.copyOf(jars);
  }
}

package org.lagoon.cli.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.HomeFolder;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.core.internal.file.Workspace;
import org.lagoon.core.internal.plugin.PluginFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon ide}. */
@Command(
    name = "ide",
    description = "Open the workbench, or open more files in the one that is running.")
final class IdeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "Models to open. They are edited where they are.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--workspace",
      paramLabel = "DIR",
      description = "The folder for new models, examples and settings. Default: ~/Lagoon.")
  private Path folder = HomeFolder.of(System.getenv()).resolve("Lagoon");

  @Mixin private final PluginOptions plugins;

  private final Console console;

  IdeCommand(Console console) {
    this.console = console;
    this.plugins = new PluginOptions(console);
  }

  @Override
  public Integer call() throws FileProblem {
    for (Path file : files) {
      TextFile.read(file);
    }
    List<Path> extra = plugins.extraJars();
    var workspace = new Workspace(folder.toAbsolutePath().normalize());
    try {
      Optional<FileChannel> claim = workspace.claim();
      if (claim.isEmpty()) {
        workspace.request(files);
        console.tell(
            "Lagoon is already open on "
                + workspace.folder()
                + (files.isEmpty() ? ".\n" : ", and shows the model there.\n"));
        console.tell(
            extra.isEmpty()
                ? ""
                : "lagoon: warning: --plugins does not reach a workbench that is open\n");
        return LagoonCommand.DONE;
      }
      try (var _ = claim.get()) {
        EquinoxLauncher.requireDisplay();
        workspace.takeRequests();
        workspace.request(files);
        console.finish();
        System.setProperty(
            PluginFolder.EXTRA_JARS,
            extra.stream()
                .map(jar -> jar.toAbsolutePath().toString())
                .collect(Collectors.joining("\n")));
        return EquinoxLauncher.runWorkbench(workspace);
      }
    } catch (IOException e) {
      throw FileProblem.of("use the workspace", folder, e);
    }
  }
}

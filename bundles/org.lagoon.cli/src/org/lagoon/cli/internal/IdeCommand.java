package org.lagoon.cli.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.core.internal.file.Workspace;
import picocli.CommandLine.Command;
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
  private Path folder =
      Path.of(
          Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")),
          "Lagoon");

  private final Console console;

  IdeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws FileProblem {
    for (Path file : files) {
      TextFile.read(file);
    }
    var workspace = new Workspace(folder.toAbsolutePath().normalize());
    try {
      Optional<FileChannel> claim = workspace.claim();
      if (claim.isEmpty()) {
        workspace.request(files);
        console.tell(
            "Lagoon is already open on "
                + workspace.folder()
                + (files.isEmpty() ? ".\n" : ", and shows the model there.\n"));
        return Lagoon.DONE;
      }
      try (var _ = claim.get()) {
        Equinox.requireDisplay();
        workspace.takeRequests();
        workspace.request(files);
        console.finish();
        return Equinox.runWorkbench(workspace);
      }
    } catch (IOException e) {
      throw FileProblem.of("use the workspace", folder, e);
    }
  }
}

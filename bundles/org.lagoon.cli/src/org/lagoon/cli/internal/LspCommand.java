package org.lagoon.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lagoon.lsp.internal.Connection;
import org.lagoon.lsp.internal.ModelReaderProvider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lagoon lsp}. */
@Command(
    name = "lsp",
    description = "Be the language server of another editor, on standard input and output.")
final class LspCommand implements Callable<Integer> {
  @SuppressWarnings("unused")
  @Option(names = "--stdio", description = "Changes nothing. Some editors always pass it.")
  private boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "The editor's process. The server ends when that does.")
  private @Nullable Long editorProcess;

  @Mixin private final PluginOptions plugins;

  private final Console console;

  LspCommand(Console console) {
    this.console = console;
    this.plugins = new PluginOptions(console);
  }

  @Override
  public Integer call() {
    List<Path> extra = plugins.extraJars();
    if (console.isTerminal()) {
      console.tell("lagoon lsp is for an editor to start; see docs/editors.md. Ctrl+C ends it.\n");
    }
    return Connection.serve(
        System.in,
        console.out(),
        console::warn,
        new ModelReaderProvider(console.pluginFolder(), extra),
        editorProcess);
  }
}

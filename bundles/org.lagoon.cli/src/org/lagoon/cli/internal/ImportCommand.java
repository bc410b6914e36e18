package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.internal.export.ModelConversion;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.file.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon import}. */
@Command(name = "import", description = "Print an XPPAUT map as a Lagoon model.")
final class ImportCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The XPPAUT file: .ode, .dis or .dif.")
  private Path file = Path.of("");

  @Option(names = "--out", paramLabel = "FILE", description = "Write to a file.")
  private @Nullable Path out;

  private final Console console;

  ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    ModelOptions.checkOutput(out, file);
    console.during(() -> "Reading " + file.getFileName());
    var source = new SourceText(file.toString(), TextFile.read(file).text());
    // An installed response may hide a function that the file uses.
    ModelConversion imported =
        ModelConversion.fromXppaut(
            source, () -> Engines.load(console.pluginFolder(), List.of()).reader());
    console.tell(source, imported.diagnostics());
    String text = imported.text().orElseThrow(CommandFailure::reported);
    console.write(out, stream -> stream.write(text.getBytes(UTF_8)));
    return LagoonCommand.DONE;
  }
}

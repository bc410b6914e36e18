package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.internal.export.Conversion;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.core.internal.file.WholeFile;
import org.lagoon.dsl.internal.printing.ModelText;
import org.lagoon.report.internal.latex.Equations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon export}. */
@Command(name = "export", description = "Print a model in another form.")
final class ExportCommand implements Callable<Integer> {
  private static final List<String> FORMATS = List.of("java", "xmi", "lag", "xpp", "latex");

  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      required = true,
      description =
          "java (the step function), xmi (the EMF model), lag (the difference system), xpp (an XPPAUT file)"
              + " or latex (the equations).")
  private String format = "";

  @Option(
      names = "--init",
      paramLabel = "NAME",
      description = "For xpp: the history to start from. Default: the first.")
  private @Nullable String init;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "For xpp: the last time. Default: 100.")
  private @Nullable Long steps;

  @Mixin private final ModelOptions model;

  @Option(names = "--out", paramLabel = "FILE", description = "Write to a file.")
  private @Nullable Path out;

  private final Console console;

  ExportCommand(Console console) {
    this.console = console;
    this.model = new ModelOptions(console);
  }

  @Override
  public Integer call() throws IOException {
    String to = format.toLowerCase(Locale.ROOT);
    if (!FORMATS.contains(to)) {
      throw Failure.usage(
          "--to takes one of " + String.join(", ", FORMATS) + ", not '" + format + "'");
    }
    if (to.equals("xmi") && model.hasSettings()) {
      throw Failure.usage("--set does not apply to xmi, which is the model as written");
    }
    if (!to.equals("xpp") && (init != null || steps != null)) {
      throw Failure.usage("--init and --steps apply only to xpp");
    }
    ModelOptions.checkOutput(out, file);
    LoadedModel loaded = model.loadStrictly(file);
    console.write(
        out,
        switch (to) {
          case "java" -> text(Conversion.toJava(loaded));
          case "lag" -> text(ModelText.of(loaded.instance(), Optional.ofNullable(out)));
          case "xpp" -> text(xpp(loaded));
          case "latex" -> text(Equations.latex(loaded.instance()));
          default -> loaded.reading()::writeXmi;
        });
    return Lagoon.DONE;
  }

  private String xpp(LoadedModel loaded) {
    Conversion export =
        Conversion.toXppaut(
            loaded,
            loaded.start(Optional.ofNullable(init)),
            Objects.requireNonNullElse(steps, 100L));
    console.tell(loaded.source(), export.diagnostics());
    return export.text().orElseThrow(Failure::reported);
  }

  private static WholeFile.Content text(String text) {
    return stream -> stream.write(text.getBytes(UTF_8));
  }
}

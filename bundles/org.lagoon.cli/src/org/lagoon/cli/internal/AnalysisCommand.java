package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.Analysis;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.internal.OptionValues;
import org.lagoon.analysis.internal.PluginAnalysisRunner;
import org.lagoon.analysis.internal.model.InvalidRequestException;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.analysis.internal.plugin.InstalledAnalysis;
import org.lagoon.report.internal.picture.PictureFormat;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.result.ResultJson;
import org.lagoon.report.internal.result.ResultPlots;
import org.lagoon.report.internal.result.ResultTables;
import org.lagoon.report.internal.text.English;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon NAME}, for a plug-in's analysis. */
@Command
final class AnalysisCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Mixin private final ModelOptions model;

  @Option(names = "--json", description = "Print the whole result as one line of JSON.")
  private boolean json;

  @Option(names = "--csv", description = "Print a table as CSV.")
  private boolean csv;

  @Option(names = "--table", paramLabel = "N", description = "Which table, as CSV. Default: 1.")
  private @Nullable Long table;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the result to a file. FILE.csv implies --csv.")
  private @Nullable Path out;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw a plot, as FILE.png or FILE.svg.")
  private @Nullable Path plot;

  @Option(names = "--figure", paramLabel = "N", description = "Which plot to draw. Default: 1.")
  private long figure = 1;

  private final Console console;
  private final InstalledAnalysis analysis;
  private final Map<String, OptionSpec> flags = new HashMap<>();

  AnalysisCommand(Console console, InstalledAnalysis analysis) {
    this.console = console;
    this.analysis = analysis;
    this.model = new ModelOptions(console);
  }

  /** The command, with a flag for each of the analysis's options. */
  CommandSpec spec() {
    CommandSpec spec = CommandSpec.forAnnotatedObject(this);
    for (Analysis.Option option : analysis.options()) {
      var flag = OptionSpec.builder("--" + option.name()).description(literal(help(option)));
      if (option.kind() != Analysis.Option.Kind.FLAG) {
        flag.type(String.class).arity("1").paramLabel(option.kind().name());
      }
      OptionSpec built = flag.build();
      flags.put(option.name(), built);
      spec.addOption(built);
    }
    return spec;
  }

  private static String help(Analysis.Option option) {
    return English.stopped(option.description())
        + (option.allowed().isEmpty() ? "" : " It is " + OptionValues.rule(option) + ".")
        + (option.kind() == Analysis.Option.Kind.FLAG || option.initial().isEmpty()
            ? ""
            : " Default: " + option.initial() + ".");
  }

  /** Picocli takes a description for a format, with variables and markup. */
  static String literal(String text) {
    return text.replace("%", "%%").replace("${", "$${").replace("@|", "@ |");
  }

  @Override
  public Integer call() throws IOException {
    if (json && (csv || table != null)) {
      throw CommandFailure.usage("--json has every table, so leave out --csv and --table");
    }
    InvalidRequestException.unlessAtLeast("--table", table == null ? 1 : table, 1);
    InvalidRequestException.unlessAtLeast("--figure", figure, 1);
    ModelOptions.checkOutputs(out, plot, file);
    LoadedModel loaded = model.loadSayingHow(file);
    String title = analysis.declaration().title();
    AnalysisResult result =
        PluginAnalysisRunner.run(
            analysis,
            loaded,
            typed(),
            console.monitor(
                (done, total) ->
                    title + (total <= 0 ? "" : " (" + (int) (100.0 * done / total) + "%)")));
    Plot drawn = plot == null ? null : ResultPlots.of(nth(result.plots(), figure, "plot"));
    if (wantsCsv()) {
      var grid = ResultTables.csv(nth(result.tables(), table == null ? 1 : table, "table"));
      console.write(out, stream -> grid.write(stream, Monitor.NONE));
    } else {
      console.write(out, stream -> print(loaded.system().name(), result, stream));
    }
    if (plot != null && drawn != null) {
      PictureFormat.of(plot).orElseThrow().write(drawn, drawn.extent(), plot);
    } else if (!json && result.paragraphs().isEmpty() && result.tables().isEmpty()) {
      console.tell("The result has only plots. Draw one with --plot FILE.png.\n");
    }
    return LagoonCommand.DONE;
  }

  private boolean wantsCsv() {
    return csv
        || table != null
        || (!json && out != null && out.toString().toLowerCase(Locale.ROOT).endsWith(".csv"));
  }

  private Map<String, String> typed() {
    var typed = new HashMap<String, String>();
    for (Analysis.Option option : analysis.options()) {
      Object value = Objects.requireNonNull(flags.get(option.name())).getValue();
      if (value != null) {
        typed.put(option.name(), value.toString());
        if (option.kind() == Analysis.Option.Kind.NUMBER) {
          // It warns of a formula that can be read in two ways.
          model.constant("--" + option.name(), value.toString());
        }
      }
    }
    return typed;
  }

  private <T> T nth(List<T> parts, long number, String kind) {
    if (number > parts.size()) {
      throw CommandFailure.usage(
          analysis.declaration().subject()
              + " gave no "
              + kind
              + (parts.isEmpty() ? "" : " " + number + "; it gave " + parts.size()));
    }
    return parts.get((int) number - 1);
  }

  private void print(String name, AnalysisResult result, OutputStream stream) throws IOException {
    var text = new OutputStreamWriter(stream, UTF_8);
    if (json) {
      ResultJson.print(analysis.declaration().name(), name, result, text);
    } else {
      ResultTables.print(result, text);
    }
    text.flush();
  }
}

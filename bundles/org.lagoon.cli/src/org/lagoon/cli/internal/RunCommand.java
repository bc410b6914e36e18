package org.lagoon.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Start;
import org.lagoon.exchange.internal.csv.CsvWriter;
import org.lagoon.exchange.internal.picture.Picture;
import org.lagoon.exchange.internal.plot.Plot;
import org.lagoon.exchange.internal.plot.TimeSeries;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon run}. */
@Command(
    name = "run",
    description = "Simulate a model, and print the time and the variables as CSV.")
final class RunCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Option(names = "--steps", paramLabel = "N", description = "The last time. Default: 100.")
  private long steps = 100;

  @Option(
      names = "--init",
      paramLabel = "NAME",
      description = "The history to start from. Default: the first.")
  private @Nullable String init;

  @Option(names = "--from", paramLabel = "N", description = "The first time to print. Default: 0.")
  private long from;

  @Option(
      names = "--every",
      paramLabel = "K",
      description = "Print every K-th row from there. Default: 1.")
  private long every = 1;

  @Option(names = "--log", description = "Print natural logarithms, and plot on a log axis.")
  private boolean log;

  @Mixin private final ModelOptions model;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the CSV to a file.")
  private @Nullable Path out;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the rows, as FILE.png or FILE.svg.")
  private @Nullable Path plot;

  private final Console console;
  private @Nullable Diagnostic stop;

  RunCommand(Console console) {
    this.console = console;
    this.model = new ModelOptions(console);
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Instance instance = model.loadSayingHow(file);
    Start start = model.start(instance, init);
    console.during(() -> "Compiling");
    Run run = begin(instance, start);
    // The count is only shown, so a stale read from the timer's thread does no harm.
    console.during(
        () ->
            "Step "
                + Numerals.grouped(run.time())
                + " of "
                + Numerals.grouped(steps)
                + " ("
                + 100 * run.time() / Math.max(steps, 1)
                + "%)");
    var recorder = new TimeSeries.Recorder(instance.system(), log);
    console.write(out, stream -> print(run, recorder, stream));
    run.lostDigits().ifPresent(lost -> console.tell(lost.render(instance.system().source())));
    if (stop != null) {
      console.tell(stop.render(instance.system().source()));
    }
    if (plot != null) {
      Plot drawn = recorder.plot();
      Picture.of(plot).orElseThrow().write(drawn, drawn.extent(), plot);
    }
    return stop == null ? Lagoon.DONE : Lagoon.BAD_MODEL_OR_FILE;
  }

  private void checkOptions() throws IOException {
    if (every < 1) {
      throw Failure.usage("--every must be at least 1");
    }
    if (from > steps) {
      throw Failure.usage(
          "--from " + from + " is after the last step, " + steps + "; raise --steps");
    }
    ModelOptions.checkOutputs(out, plot, file);
  }

  private Run begin(Instance instance, Start start) {
    try {
      return new Simulator().start(instance, start);
    } catch (ModelException mistake) {
      console.tell(mistake.diagnostic().render(instance.system().source()));
      throw Failure.reported();
    }
  }

  /** A stop ends the rows, and keeps those before it. */
  private void print(Run run, TimeSeries.Recorder recorder, OutputStream stream)
      throws IOException {
    DifferenceSystem system = run.instance().system();
    var csv =
        new CsvWriter(
            stream, Stream.concat(Stream.of(system.time()), system.variables().stream()).toList());
    var row = new String[1 + system.equations().size()];
    try {
      for (long time = from; time <= steps; time += every) {
        advance(run, time);
        row[0] = Long.toString(time);
        for (int variable = 1; variable < row.length; variable++) {
          row[variable] = log ? logarithm(run, variable - 1) : Numerals.of(run.value(variable - 1));
        }
        csv.row(row);
        if (plot != null) {
          recorder.add(run);
        }
      }
      advance(run, steps);
    } catch (ModelException stopped) {
      stop = stopped.diagnostic();
    }
    csv.flush();
  }

  private static void advance(Run run, long time) {
    while (run.time() < time) {
      run.advance();
    }
  }

  private static String logarithm(Run run, int variable) {
    Wide value = run.value(variable);
    if (value.signum() < 0) {
      var equation = run.instance().system().equations().get(variable);
      throw new ModelException(
          new Diagnostic(
                  Code.NO_LOGARITHM,
                  equation.span(),
                  "the run stops at step "
                      + run.time()
                      + ": "
                      + equation.variable()
                      + "("
                      + run.time()
                      + ") is "
                      + Numerals.rounded(value, 6)
                      + ", which has no logarithm")
              .withHint("Leave out --log for a model with negative values."));
    }
    return value.signum() == 0 ? "-Infinity" : Numerals.of(value.log());
  }
}

package org.lagoon.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Reach;
import org.lagoon.core.internal.system.Start;
import org.lagoon.exchange.internal.csv.CsvWriter;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.dynamics.Lyapunov;
import org.lagoon.simulator.internal.dynamics.Spectrum;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon lyapunov}. */
@Command(
    name = "lyapunov",
    description = "Measure the Lyapunov exponents of a solution, and print them as CSV.")
final class LyapunovCommand implements Callable<Integer> {
  /** Directions times their length. More would take gigabytes. */
  private static final long MOST_VALUES = 20_000_000;

  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Option(
      names = "--steps",
      paramLabel = "N",
      description =
          "The steps to take, of which the first fifth is not measured. Default: from 5,000,000"
              + " for the smallest models to 200,000, and 100 times the longest lag at least.")
  private long steps = -1;

  @Option(
      names = "--count",
      paramLabel = "K",
      description = "Print the K largest exponents. Default: all of them, up to 10.")
  private long count = 10;

  @Option(
      names = "--init",
      paramLabel = "NAME",
      description = "The history to start from. Default: the first.")
  private @Nullable String init;

  @Mixin private final ModelOptions model;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the CSV to a file.")
  private @Nullable Path out;

  private final Console console;

  LyapunovCommand(Console console) {
    this.console = console;
    this.model = new ModelOptions(console);
  }

  @Override
  public Integer call() throws IOException {
    if (count < 1) {
      throw Failure.usage("--count must be at least 1");
    }
    if (steps >= 0 && steps < Lyapunov.FEWEST_STEPS) {
      throw Failure.usage("--steps must be at least " + Lyapunov.FEWEST_STEPS);
    }
    ModelOptions.checkOutput(out, file);
    Instance instance = model.loadSayingHow(file);
    long total = steps < 0 ? Lyapunov.usualSteps(instance) : steps;
    Spectrum spectrum = measure(instance, model.start(instance, init), total);
    console.write(
        out,
        stream -> {
          var csv = new CsvWriter(stream, List.of("index", "exponent"));
          for (int i = 0; i < spectrum.exponents().size(); i++) {
            csv.row(Integer.toString(i + 1), Numerals.of(spectrum.exponents().get(i)));
          }
          csv.flush();
        });
    tellDoubts(spectrum, instance, total);
    return Lagoon.DONE;
  }

  private void tellDoubts(Spectrum spectrum, Instance instance, long total) {
    if (spectrum.superstable()) {
      console.tell(
          "lagoon: a slope along the cycle is 0 to within rounding, so its exponent is taken for"
              + " minus infinity\n");
    }
    if (spectrum.collapsed() > 0) {
      console.tell(
          "lagoon: the state's other directions vanish altogether, and have no finite exponent\n");
    }
    String measured =
        spectrum.steps() < total
            ? "The exponents are those of the first "
                + Numerals.grouped(spectrum.steps())
                + " steps."
            : "The exponents are the cycle's, and not the solution's.";
    spectrum
        .rounded()
        .map(cycle -> cycle.warning(instance.system()))
        .map(warning -> warning.withHint(measured + " Move a parameter or the start a little."))
        .ifPresent(warning -> console.tell(warning.render(instance.system().source())));
    long lag = instance.reaches().stream().mapToLong(Reach::longestLag).max().orElse(0);
    if (!spectrum.settled() || spectrum.steps() < 20 * lag) {
      console.tell(
          "lagoon: warning: the exponents have not settled in "
              + Numerals.grouped(spectrum.steps())
              + (spectrum.rounded().isEmpty() ? " steps; raise --steps\n" : " steps\n"));
    }
  }

  private Spectrum measure(Instance instance, Start start, long total) {
    long dimension = Lyapunov.dimension(instance);
    long directions = Math.min(count, dimension);
    if (directions > MOST_VALUES / dimension) {
      throw Failure.usage(
          "with its lags, a state of this model has "
              + Numerals.grouped(dimension)
              + " values, which leaves room for a --count of "
              + MOST_VALUES / dimension
              + " at most");
    }
    var time = new AtomicLong();
    console.during(
        () ->
            "Step "
                + Numerals.grouped(time.get())
                + " of "
                + Numerals.grouped(total)
                + " ("
                + 100 * time.get() / total
                + "%)");
    try {
      return Lyapunov.of(new Simulator(), instance, start, total, (int) directions, time::set);
    } catch (ModelException stopped) {
      console.tell(stopped.diagnostic().render(instance.system().source()));
      throw Failure.reported();
    }
  }
}

package org.lagoon.cli.internal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.dsl.internal.Reading;
import org.lagoon.exchange.internal.diagram.Sketch;
import org.lagoon.exchange.internal.picture.Picture;
import org.lagoon.exchange.internal.sweep.Batch;
import org.lagoon.exchange.internal.sweep.Sweep;
import org.lagoon.exchange.internal.sweep.SweepCsv;
import org.lagoon.exchange.internal.sweep.Sweeps;
import org.lagoon.proof.internal.Checker;
import org.lagoon.proof.internal.InstalledTheorems;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.sweep.Fate;
import org.lagoon.simulator.internal.sweep.Plan;
import org.lagoon.simulator.internal.sweep.Sweeper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon sweep}. */
@Command(
    name = "sweep",
    description = "Measure a model over a range of one or two parameters or histories, as CSV.")
final class SweepCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Mixin private final SweepOptions options = new SweepOptions();

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "They change no result. Default: one for each core.")
  private long threads = Runtime.getRuntime().availableProcessors();

  @Mixin private final ModelOptions model;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the CSV to a file.")
  private @Nullable Path out;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw the diagram or map, as FILE.png or FILE.svg.")
  private @Nullable Path plot;

  private final Console console;
  private final Map<Fate, Long> failures = new EnumMap<>(Fate.class);
  private final Set<String> problems = new HashSet<>();
  private Optional<Diagnostic> rounding = Optional.empty();

  SweepCommand(Console console) {
    this.console = console;
    this.model = new ModelOptions(console);
  }

  @Override
  public Integer call() throws IOException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw Failure.usage("--threads must be from 1 to " + MOST_THREADS);
    }
    ModelOptions.checkOutputs(out, plot, file);
    Reading reading = model.read(file);
    if (reading.system().isEmpty()) {
      tell(reading, reading.diagnostics());
      throw Failure.reported();
    }
    Sweep sweep = options.sweep(reading.system().get(), model);
    checkModel(reading, sweep);
    checkRoom(sweep);
    console.tell(sweep.method() + "\n");
    Optional<Sketch> sketch = Optional.ofNullable(plot).map(_ -> new Sketch(sweep));
    try {
      if (!sweep.quantity().isProved()) {
        sweep.plan().requireData();
      }
      console.writeAtLength(out, stream -> run(sweep, sketch, stream));
    } catch (ModelException stop) {
      tell(reading, List.of(stop.diagnostic()));
      throw Failure.reported();
    }
    tell(reading, rounding.stream().toList());
    tellFailures(sweep);
    if (plot != null) {
      console.during(() -> "Drawing");
      Picture.of(plot).orElseThrow().write(sketch.orElseThrow().diagram(), plot);
    }
    return Lagoon.DONE;
  }

  /** A mistake that comes and goes with the varied values is a point's status, not the model's. */
  private void checkModel(Reading reading, Sweep sweep) {
    Plan plan = sweep.plan();
    Reading.Checked own = reading.instantiate(plan.overrides());
    Set<Span> varied =
        plan.system().parameters().stream()
            .filter(one -> plan.varied().stream().anyMatch(v -> v.name().equals(one.name())))
            .map(DifferenceSystem.Parameter::valueSpan)
            .collect(Collectors.toSet());
    List<Diagnostic> errors = errors(own);
    // A model past the limits is slow to check, so it is not checked again in vain.
    boolean tooLarge =
        errors.stream()
                .anyMatch(
                    one -> one.code() == Code.TOO_MANY_TERMS || one.code() == Code.LAG_TOO_LONG)
            && !plan.variesStructure();
    if (tooLarge
        || (!errors.isEmpty()
            && LongStream.of(0, plan.points() / 3, plan.points() / 2, plan.points() - 1)
                .allMatch(
                    at -> errors(reading.instantiate(sweep.parameters(at))).equals(errors)))) {
      tell(reading, own.diagnostics());
      throw Failure.reported();
    }
    tell(
        reading,
        own.diagnostics().stream()
            .filter(one -> !one.isError() && !varied.contains(one.span()))
            .filter(one -> one.code() != Code.NO_HISTORY)
            .toList());
    plan.system()
        .step()
        .ifPresent(
            _ ->
                console.tell(
                    "The differential equations are discretised. Steps, periods and exponents are those of the difference system.\n"));
    if (sweep.needsHistory() && plan.system().histories().isEmpty()) {
      Span first = plan.system().equations().getFirst().span();
      String need = "a sweep needs an init to start from, unless it varies every variable";
      tell(reading, List.of(new Diagnostic(Code.NOTHING_TO_START_FROM, first, need)));
      throw Failure.reported();
    }
  }

  private static List<Diagnostic> errors(Reading.Checked checked) {
    return checked.diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  private void tell(Reading reading, List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> console.tell(diagnostic.render(reading.source())));
  }

  private void checkRoom(Sweep sweep) throws FileProblem {
    if (out != null && (Files.isRegularFile(out) || !Files.exists(out))) {
      // 0 if the system does not say.
      long room = out.toAbsolutePath().resolveSibling("").toFile().getUsableSpace();
      double needed = SweepCsv.leastSize(sweep);
      if (room > 0 && needed > room) {
        throw new FileProblem(
            "write",
            out,
            "it would take more than "
                + Numerals.rounded(needed / 1e9, 3)
                + " GB, and the disk has room for "
                + Numerals.rounded(room / 1e9, 3));
      }
    }
  }

  private void run(Sweep sweep, Optional<Sketch> sketch, OutputStream stream) throws IOException {
    var done = new LongAdder();
    String points = Numerals.grouped(sweep.plan().points());
    console.during(
        () ->
            "Sweeping " + points + " points (" + (int) (100 * (done.sum() / sweep.work())) + "%)");
    var sweeps =
        new Sweeps(
            new Sweeper(new Simulator()),
            () -> new Checker(InstalledTheorems.of(model.plugins())),
            (int) threads);
    var lenient = new Lenient(stream, sketch.isPresent());
    try (var csv = new SweepCsv(sweep, (int) threads, lenient)) {
      sweeps.run(
          sweep,
          () -> false,
          done::add,
          batch -> {
            if (!lenient.broken) {
              csv.accept(batch);
            }
            sketch.ifPresent(picture -> picture.add(batch));
            note(batch);
            rounding = rounding.or(() -> sweep.roundingWarning(batch));
          });
      csv.finish();
    }
  }

  private void note(Batch batch) {
    for (int point = 0; point < batch.count(); point++) {
      if (batch.fate(point) != Fate.OK) {
        failures.merge(batch.fate(point), 1L, Long::sum);
      }
    }
    if (batch instanceof Batch.Proof proof) {
      proof.problems().stream()
          .filter(problems::add)
          .forEach(problem -> console.tell("lagoon: " + file + ": " + problem + "\n"));
    }
  }

  private void tellFailures(Sweep sweep) {
    String failed =
        failures.entrySet().stream()
            .map(kind -> Numerals.grouped(kind.getValue()) + " " + kind.getKey().word())
            .collect(Collectors.joining(", "));
    if (!failed.isEmpty()) {
      console.tell(
          "Points without a result: "
              + failed
              + ", of "
              + Numerals.grouped(sweep.plan().points())
              + ".\n");
    }
  }

  /** A reader that has had enough, as head soon has, does not end the work on a picture. */
  private static final class Lenient extends FilterOutputStream {
    private final boolean drawing;
    private boolean broken;

    Lenient(OutputStream out, boolean drawing) {
      super(out);
      this.drawing = drawing;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        out.write(bytes, offset, length);
      } catch (IOException problem) {
        broken = drawing && Lagoon.isBrokenPipe(problem);
        if (!broken) {
          throw problem;
        }
      }
    }
  }
}

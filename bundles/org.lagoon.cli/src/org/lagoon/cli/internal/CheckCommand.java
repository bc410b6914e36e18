package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.exchange.internal.account.Account;
import org.lagoon.exchange.internal.account.Json;
import org.lagoon.exchange.internal.picture.Picture;
import org.lagoon.exchange.internal.plot.Plot;
import org.lagoon.exchange.internal.report.Report;
import org.lagoon.exchange.internal.report.Simulation;
import org.lagoon.proof.internal.Checker;
import org.lagoon.proof.internal.InstalledTheorems;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.simulator.internal.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon check}. */
@Command(
    name = "check",
    description = "Prove or disprove permanence, attractivity, recurrence and extinction.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The models.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--json", description = "Print a line of JSON for each model.")
  private boolean json;

  @Option(
      names = "--budget",
      paramLabel = "SECONDS",
      description = "The most time for each model's proofs. Default: 10.")
  private Duration budget = Duration.ofSeconds(10);

  @Mixin private final ModelOptions model;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the text or JSON to a file.")
  private @Nullable Path out;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Also write one report on all the models, as FILE.html or FILE.tex.")
  private @Nullable Path report;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Also draw one model's runs and proved bounds, as FILE.png or FILE.svg.")
  private @Nullable Path plot;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The last time in plots and reports. Default: 100.")
  private long steps = 100;

  private record Model(Path file, Instance instance) {}

  private final Console console;
  private final List<String> unchecked = new ArrayList<>();
  private int status = Lagoon.DONE;

  CheckCommand(Console console) {
    this.console = console;
    this.model = new ModelOptions(console);
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    model.plugins();
    List<Model> models = load();
    if (models.isEmpty()) {
      return status;
    }
    var checker = new Checker(InstalledTheorems.of(model.plugins()));
    var found = new ArrayList<LongRun>();
    var printed = new StringBuilder();
    for (Model one : models) {
      LongRun longRun =
          check(
              checker,
              one,
              models.size() > 1 ? " (" + (found.size() + 1) + " of " + models.size() + ")" : "");
      printed.append(json || found.isEmpty() ? "" : "\n\n").append(text(one, longRun));
      found.add(longRun);
      // A terminal gets each model as it is done, and a file is begun only when all are.
      if (out == null || found.size() == models.size()) {
        print(printed.toString());
        printed.setLength(0);
      }
    }
    if (report != null || plot != null) {
      draw(models, found);
    }
    return status;
  }

  /** A reader that has had enough, as head soon has, does not end the work on a report. */
  private void print(String text) throws IOException {
    try {
      console.write(out, stream -> stream.write(text.getBytes(UTF_8)));
    } catch (IOException problem) {
      if ((report == null && plot == null) || !Lagoon.isBrokenPipe(problem)) {
        throw problem;
      }
    }
  }

  private void checkOptions() throws IOException {
    if (steps < 1 || steps > Simulation.MOST_STEPS) {
      throw Failure.usage("--steps must be from 1 to " + Numerals.grouped(Simulation.MOST_STEPS));
    }
    if (report != null && Report.Format.of(report).isEmpty()) {
      throw Failure.usage("--report takes a name that ends in .html or .tex, not '" + report + "'");
    }
    if (plot != null && Picture.of(plot).isEmpty()) {
      throw Failure.usage("--plot takes a name that ends in .png or .svg, not '" + plot + "'");
    }
    if (plot != null && files.size() > 1) {
      throw Failure.usage("--plot draws one model; --report has plots of several");
    }
    List<Path> outputs = Stream.of(out, report, plot).filter(Objects::nonNull).toList();
    if (outputs.stream().map(path -> path.toAbsolutePath().normalize()).distinct().count()
        < outputs.size()) {
      throw Failure.usage("--out names the same file as --report or --plot");
    }
    for (Path output : outputs) {
      for (Path file : files) {
        ModelOptions.checkOutput(output, file);
      }
    }
  }

  /** All are read first, so that a slip in the last is told before any proof is waited for. */
  private List<Model> load() {
    var models = new ArrayList<Model>();
    for (Path file : files) {
      try {
        models.add(new Model(file, model.instance(file).withSettings(model.formulas())));
        continue;
      } catch (FileProblem problem) {
        console.tell("lagoon: " + problem.getMessage() + "\n");
      } catch (Failure failure) {
        if (failure.status() == Lagoon.BAD_COMMAND_LINE) {
          throw files.size() > 1 ? Failure.usage(file + ": " + failure.text()) : failure;
        }
      }
      unchecked.add(String.valueOf(file.getFileName()));
      status = Lagoon.BAD_MODEL_OR_FILE;
    }
    return models;
  }

  private LongRun check(Checker checker, Model one, String count) {
    long started = System.nanoTime();
    console.during(
        () ->
            "Proving "
                + one.file.getFileName()
                + count
                + ": "
                + Duration.ofNanos(System.nanoTime() - started).toSeconds()
                + " s of at most "
                + Numerals.of(budget.toMillis() / 1000.0));
    LongRun longRun = checker.check(one.instance, budget, () -> false);
    console.during(() -> "");
    if (json || out != null) {
      longRun
          .problems()
          .forEach(problem -> console.tell("lagoon: " + one.file + ": " + problem + "\n"));
    }
    return longRun;
  }

  private String text(Model one, LongRun longRun) throws IOException {
    if (json) {
      return Json.line(one.file.toString(), one.instance.step(), longRun);
    }
    Account account = Account.of(one.instance, longRun);
    return (files.size() > 1 ? account.naming(one.file) : account).text();
  }

  private void draw(List<Model> models, List<LongRun> found) throws FileProblem {
    console.during(() -> "Drawing");
    var simulator = new Simulator();
    var parts = new ArrayList<Report.Part>();
    for (int i = 0; i < models.size(); i++) {
      parts.add(new Report.Part(simulate(simulator, models.get(i).instance), found.get(i)));
    }
    if (report != null) {
      Report.Format.of(report).orElseThrow().write(Report.of(parts, unchecked), report);
    }
    Simulation first = parts.getFirst().simulation();
    if (plot != null && !first.solutions().isEmpty()) {
      Plot drawn = first.plot(found.getFirst());
      Picture.of(plot).orElseThrow().write(drawn, drawn.extent(), plot);
    }
  }

  private Simulation simulate(Simulator simulator, Instance instance) {
    if (plot != null && instance.starts().isEmpty()) {
      tell(
          instance,
          new Diagnostic(
              Code.NOTHING_TO_START_FROM,
              instance.system().equations().getFirst().span(),
              "a plot needs an init to start from"));
    }
    try {
      Simulation simulation = Simulation.of(simulator, instance, (int) steps, _ -> {});
      simulation.stop().ifPresent(stop -> tell(instance, stop));
      return simulation;
    } catch (ModelException mistake) {
      tell(instance, mistake.diagnostic());
      return new Simulation(instance, List.of());
    }
  }

  private void tell(Instance instance, Diagnostic error) {
    console.tell(error.render(instance.system().source()));
    status = Lagoon.BAD_MODEL_OR_FILE;
  }
}

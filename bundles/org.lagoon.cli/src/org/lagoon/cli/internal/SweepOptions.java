package org.lagoon.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Spelling;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.exchange.internal.sweep.Quantity;
import org.lagoon.exchange.internal.sweep.Sweep;
import org.lagoon.simulator.internal.sweep.Plan;
import org.lagoon.simulator.internal.sweep.Varied;
import picocli.CommandLine.Option;

/** Makes a sweep of the flags that say what to vary and measure, and refuses an impossible one. */
final class SweepOptions {
  @Option(
      names = "--vary",
      paramLabel = "P=FROM:TO:COUNT",
      required = true,
      description =
          "A parameter, or a variable's constant history, at COUNT values with both ends. Once or twice.")
  private List<String> ranges = new ArrayList<>();

  @Option(
      names = "--measure",
      paramLabel = "M",
      description =
          "orbit (the default), final, range, period, lyapunov, survivors, verdict, or theorems for the verdict of the published theorems alone.")
  private String measure = Quantity.ORBIT.word();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The steps at each point. Default: 1000, or twice K if that is more.")
  private @Nullable Long steps;

  @Option(
      names = "--keep",
      paramLabel = "K",
      description = "Measure the last K states. Default: half, and at most 100 of an orbit.")
  private @Nullable Long keep;

  @Option(
      names = "--follow",
      description = "Start each point from the last state of the one before, along the first P.")
  private boolean follow;

  @Option(
      names = "--init",
      paramLabel = "NAME",
      description = "The history to start from. Default: the first.")
  private @Nullable String init;

  Sweep sweep(DifferenceSystem system, ModelOptions model) {
    if (ranges.size() > 2) {
      throw Failure.usage("--vary may be given once or twice, not " + ranges.size() + " times");
    }
    Map<String, Real> overrides = model.overrides();
    List<Varied> varied = ranges.stream().map(range -> varied(range, system, model)).toList();
    for (Varied one : varied) {
      if (overrides.containsKey(one.name())) {
        throw Failure.usage(one.name() + " has both --set and --vary; leave one out");
      }
    }
    int history = init == null ? 0 : system.historyNames().indexOf(init);
    if (history < 0) {
      throw Failure.noSuch("history", String.valueOf(init), system.historyNames());
    }
    Quantity quantity = quantity();
    long all = steps != null ? steps : Math.max(Sweep.USUAL_STEPS, keep == null ? 0 : 2 * keep);
    long kept = keep != null ? keep : quantity.usualKeep(all);
    if (all < 1 || kept < 1) {
      throw Failure.usage((all < 1 ? "--steps" : "--keep") + " must be at least 1");
    }
    if (kept > all) {
      throw Failure.usage("--keep " + kept + " is more than the " + all + " steps; raise --steps");
    }
    var sweep =
        new Sweep(
            new Plan(system, overrides, history, varied, all, kept, quantity.measure(), follow),
            quantity);
    Optional<String> objection = sweep.objection();
    if (objection.isPresent()) {
      throw Failure.usage(objection.get());
    }
    return sweep;
  }

  private Quantity quantity() {
    List<String> words = Arrays.stream(Quantity.values()).map(Quantity::word).toList();
    return Quantity.of(measure)
        .orElseThrow(
            () ->
                Failure.usage(
                    "there is no measure \""
                        + measure
                        + "\"\n  "
                        + Spelling.nearest(measure, words)
                            .map(meant -> "Did you mean " + meant + "? ")
                            .orElse("")
                        + "There are: "
                        + String.join(", ", words)
                        + "."));
  }

  private static Varied varied(String range, DifferenceSystem system, ModelOptions model) {
    String[] parts = range.split("=", 2);
    String[] numbers = parts[parts.length - 1].split(":", -1);
    if (parts.length < 2 || parts[0].isBlank() || numbers.length != 3) {
      throw Failure.usage("--vary takes P=FROM:TO:COUNT, such as r=1:3:201, not '" + range + "'");
    }
    String name = parts[0].strip();
    List<String> names =
        Stream.concat(system.parameterNames().stream(), system.variables().stream()).toList();
    if (!names.contains(name)) {
      throw Failure.noSuch("parameter or variable", name, names);
    }
    String flag = "--vary " + range;
    Real from = model.constant(flag, numbers[0]);
    Real to = model.constant(flag, numbers[1]);
    Real count = model.constant(flag, numbers[2]);
    if (!count.isWhole() || count.toDouble() < 1 || count.toDouble() > Plan.MOST_POINTS) {
      throw Failure.usage(
          flag + ": COUNT must be a whole number from 1 to " + Numerals.grouped(Plan.MOST_POINTS));
    }
    if (count.toDouble() == 1 && from.minus(to).signum() != 0) {
      throw Failure.usage(flag + ": one value cannot include both ends; take a COUNT of 2 or more");
    }
    return new Varied(name, from, to, (int) count.toDouble());
  }
}

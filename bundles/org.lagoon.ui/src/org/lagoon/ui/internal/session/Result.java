package org.lagoon.ui.internal.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Start;
import org.lagoon.dsl.internal.Reading;
import org.lagoon.simulator.internal.Solution;

/** The solutions of a model under some settings. */
public record Result(Instance instance, Settings settings, List<Solution> solutions) {
  /** About 400 MB. */
  private static final long MOST_VALUES = 50_000_000;

  /** A result, or the reason why there is none. */
  record Outcome(Optional<Result> result, String problem) {}

  public DifferenceSystem system() {
    return instance.system();
  }

  public List<Integer> allVariables() {
    return IntStream.range(0, system().equations().size()).boxed().toList();
  }

  /** The model's histories, and then those that were picked. */
  public static List<Start> starts(Instance instance, Settings settings) {
    var starts = new ArrayList<>(instance.starts());
    for (int i = 0; i < settings.picks().size(); i++) {
      settings.picks().get(i).start(instance, "click#" + (i + 1)).ifPresent(starts::add);
    }
    return starts;
  }

  /** Those that are not hidden, or else the first. */
  public static List<Start> shown(Instance instance, Settings settings) {
    List<Start> all = starts(instance, settings);
    List<Start> shown =
        all.stream().filter(start -> !settings.hidden().contains(start.name())).toList();
    return shown.isEmpty() ? all.stream().limit(1).toList() : shown;
  }

  /** The model under the values in Parameters. */
  public static Reading.Checked checked(
      Studio studio, Analysis analysis, Map<String, Settings.Value> values) {
    var overrides = new HashMap<String, Real>();
    values.forEach(
        (name, value) ->
            studio.constant(value.formula()).ifPresent(number -> overrides.put(name, number)));
    return overrides.isEmpty() ? analysis.checked() : analysis.reading().instantiate(overrides);
  }

  static Outcome of(Studio studio, Analysis analysis, Settings settings, Latest.Progress progress) {
    Reading.Checked checked = checked(studio, analysis, settings.values());
    if (checked.instance().isEmpty()) {
      return problem(
          "With the values in Parameters, "
              + checked.diagnostics().stream()
                  .filter(Diagnostic::isError)
                  .findFirst()
                  .orElseThrow()
                  .message()
              + ".");
    }
    Instance instance = checked.instance().get();
    List<Start> starts = shown(instance, settings);
    if (starts.isEmpty()) {
      return problem(
          "To run the model, give it starting values, as in init "
              + instance.system().variables().getFirst()
              + " = 0.5");
    }

    long mostSteps = MOST_VALUES / starts.size() / instance.reaches().size();
    if (settings.steps() > mostSteps) {
      return problem(
          "The workbench can keep "
              + Numerals.grouped(mostSteps)
              + " steps of this model. Take fewer, or use lagoon run, which has no limit.");
    }
    var solutions = new ArrayList<Solution>();
    for (Start start : starts) {
      solutions.add(
          Solution.of(
              studio.simulator(),
              instance,
              start,
              settings.steps(),
              time ->
                  progress.reach(
                      (solutions.size() + time / (double) settings.steps()) / starts.size())));
    }
    return new Outcome(Optional.of(new Result(instance, settings, List.copyOf(solutions))), "");
  }

  private static Outcome problem(String sentence) {
    return new Outcome(Optional.empty(), sentence);
  }
}

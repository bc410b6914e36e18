package org.lagoon.ui.internal.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.exchange.internal.sweep.Quantity;
import org.lagoon.exchange.internal.sweep.Sweep;
import org.lagoon.simulator.internal.sweep.Plan;
import org.lagoon.simulator.internal.sweep.Varied;
import org.lagoon.ui.internal.session.Studio;

/** The sweeps behind one picture, from a coarse grid to the finest. */
record Passes(List<Sweep> sweeps) {
  /** Enough to fill a column of pixels where there is chaos. */
  private static final int ORBIT_STATES = 500;

  /** Choices that give no sweep. Its message is a sentence. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String sentence) {
      super(sentence, null, false, false);
    }
  }

  /**
   * @param values the formulas of the parameters that are set and not varied
   * @param hidden the histories that are not run
   */
  static Passes of(
      Studio studio,
      DifferenceSystem system,
      Map<String, String> values,
      Set<String> hidden,
      Choices choices)
      throws Refusal {
    var overrides = new HashMap<String, Real>();
    values.forEach((name, text) -> studio.constant(text).ifPresent(v -> overrides.put(name, v)));
    List<Integer> counts = counts(choices);
    var grids = new LinkedHashSet<List<Varied>>();
    for (int count : counts) {
      var varied = new ArrayList<Varied>();
      for (Choices.Stretch stretch : choices.varied()) {
        varied.add(varied(studio, stretch, count, counts.getLast()));
      }
      grids.add(varied);
    }
    Quantity quantity = choices.quantity();
    long keep =
        quantity != Quantity.ORBIT
            ? quantity.usualKeep(choices.steps())
            : choices.upward().isPresent() ? 1 : Math.clamp(choices.steps() / 2, 1, ORBIT_STATES);
    int history = history(system, hidden, choices);
    var passes =
        new Passes(
            grids.stream()
                .map(
                    varied ->
                        new Plan(
                            system,
                            overrides,
                            history,
                            varied,
                            choices.steps(),
                            keep,
                            quantity.measure(),
                            choices.follow()))
                .map(plan -> new Sweep(plan, quantity))
                .toList());
    passes.check();
    return passes;
  }

  private void check() throws Refusal {
    Optional<String> objection = finest().objection();
    if (objection.isPresent()) {
      throw new Refusal("There is no such sweep: " + objection.get() + ".");
    }
    if (finest().needsHistory() && finest().plan().system().histories().isEmpty()) {
      throw new Refusal(
          "To sweep the model, give it starting values, as in init "
              + finest().variables().getFirst()
              + " = 0.5");
    }
  }

  /**
   * The first that is run; but a click on a varied history starts the rest from the first of all.
   */
  private static int history(DifferenceSystem system, Set<String> hidden, Choices choices) {
    List<String> names = system.historyNames();
    return choices.varied().stream().anyMatch(one -> system.variables().contains(one.name()))
        ? 0
        : IntStream.range(0, names.size())
            .filter(position -> !hidden.contains(names.get(position)))
            .findFirst()
            .orElse(0);
  }

  /**
   * Each leaves only twos and fives in its number of gaps, so that round ends give round values.
   */
  private static List<Integer> counts(Choices choices) {
    boolean map = choices.upward().isPresent();
    return switch (choices.quantity()) {
      case VERDICT -> map ? List.of(3, 6, 17, 41) : List.of(6, 26, 201);
      case THEOREMS -> map ? List.of(3, 11, 33, 101) : List.of(6, 51, 401);
      default -> map ? List.of(17, 81, 401) : List.of(51, 251, 1001);
    };
  }

  private static Varied varied(Studio studio, Choices.Stretch stretch, int count, int finest)
      throws Refusal {
    Real from = end(studio, stretch.from());
    Real to = end(studio, stretch.to());
    if (!stretch.lag()) {
      return new Varied(stretch.name(), from, to, from.minus(to).signum() == 0 ? 1 : count);
    }
    // Whole values only, and the same in each pass.
    double sign = to.minus(from).signum() < 0 ? -1 : 1;
    double first = Math.ceil(sign * from.toDouble());
    double length = Math.floor(sign * to.toDouble()) - first;
    if (length < 0 || Math.abs(first) + length > 1e9) {
      throw new Refusal(
          stretch.name() + " is a lag, so its range must hold whole numbers, and none beyond 1e9.");
    }
    double stride = Math.max(1, Math.ceil(length / (Math.min(finest, 101) - 1)));
    int gaps = (int) (length / stride);
    return new Varied(
        stretch.name(),
        Real.whole(sign * first),
        Real.whole(sign * (first + gaps * stride)),
        gaps + 1);
  }

  private static Real end(Studio studio, String formula) throws Refusal {
    return studio
        .constant(formula)
        .orElseThrow(() -> new Refusal("\"" + formula + "\" is not a number."));
  }

  Sweep finest() {
    return sweeps.getLast();
  }

  double work() {
    return sweeps.stream().mapToDouble(Sweep::work).sum();
  }
}

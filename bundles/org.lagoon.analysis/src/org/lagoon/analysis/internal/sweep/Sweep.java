package org.lagoon.analysis.internal.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lagoon.analysis.SweepRequest;
import org.lagoon.analysis.internal.model.InvalidRequestException;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.analysis.internal.plugin.InstalledMeasure;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.SweepAxis;
import org.lagoon.simulator.internal.sweep.SweepPlan;

/**
 * A request for a sweep, worked out for its model.
 *
 * @param measure present if the quantity is {@link SweepQuantity#PLUGIN}
 */
public record Sweep(
    LoadedModel model,
    SweepRequest request,
    SweepPlan plan,
    SweepQuantity quantity,
    Optional<InstalledMeasure> measure) {
  public static final long USUAL_STEPS = 1000;
  public static final long MOST_POINTS = 1_000_000_000;
  public static final String COUNT_RULE =
      "COUNT must be a whole number from 1 to " + Numerals.grouped(MOST_POINTS);

  /** The most values that one point may give. */
  private static final long MOST_VALUES = 10_000_000;

  /** Some weeks of a core. */
  private static final double MOST_WORK = 1e15;

  /**
   * The model's own values of the varied parameters need not be valid.
   *
   * @throws InvalidRequestException if there is no such sweep, or it is past a limit
   */
  public static Sweep of(LoadedModel model, SweepRequest request) {
    Sweep sweep = SweepSetup.of(model, request);
    Optional<String> objection = sweep.objection();
    if (objection.isPresent()) {
      throw new InvalidRequestException(objection.get());
    }
    return sweep;
  }

  /**
   * The model's warnings that hold at every point.
   *
   * @throws LagoonException if a mistake does
   */
  public List<Diagnostic> check() {
    return SweepSetup.warnings(this);
  }

  public DifferenceSystem system() {
    return plan.system();
  }

  public List<SweepAxis> varied() {
    return plan.varied();
  }

  public int threads() {
    return request.threads();
  }

  public long points() {
    return plan.points();
  }

  /** The number of values that one point gives. */
  public long valuesEach() {
    return measure.isPresent() ? columns().size() : plan.size();
  }

  /** The names of the measure's values. */
  public List<String> columns() {
    return measure.map(InstalledMeasure::names).orElseGet(() -> quantity.columns(variables()));
  }

  /** What a picture can have a panel for: the variables, or the numbers of a plug-in's measure. */
  public List<String> drawable() {
    return measure.isPresent() ? columns() : variables();
  }

  public boolean lacksHistory() {
    return needsHistory() && system().histories().isEmpty();
  }

  public List<String> variables() {
    return plan.system().variables();
  }

  public boolean isVariable(SweepAxis varied) {
    return variables().contains(varied.name());
  }

  public boolean variesHistory() {
    return plan.varied().stream().anyMatch(this::isVariable);
  }

  /** Whether some variable takes its past from one of the model's histories. */
  public boolean needsHistory() {
    return !quantity.isProved()
        && plan.varied().stream().filter(this::isVariable).count() < variables().size();
  }

  /** The parameters that are set at a point. */
  public Map<String, Real> parameters(long point) {
    var values = new HashMap<>(plan.overrides());
    for (int axis = 0; axis < plan.varied().size(); axis++) {
      SweepAxis varied = plan.varied().get(axis);
      if (!isVariable(varied)) {
        values.put(varied.name(), varied.value(plan.index(point, axis)));
      }
    }
    return values;
  }

  /** The rows of one point that has not failed. */
  public long rowsEach() {
    return quantity == SweepQuantity.ORBIT ? plan.keep() : 1;
  }

  /** The units in which progress is told. */
  public double work() {
    return (double) plan.points() * (quantity.isProved() ? 1 : plan.steps());
  }

  /** Why this cannot be done, as a phrase, if it cannot. */
  private Optional<String> objection() {
    List<SweepAxis> varied = plan.varied();
    if (varied.size() == 2 && varied.getFirst().name().equals(varied.getLast().name())) {
      return Optional.of(varied.getFirst().name() + " is varied twice");
    }
    if (quantity.isProved() && variesHistory()) {
      return Optional.of("a verdict is about all positive histories, so vary parameters only");
    }
    if (plan.follow() && quantity.isProved()) {
      return Optional.of("a verdict needs no run, so there is nothing to follow");
    }
    if (plan.follow() && isVariable(varied.getFirst())) {
      return Optional.of(
          "a sweep follows along the first varied name, which must be a parameter, and "
              + varied.getFirst().name()
              + " is a variable");
    }
    return excess();
  }

  private Optional<String> excess() {
    if (plan.points() > MOST_POINTS) {
      return Optional.of(
          "a sweep can have "
              + Numerals.grouped(MOST_POINTS)
              + " points, and this one has "
              + Numerals.grouped(plan.points()));
    }
    if (work() > MOST_WORK) {
      return Optional.of(
          "a sweep can take 1e15 steps over all its points, and this one would take "
              + Numerals.rounded(work(), 3));
    }
    return plan.size() > MOST_VALUES
        ? Optional.of(
            "an orbit of this model can keep "
                + Numerals.grouped(MOST_VALUES / variables().size())
                + " states, not "
                + Numerals.grouped(plan.keep()))
        : Optional.empty();
  }

  /** A sentence on how the results came about, since other starts show other attractors. */
  public String method() {
    if (quantity.isProved()) {
      return quantity == SweepQuantity.THEOREMS
          ? "By the published theorems alone."
          : "By the published theorems and the general prover.";
    }
    SweepAxis first = plan.varied().getFirst();
    return (plan.follow()
            ? "Followed: each point starts from the last state of the one before, as "
                + first.name()
                + (first.to().minus(first.from()).signum() < 0 ? " falls" : " rises")
            : "Restarted: each point starts from " + start())
        + ". "
        + (quantity == SweepQuantity.FINAL
            ? "Step " + Numerals.grouped(plan.steps())
            : "The last "
                + Numerals.grouped(plan.keep())
                + " of "
                + Numerals.grouped(plan.steps())
                + " steps")
        + (quantity == SweepQuantity.LYAPUNOV
            ? "; a 0 may be chaos weaker than " + Numerals.rounded(5.0 / (double) plan.keep(), 2)
            : "")
        + ".";
  }

  private String start() {
    List<String> histories = plan.system().historyNames();
    if (!needsHistory()) {
      return "its own constant history";
    }
    return (histories.size() == 1 ? "init" : "init " + histories.get(plan.history()))
        + plan.varied().stream()
            .filter(this::isVariable)
            .map(varied -> ", with a constant history of " + varied.name())
            .collect(Collectors.joining());
  }
}

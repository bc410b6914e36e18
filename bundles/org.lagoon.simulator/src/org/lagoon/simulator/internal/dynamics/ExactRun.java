package org.lagoon.simulator.internal.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.number.Exact;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.InitialHistory;
import org.lagoon.core.internal.system.Instance;

/** A solution in exact arithmetic, for as long as that lasts. */
public final class ExactRun extends Evaluator {
  private static final int MOST_STEPS = 20_000;
  private static final int LONGEST_PERIOD = 1024;

  /** A run that is on a cycle so soon was started on its way there. */
  private static final int AT_ONCE = 8;

  private final Instance instance;
  private final BiFunction<Integer, Integer, Real> history;

  /** From time 1 on. */
  private final List<List<Real>> states = new ArrayList<>();

  ExactRun(Instance instance, BiFunction<Integer, Integer, Real> history) {
    super(instance.parameters());
    this.instance = instance;
    this.history = history;
  }

  /** A start by variable and lag, without rounding. */
  public static BiFunction<Integer, Integer, Real> history(
      InitialHistory start, List<Real> parameters) {
    return (variable, lag) ->
        start
            .pasts()
            .get(variable)
            .at(-lag)
            .map(formula -> new Evaluator(parameters).value(formula, -lag))
            .orElse(Wide.UNDEFINED);
  }

  @Override
  protected Real state(int variable, Real time) {
    int when = (int) Math.rint(time.toDouble());
    return when <= 0 ? history.apply(variable, -when) : states.get(when - 1).get(variable);
  }

  /** Whether the solution truly comes to this cycle. */
  boolean reaches(RoundedCycle cycle) {
    Real arrival = Wide.UNDEFINED;
    for (long time = 1; time <= cycle.since(); time++) {
      arrival = next(cycle.variable());
      if (!(arrival instanceof Exact) || time > MOST_STEPS) {
        return cycle.since() <= AT_ONCE;
      }
    }
    if (Math.abs(arrival.toDouble() - cycle.value()) > 1e-12 * Math.abs(cycle.value())) {
      return false;
    }
    for (int taken = 0; taken < LONGEST_PERIOD; taken++) {
      Real value = next(cycle.variable());
      if (!(value instanceof Exact)) {
        // Unless it is the arithmetic that gives out, the fraction has grown, and does not repeat.
        return taken == 0 && arrival.minus(value).signum() == 0;
      }
      if (value.equals(arrival)) {
        return true;
      }
    }
    return false;
  }

  private Real next(int variable) {
    states.add(
        instance.system().equations().stream()
            .map(equation -> value(equation.next(), states.size()))
            .toList());
    return states.getLast().get(variable);
  }
}

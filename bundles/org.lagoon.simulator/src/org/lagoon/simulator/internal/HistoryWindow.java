package org.lagoon.simulator.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.expression.Dependence;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.InitialHistory;

/** A starting history as a window at time 0. */
public final class HistoryWindow implements RecentHistory {
  private final InitialHistory start;
  private final Evaluator evaluator;

  /** A long lag would otherwise work the same constant out 100,000 times. */
  private final @Nullable Wide[] constants;

  public HistoryWindow(InitialHistory start, Evaluator evaluator, Dependence dependence) {
    this.start = start;
    this.evaluator = evaluator;
    this.constants = new Wide[start.pasts().size()];
    for (int variable = 0; variable < constants.length; variable++) {
      Optional<DifferenceSystem.Entry> formula = start.pasts().get(variable).formula();
      if (formula.isPresent() && !dependence.of(formula.get().value()).time()) {
        constants[variable] = evaluator.value(formula.get().value(), 0).wide();
      }
    }
  }

  @Override
  public Wide at(int variable, int lag) {
    InitialHistory.VariableHistory history = start.pasts().get(variable);
    Wide constant = constants[variable];
    if (constant != null && !history.single().containsKey(-lag)) {
      return constant;
    }
    Optional<Expr> formula = history.at(-lag);
    return formula.isPresent() ? evaluator.value(formula.get(), -lag).wide() : Wide.UNDEFINED;
  }
}

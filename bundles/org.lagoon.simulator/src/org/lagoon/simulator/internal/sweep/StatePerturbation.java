package org.lagoon.simulator.internal.sweep;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.LagsRead;
import org.lagoon.simulator.internal.RecentHistory;

/**
 * Moves a followed state a little, so that it leaves whatever has become unstable. Mixing in some
 * of init brings a lost species back, keeps an absent one absent, and stays within bounds and
 * totals that both states obey.
 */
final class StatePerturbation {
  private static final Wide SHARE_OF_INIT = Wide.of(1e-9);

  /** Each value also shrinks by a share of its own, up to this, which breaks any symmetry. */
  private static final double UNEVEN = 1e-11;

  private static final long STEPS_BETWEEN = 100;

  private StatePerturbation() {}

  /**
   * Points of only a few steps make up one run with a drifting parameter, and share a perturbation.
   */
  static boolean isDue(int index, long steps) {
    return steps >= STEPS_BETWEEN || index * steps % STEPS_BETWEEN < steps;
  }

  static RecentHistory of(
      DifferenceSystem system,
      List<Real> parameters,
      List<LagsRead> reaches,
      RecentHistory last,
      RecentHistory init) {
    // A count or a counter would be spoilt.
    BitSet whole = IntegerVariables.of(system, parameters, last, init);
    var random = new Random(1);
    RecentHistory moved =
        (variable, lag) -> {
          Wide value = last.at(variable, lag);
          if (whole.get(variable)) {
            return value;
          }
          Wide goal = init.at(variable, lag);
          goal = goal.isFinite() ? goal : init.at(variable, 0);
          Wide mixed = goal.isFinite() ? value.plus(goal.minus(value).times(SHARE_OF_INIT)) : value;
          return mixed.times(Wide.of(1 - UNEVEN * random.nextDouble()));
        };
    return SweepHistories.copy(moved, reaches, system.equations().size());
  }
}

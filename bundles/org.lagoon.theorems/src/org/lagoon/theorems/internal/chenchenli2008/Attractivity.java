package org.lagoon.theorems.internal.chenchenli2008;

import java.util.List;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;
import org.lagoon.theorems.internal.RickerLemmas;
import org.lagoon.theorems.internal.TwoSpeciesForm;

/** Theorem 3.1. */
public final class Attractivity implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    List<PlanktonSpecies> pair = PlanktonSpecies.pair(model, TwoSpeciesForm.Roles.IN_ORDER, list);
    Interval poison =
        list.figure(
            "c",
            "c^M = max_{i,l} c_{il}^M",
            PlanktonSpecies.greatest(pair.get(0).c())
                .max(PlanktonSpecies.greatest(pair.get(1).c())));
    for (PlanktonSpecies one : pair) {
      PlanktonSpecies rival = pair.get(2 - one.number());
      Interval coupling =
          PlanktonSpecies.greatest(rival.b())
              .plus(Interval.of(2).times(rival.ceiling()).times(poison));
      Interval eta =
          list.figure(
              one.in("eta#i"),
              one.in(
                  "η_#i = min{a_{#i0}^L, 2/B_#i − a_{#i0}^M} − Σ_{l≥1} a_{#il}^M − (m + 1)(max_l b_{#jl}^M + 2 B_#j c^M)"),
              RickerLemmas.pull(one.a().getFirst(), one.ceiling())
                  .minus(one.delayedCrowding())
                  .minus(Interval.of(one.lags().getLast() + 1).times(coupling)));
      list.hypothesis("(H0)", one.in("η_#i > 0"), eta);
    }
    list.concludes("The difference of any two positive solutions tends to 0.");
    list.attractive();
  }
}

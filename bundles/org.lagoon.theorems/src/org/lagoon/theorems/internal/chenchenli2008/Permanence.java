package org.lagoon.theorems.internal.chenchenli2008;

import java.util.List;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;
import org.lagoon.theorems.internal.RickerLemmas;
import org.lagoon.theorems.internal.TwoSpeciesForm;

/** Theorem 2.3. */
public final class Permanence implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    List<PlanktonSpecies> pair = PlanktonSpecies.pair(model, TwoSpeciesForm.Roles.IN_ORDER, list);
    check(pair.get(0), pair.get(1), list);
    check(pair.get(1), pair.get(0), list);
    list.concludes(
        "The system is permanent: the first species ends up between A1 and B1, and the second between A2 and B2.");
    list.permanent();
  }

  private static void check(PlanktonSpecies one, PlanktonSpecies rival, Checklist list) {
    Interval delta =
        list.figure(
            one.in("Delta#i1"),
            one.in(
                "Δ_{#i1} = r_#i^L − Σ_{l≥1} a_{#il}^M B_#i − Σ_l (b_{#il}^M + c_{#il}^M B_#i) B_#j"),
            one.r()
                .inf()
                .minus(one.delayedCrowding().times(one.ceiling()))
                .minus(one.sum(one::harm).times(rival.ceiling())));
    if (list.hypothesis("(2.5)", one.in("Δ_{#i1} > 0"), delta)) {
      Interval least =
          list.figure(
              one.in("A#i"),
              one.in("A_#i = (Δ_{#i1}/a_{#i0}^M) exp(Δ_{#i1} − a_{#i0}^M B_#i)"),
              RickerLemmas.floor(delta, one.a().getFirst().sup(), one.ceiling()));
      list.endsBetween(one.variable(), least, one.ceiling());
    }
  }
}

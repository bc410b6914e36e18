package org.lagoon.theorems.internal.liuliu2011;

import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;
import org.lagoon.theorems.internal.RickerLemmas;

/** Theorem 3.1. */
public final class Attractivity implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    PredatorPrey.read(model, list, Attractivity::check);
    list.concludes("The difference of any two positive solutions tends to 0.");
    list.attractive();
  }

  private static void check(PredatorPrey s, Checklist list) {
    PredatorPrey.Ceilings most = s.ceilings(list);
    Interval eta1 =
        list.figure(
            "eta1",
            "η_1 = min{b^l, 2/M_1 − b^u} − (M + 1)(k_1^u + k_3^u) − p^u",
            RickerLemmas.pull(s.b(), most.prey())
                .minus(s.terms().times(s.k1().sup().plus(s.k3().sup())))
                .minus(s.p().sup()));
    Interval eta2 =
        list.figure(
            "eta2",
            "η_2 = min{q^l, 2/M_2 − q^u} − (M + 1)(k_2^u + k_4^u) − c^u",
            RickerLemmas.pull(s.q(), most.predator())
                .minus(s.terms().times(s.k2().sup().plus(s.k4().sup())))
                .minus(s.c().sup()));
    list.hypothesis("(3.1)", "η_1 > 0", eta1);
    list.hypothesis("(3.1)", "η_2 > 0", eta2);
  }
}

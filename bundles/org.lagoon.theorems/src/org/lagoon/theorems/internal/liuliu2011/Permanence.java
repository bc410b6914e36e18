package org.lagoon.theorems.internal.liuliu2011;

import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;
import org.lagoon.theorems.internal.RickerLemmas;

/** Theorem 2.3. */
public final class Permanence implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    PredatorPrey.read(model, list, Permanence::check);
    list.concludes(
        "The system is permanent: the prey ends up between m1 and M1, and the predator between m2 and M2.");
  }

  private static void check(PredatorPrey s, Checklist list) {
    PredatorPrey.Ceilings most = s.ceilings(list);
    list.hypothesis("(2.6)", "Δ_1 > 0", most.delta1());
    Interval delayed = s.k1().sup().times(most.prey()).plus(s.k2().sup().times(most.predator()));
    Interval delta2 =
        list.figure(
            "Delta2",
            "Δ_2 = a^l − c^u M_2 − (M + 1)(k_1^u M_1 + k_2^u M_2)",
            s.a().inf().minus(s.c().sup().times(most.predator())).minus(s.terms().times(delayed)));
    if (!list.hypothesis("(2.6)", "Δ_2 > 0", delta2)) {
      return;
    }
    Interval m1 =
        list.figure(
            "m1",
            "m_1 = (Δ_2/b^u) exp(Δ_2 − b^u M_1)",
            RickerLemmas.floor(delta2, s.b().sup(), most.prey()));
    Interval fed = s.k3().inf().times(m1).minus(s.k4().sup().times(most.predator()));
    Interval delta3 =
        list.figure(
            "Delta3",
            "Δ_3 = −d^u + p^l m_1 + (M + 1)(k_3^l m_1 − k_4^u M_2)",
            s.p().inf().times(m1).plus(s.terms().times(fed)).minus(s.d().sup()));
    if (list.hypothesis("(2.6)", "Δ_3 > 0", delta3)) {
      Interval m2 =
          list.figure(
              "m2",
              "m_2 = (Δ_3/q^u) exp(Δ_3 − q^u M_2)",
              RickerLemmas.floor(delta3, s.q().sup(), most.predator()));
      list.permanent();
      list.endsBetween(s.roles().first(), m1, most.prey());
      list.endsBetween(s.roles().second(), m2, most.predator());
    }
  }
}

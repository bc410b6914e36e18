package org.lagoon.theorems.internal.wuli2013;

import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;
import org.lagoon.theorems.internal.RickerLemmas;

/** Theorem 7. */
public final class Extinction implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    HassellVarley.read(model, list, Extinction::check);
    list.concludes("The predator dies out, and the prey ends up between m1 and M1.");
  }

  private static void check(HassellVarley s, Checklist list) {
    list.hypothesis(
        "(H5)", "H_5 < 0", list.figure("H5", "H_5 = −d^l + B^u/r^l", s.bestGrowth()).negate());
    Interval most = s.mostPrey(list);
    Interval least =
        list.figure(
            "m1",
            "m_1 = (a^l/b^u) exp(a^l − b^u M_1)",
            RickerLemmas.floor(s.a().inf(), s.b().sup(), most));
    list.endsBetween(s.roles().first(), least, most);
    list.extinct(s.roles().second());
  }
}

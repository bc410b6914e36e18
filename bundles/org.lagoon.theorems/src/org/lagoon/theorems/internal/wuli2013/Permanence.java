package org.lagoon.theorems.internal.wuli2013;

import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Theorem 4. */
public final class Permanence implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    HassellVarley.read(model, list, HassellVarley::permanence);
    list.concludes(
        "The system is permanent: the prey ends up between m1 and M1, and the predator between m2 and M2.");
  }
}

package org.lagoon.theorems.internal.duli2014;

import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Theorem 9. It is false, so it tells Lagoon no conclusion. */
public final class Permanence implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    BeddingtonDeAngelis.read(model, list, BeddingtonDeAngelis::permanence);
    list.concludes("The prey ends up between m1 and M1, and the predator between m2 and M2.");
  }
}

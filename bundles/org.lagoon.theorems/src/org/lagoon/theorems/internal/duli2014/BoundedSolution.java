package org.lagoon.theorems.internal.duli2014;

import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Theorem 10, which has the hypotheses of Theorem 9. */
public final class BoundedSolution implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    BeddingtonDeAngelis.read(model, list, BeddingtonDeAngelis::permanence);
    list.concludes(
        "Some solution keeps the prey between m1 and M1, and the predator between m2 and M2, at all times.");
  }
}

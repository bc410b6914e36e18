package org.lagoon.theorems.internal.xuwu2015;

import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Theorem 2.1. */
public final class Permanence implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    new Competition(model, list).permanence();
    list.concludes(
        "The system is permanent: the first competitor ends up between m1 and M1, and the second between m2 and M2.");
  }
}

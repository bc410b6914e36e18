package org.lagoon.theorems.internal.xuwu2015;

import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Theorem 3.1. */
public final class Attractivity implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    new Competition(model, list).attractivity();
    list.concludes("The difference of any two positive solutions tends to 0.");
    list.attractive();
  }
}

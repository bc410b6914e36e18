package org.lagoon.theorems.internal.chenchenli2008;

import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Theorem 4.2. */
public final class Extinction implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    CompetitiveExclusion.read(model, list, (_, _) -> {});
  }
}

package org.lagoon.theorems.internal.xuwu2015;

import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Theorem 4.1. */
public final class PeriodicSolution implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    var system = new Competition(model, list);
    long period = system.period();
    system.attractivity();
    list.concludes("The system has a positive solution of period " + period + ".");
  }
}

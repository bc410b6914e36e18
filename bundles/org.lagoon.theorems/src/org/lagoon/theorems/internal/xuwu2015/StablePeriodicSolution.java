package org.lagoon.theorems.internal.xuwu2015;

import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Theorem 4.2. */
public final class StablePeriodicSolution implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    var system = new Competition(model, list);
    long period = system.period();
    system.attractivity();
    list.concludes("A positive solution of period " + period + " attracts all others.");
    list.attractedToPeriod(period);
  }
}

package org.lagoon.theorems.internal.chenchenli2008;

import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Corollary 4.3. Where an absent term makes a denominator 0, that ratio asks for nothing. */
public final class ExtinctionByLag implements Theorem {
  @Override
  public void check(Model model, Checklist list) {
    CompetitiveExclusion.read(
        model, list, (exclusion, sheet) -> check(exclusion.winner(), exclusion.loser(), sheet));
  }

  private static void check(PlanktonSpecies winner, PlanktonSpecies loser, Checklist list) {
    Interval least =
        winner
            .delays()
            .boxed()
            .flatMap(
                delay ->
                    Stream.concat(
                        ratio(loser.b().get(delay).inf(), winner.a().get(delay).sup()),
                        ratio(loser.a().get(delay).inf(), winner.harm(delay))))
            .reduce(Interval::min)
            .orElseThrow();
    Interval excess =
        list.figure(
            "H1star",
            "H_1^* = r_2^M/r_1^L − min_l {b_{2l}^L/a_{1l}^M, a_{2l}^L/(b_{1l}^M + c_{1l}^M B_1)}",
            loser.r().sup().over(winner.r().inf()).minus(least));
    list.hypothesis("(H1*)", "H_1^* < 0", excess.negate());
  }

  private static Stream<Interval> ratio(Interval above, Interval below) {
    return below.equals(Interval.ZERO) ? Stream.empty() : Stream.of(above.over(below));
  }
}

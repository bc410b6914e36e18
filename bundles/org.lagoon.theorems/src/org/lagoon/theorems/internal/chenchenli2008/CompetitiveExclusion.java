package org.lagoon.theorems.internal.chenchenli2008;

import java.util.List;
import java.util.function.BiConsumer;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.theorems.internal.TwoSpeciesForm;

/** A winner N1 and a loser N2. */
record CompetitiveExclusion(PlanktonSpecies winner, PlanktonSpecies loser) {
  /**
   * Checks (H1) with either species as the loser, first the one that comes nearer to meeting it.
   */
  static void read(
      Model model, Checklist list, BiConsumer<CompetitiveExclusion, Checklist> theorem) {
    TwoSpeciesForm.Roles written = TwoSpeciesForm.Roles.IN_ORDER;
    List<PlanktonSpecies> pair = PlanktonSpecies.pair(model, written);
    boolean swapped = of(pair.reversed()).margin() > of(pair).margin();
    TwoSpeciesForm.eitherOrder(
        swapped ? written.swapped() : written,
        list,
        (roles, sheet) -> {
          CompetitiveExclusion exclusion = of(PlanktonSpecies.pair(model, roles, sheet));
          exclusion.check(model, sheet);
          theorem.accept(exclusion, sheet);
        });
  }

  private static CompetitiveExclusion of(List<PlanktonSpecies> pair) {
    return new CompetitiveExclusion(pair.getFirst(), pair.getLast());
  }

  private void check(Model model, Checklist list) {
    Interval first =
        list.figure("H1_1", "H_{1,1} = Σ_l (r_1^L b_{2l}^L − r_2^M a_{1l}^M)", amongWinners());
    Interval second =
        list.figure(
            "H1_2",
            "H_{1,2} = Σ_l (r_1^L a_{2l}^L − r_2^M (b_{1l}^M + c_{1l}^M B_1))",
            amongLosers());
    list.hypothesis("(H1)", "H_{1,1} > 0", first);
    list.hypothesis("(H1)", "H_{1,2} > 0", second);
    list.concludes("The species " + model.variables().get(loser.variable()) + " dies out.");
    list.extinct(loser.variable());
  }

  private double margin() {
    return amongWinners().min(amongLosers()).low();
  }

  /** How much more the winner's numbers hold back the loser than itself. */
  private Interval amongWinners() {
    return winner.sum(delay -> advantage(loser.b().get(delay).inf(), winner.a().get(delay).sup()));
  }

  /** How much more the loser's numbers hold back itself than the winner. */
  private Interval amongLosers() {
    return winner.sum(delay -> advantage(loser.a().get(delay).inf(), winner.harm(delay)));
  }

  private Interval advantage(Interval onLoser, Interval onWinner) {
    return winner.r().inf().times(onLoser).minus(loser.r().sup().times(onWinner));
  }
}

package org.lagoon.theorems.internal.chenchenli2008;

import java.util.List;
import java.util.function.BiConsumer;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.theorems.internal.Equations;

/** A winner N1 and a loser N2, once (H1) is checked. */
record Exclusion(Plankton winner, Plankton loser) {
  /** Tries either species as the loser. */
  static void read(Model model, Checklist list, BiConsumer<Exclusion, Checklist> theorem) {
    Equations.eitherOrder(
        model, list, (roles, sheet) -> theorem.accept(of(model, roles, sheet), sheet));
  }

  private static Exclusion of(Model model, Equations.Roles roles, Checklist list) {
    List<Plankton> pair = Plankton.pair(model, roles, list);
    Plankton winner = pair.get(0);
    Plankton loser = pair.get(1);
    Interval first =
        list.figure(
            "H1_1",
            "H_{1,1} = Σ_l (r_1^L b_{2l}^L − r_2^M a_{1l}^M)",
            winner.sum(
                lag ->
                    winner
                        .r()
                        .inf()
                        .times(loser.b().get(lag).inf())
                        .minus(loser.r().sup().times(winner.a().get(lag).sup()))));
    Interval second =
        list.figure(
            "H1_2",
            "H_{1,2} = Σ_l (r_1^L a_{2l}^L − r_2^M (b_{1l}^M + c_{1l}^M B_1))",
            winner.sum(
                lag ->
                    winner
                        .r()
                        .inf()
                        .times(loser.a().get(lag).inf())
                        .minus(loser.r().sup().times(winner.harm(lag)))));
    list.hypothesis("(H1)", "H_{1,1} > 0", first);
    list.hypothesis("(H1)", "H_{1,2} > 0", second);
    list.concludes("The species " + model.variables().get(loser.variable()) + " dies out.");
    list.extinct(loser.variable());
    return new Exclusion(winner, loser);
  }
}

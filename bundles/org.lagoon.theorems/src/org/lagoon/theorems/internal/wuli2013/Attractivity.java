package org.lagoon.theorems.internal.wuli2013;

import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;
import org.lagoon.theorems.internal.RickerLemmas;

/** Theorem 6, with (H3) and (H4) as (46) gives them for ε = 0, and α, β and δ eliminated. */
public final class Attractivity implements Theorem {
  private static final Interval TWO = Interval.of(2);
  private static final Interval FOUR = Interval.of(4);

  @Override
  public void check(Model model, Checklist list) {
    HassellVarley.read(
        model,
        list,
        (system, sheet) ->
            system.permanence(sheet).ifPresent(limits -> check(system, limits, sheet)));
    list.concludes("The difference of any two positive solutions tends to 0.");
    list.attractive();
  }

  private static void check(HassellVarley s, HassellVarley.Limits limits, Checklist list) {
    Interval exponent = s.interference();
    Interval rest = Interval.ONE.minus(exponent);
    Interval capture = s.capture().sup();
    Interval spread = limits.mostPredator().over(limits.leastPredator());
    Interval scarce = s.r().inf().times(limits.leastPrey());
    Interval p =
        list.figure(
            "P",
            "P = min{b^l, 2/M_1 − b^u} − A^u M_2^{1 − R}/(4 m_2^R) − A^u M_2/(4 r^l m_1^2)",
            RickerLemmas.pull(s.b(), limits.mostPrey())
                .minus(
                    capture
                        .times(limits.mostPredator().pow(rest))
                        .over(FOUR.times(limits.leastPredator().pow(exponent))))
                .minus(
                    capture
                        .times(limits.mostPredator())
                        .over(FOUR.times(scarce).times(limits.leastPrey()))));
    Interval q =
        list.figure(
            "Q",
            "Q = B^u (M_2/m_2)^R/(2 r^l m_1)",
            s.conversion().sup().times(spread.pow(exponent)).over(TWO.times(scarce)));
    Interval g = list.figure("G", "G = min{G_1, G_2, G_3, G_4}", selfLimitation(s, limits, list));
    Interval cross =
        list.figure(
            "S",
            "S = A^u M_1/(4 m_2^{2R}) + A^u (M_2/m_2)^R/(4 r^l m_1) + A^u R max{(M_2/m_2)^{1 − R}, (M_2/m_2)^R}/(2 r^l m_1)",
            capture.times(
                limits
                    .mostPrey()
                    .over(FOUR.times(limits.leastPredator().pow(TWO.times(exponent))))
                    .plus(spread.pow(exponent).over(FOUR.times(scarce)))
                    .plus(
                        exponent
                            .times(spread.pow(rest).max(spread.pow(exponent)))
                            .over(TWO.times(scarce)))));
    list.hypothesis("(H3)", "P > 0", p);
    list.hypothesis("(H4)", "G > 0", g);
    list.hypothesis("(H4)", "P G > Q S", p.times(g).minus(q.times(cross)));
  }

  /** The least of G1 to G4 in (44). */
  private static Interval selfLimitation(
      HassellVarley s, HassellVarley.Limits limits, Checklist list) {
    Interval twice = TWO.times(s.interference());
    Interval few = limits.leastPrey().pow(TWO);
    Interval many = limits.mostPrey().pow(TWO);
    Interval weak =
        twice
            .times(s.conversion().inf())
            .times(few)
            .over(s.r().sup().times(many).plus(limits.mostPredator().pow(twice)).pow(TWO));
    Interval strong =
        twice
            .times(s.conversion().sup())
            .times(many)
            .over(s.r().inf().times(few).plus(limits.leastPredator().pow(twice)).pow(TWO));
    Interval low = limits.leastPredator().pow(twice.minus(Interval.ONE));
    Interval high = limits.mostPredator().pow(twice.minus(Interval.ONE));
    Interval room = TWO.over(limits.mostPredator());
    return list.figure(
            "G1", "G_1 = 2R B^l m_1^2 m_2^{2R − 1}/(r^u M_1^2 + M_2^{2R})^2", weak.times(low))
        .min(
            list.figure(
                "G2", "G_2 = 2R B^l m_1^2 M_2^{2R − 1}/(r^u M_1^2 + M_2^{2R})^2", weak.times(high)))
        .min(
            list.figure(
                "G3",
                "G_3 = 2/M_2 − 2R B^u M_1^2 M_2^{2R − 1}/(r^l m_1^2 + m_2^{2R})^2",
                room.minus(strong.times(high))))
        .min(
            list.figure(
                "G4",
                "G_4 = 2/M_2 − 2R B^u M_1^2 m_2^{2R − 1}/(r^l m_1^2 + m_2^{2R})^2",
                room.minus(strong.times(low))));
  }
}

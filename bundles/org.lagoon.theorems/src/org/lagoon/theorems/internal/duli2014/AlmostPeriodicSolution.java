package org.lagoon.theorems.internal.duli2014;

import java.util.Arrays;
import java.util.function.Function;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Formula.Bounds;
import org.lagoon.proof.Model;
import org.lagoon.proof.Theorem;

/** Theorem 11, with the η of (46). */
public final class AlmostPeriodicSolution implements Theorem {
  private static final Interval TWO = Interval.of(2);

  @Override
  public void check(Model model, Checklist list) {
    BeddingtonDeAngelis.read(
        model,
        list,
        (system, sheet) ->
            system.permanence(sheet).ifPresent(limits -> check(model, system, limits, sheet)));
    list.concludes(
        "The system has one almost periodic solution within these limits, and it is uniformly asymptotically stable.");
  }

  private static void check(
      Model model, BeddingtonDeAngelis s, BeddingtonDeAngelis.Limits limits, Checklist list) {
    Interval x = limits.mostPrey();
    Interval y = limits.mostPredator();
    Interval most =
        list.figure("H", "H = max(α + β M_1 + γ M_2)", denominator(model, s, x, y, Bounds::sup))
            .pow(TWO);
    Interval least =
        list.figure(
                "h",
                "h = min(α + β m_1 + γ m_2)",
                denominator(model, s, limits.leastPrey(), limits.leastPredator(), Bounds::inf))
            .pow(TWO);
    Interval b = s.b().sup();
    Interval c = s.c().sup();
    Interval alpha = s.alpha().sup();
    Interval beta = s.beta().sup();
    Interval gamma = s.gamma().sup();
    Interval shared =
        list.figure(
            "C",
            "C = r_1^M b^M M_1 M_2^2 (α^M + β^M M_1)/(K^L h^2) + c^M M_1 (α^M + γ^M M_2)/h^2",
            product(s.r1().sup(), b, x, y, y, alpha.plus(beta.times(x)))
                .over(s.capacity().inf())
                .plus(product(c, x, alpha.plus(gamma.times(y))))
                .over(least));
    Interval crowding =
        product(TWO, s.r1().inf(), limits.leastPrey())
            .over(s.capacity().sup())
            .times(
                Interval.ONE.plus(
                    product(s.b().inf(), s.beta().inf(), limits.leastPrey(), limits.leastPredator())
                        .over(most)));
    Interval squares =
        product(b, b, beta, beta)
            .plus(product(c, c, gamma, gamma))
            .times(y.pow(TWO))
            .plus(product(TWO, c, alpha, gamma, y))
            .plus(c.times(alpha));
    Interval eta1 =
        list.figure(
            "eta1",
            "η_1 = (2 r_1^L m_1/K^M)(1 + b^L β^L m_1 m_2/H^2) − M_1^2 (((b^M β^M)^2 + (c^M γ^M)^2) M_2^2 + 2 c^M α^M γ^M M_2 + c^M α^M)/h^4 − 2 b^M β^M M_1 M_2/h^2 − C",
            crowding
                .minus(product(x, x, squares).over(least.pow(TWO)))
                .minus(product(TWO, b, beta, x, y).over(least))
                .minus(shared));
    Interval eta2 =
        list.figure(
            "eta2",
            "η_2 = 2 c^L γ^L m_1 m_2/H^2 − α^M (b^M)^2 M_2^4 (α^M + 2 β^M M_1)/h^4 − C",
            product(TWO, s.c().inf(), s.gamma().inf(), limits.leastPrey(), limits.leastPredator())
                .over(most)
                .minus(
                    product(alpha, b, b, y.pow(Interval.of(4)), alpha.plus(product(TWO, beta, x)))
                        .over(least.pow(TWO)))
                .minus(shared));
    Interval eta = list.figure("eta", "η = min{η_1, η_2}", eta1.min(eta2));
    list.hypothesis("(46)", "0 < η < 1", eta.min(Interval.ONE.minus(eta)));
  }

  /** The denominator rises with both species, so the ends of their enclosures enclose it. */
  private static Interval denominator(
      Model model, BeddingtonDeAngelis s, Interval x, Interval y, Function<Bounds, Interval> end) {
    Interval low =
        end.apply(s.denominator().at(model.number(x.low()), model.number(y.low())).bounds());
    return x.isBounded() && y.isBounded()
        ? low.hull(
            end.apply(s.denominator().at(model.number(x.high()), model.number(y.high())).bounds()))
        : low.plus(Interval.NONNEGATIVE);
  }

  private static Interval product(Interval... factors) {
    return Arrays.stream(factors).reduce(Interval.ONE, Interval::times);
  }
}

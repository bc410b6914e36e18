package org.lagoon.theorems.internal.duli2014;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Formula;
import org.lagoon.proof.Formula.Bounds;
import org.lagoon.proof.Model;
import org.lagoon.proof.NotApplicable;
import org.lagoon.theorems.internal.RickerLemmas;
import org.lagoon.theorems.internal.TwoSpeciesForm;

/** System (6), by the bounds of its coefficients. */
record BeddingtonDeAngelis(
    TwoSpeciesForm.Roles roles,
    Denominator denominator,
    Bounds r1,
    Bounds r2,
    Bounds capacity,
    Bounds b,
    Bounds c,
    Bounds alpha,
    Bounds beta,
    Bounds gamma) {
  private static final String SYSTEM = "(6)";

  /** The α, β and γ of α + βx + γy. */
  record Denominator(Formula alpha, Formula beta, Formula gamma) {
    Formula at(Formula x, Formula y) {
      return alpha.plus(beta.times(x)).plus(gamma.times(y));
    }
  }

  /** The limits that Theorem 9 promises. */
  record Limits(
      Interval leastPrey, Interval mostPrey, Interval leastPredator, Interval mostPredator) {}

  static void read(
      Model model, Checklist list, BiConsumer<BeddingtonDeAngelis, Checklist> theorem) {
    TwoSpeciesForm.eitherPrey(
        model, list, (roles, sheet) -> theorem.accept(read(model, roles, sheet), sheet));
  }

  private static BeddingtonDeAngelis read(Model model, TwoSpeciesForm.Roles roles, Checklist list) {
    Formula one = model.number(1);
    Formula x = model.read(roles.first(), 0);
    Formula y = model.read(roles.second(), 0);
    Formula found = TwoSpeciesForm.sharedDenominator(model, roles);
    if (found.terms().size() != 3
        || Stream.of(one, x, y).anyMatch(factor -> found.coefficient(factor).isZero())) {
      throw TwoSpeciesForm.withoutResponse(model, roles, SYSTEM, "Beddington-DeAngelis");
    }
    Formula scaled = scaled(model, roles, found, list);
    var parts =
        new Denominator(scaled.coefficient(one), scaled.coefficient(x), scaled.coefficient(y));
    Formula below = parts.at(x, y);
    Formula prey = model.growth(roles.first()).times(below);
    Formula predator = model.growth(roles.second()).times(below);
    Formula r1 = prey.coefficient(one).over(parts.alpha);
    Formula crowding = prey.coefficient(x.times(x)).over(parts.beta).negate();
    Formula b = r1.times(parts.gamma).minus(prey.coefficient(y));
    Formula r2 = predator.coefficient(one).over(parts.alpha).negate();
    Formula c = predator.coefficient(x).plus(r2.times(parts.beta));
    TwoSpeciesForm.requireNothingLeft(
        model, roles.first(), r1.minus(crowding.times(x)).minus(b.times(y).over(below)), SYSTEM);
    TwoSpeciesForm.requireNothingLeft(
        model, roles.second(), c.times(x).over(below).minus(r2), SYSTEM);
    roles.remark(model, list, "the prey", "the predator");
    if (crowding.isZero()) {
      throw new NotApplicable("the prey has no carrying capacity K");
    }
    var system =
        new BeddingtonDeAngelis(
            roles,
            parts,
            list.positive("r_1", r1),
            list.positive("r_2", r2),
            list.positive("K", r1.over(crowding)),
            list.positive("b", b),
            list.positive("c", c),
            list.positive("α", parts.alpha),
            list.positive("β", parts.beta),
            list.positive("γ", parts.gamma));
    if (!model.areAlmostPeriodic(
        List.of(r1, r2, crowding, b, c, parts.alpha, parts.beta, parts.gamma))) {
      throw new NotApplicable(
          "(H1) needs almost periodic coefficients, and these are not shown to be");
    }
    return system;
  }

  /**
   * The equations fix α, β and γ only up to a factor, on which (H3) depends. The user's is kept if
   * both equations have it, unless it makes α 1, as a response does.
   */
  private static Formula scaled(
      Model model, TwoSpeciesForm.Roles roles, Formula found, Checklist list) {
    Formula one = model.number(1);
    for (Formula written : model.divisors(roles.first())) {
      if (!written.over(found).dependsOnState()
          && !written.coefficient(one).minus(one).isZero()
          && model.divisors(roles.second()).stream()
              .anyMatch(other -> other.minus(written).isZero())) {
        list.remark("The denominator is taken at the scale at which both equations write it.");
        return written;
      }
    }
    list.remark("The denominator is scaled so that γ is 1.");
    return found.over(found.coefficient(model.read(roles.second(), 0)));
  }

  /** The hypotheses of Theorem 9, and the limits that it promises if they hold. */
  Optional<Limits> permanence(Checklist list) {
    Interval h2 =
        list.figure("H2", "H_2 = r_1^L − b^M/γ^L", r1.inf().minus(b.sup().over(gamma.inf())));
    Interval h3 =
        list.figure(
            "H3",
            "H_3 = (c^L/β^M)(1 − α^M) − r_2^M",
            c.inf().over(beta.sup()).times(Interval.ONE.minus(alpha.sup())).minus(r2.sup()));
    boolean preyLives = list.hypothesis("(H2)", "H_2 > 0", h2);
    if (!list.hypothesis("(H3)", "H_3 > 0", h3) || !preyLives) {
      return Optional.empty();
    }
    Interval mostPrey =
        list.figure(
            "M1",
            "M_1 = x_1^* = (K^M/r_1^L) exp(r_1^M − 1)",
            RickerLemmas.ceiling(r1.sup(), r1.inf().over(capacity.sup())));
    Interval leastPrey =
        list.figure(
            "m1",
            "m_1 = x_{1*} = (K^L H_2/r_1^M) exp(H_2 − r_1^M M_1/K^L)",
            RickerLemmas.floor(h2, r1.sup().over(capacity.inf()), mostPrey));
    Interval mostPredator =
        list.figure(
            "M2",
            "M_2 = x_2^* = exp(2(c^M/β^L − r_2^L))",
            Interval.of(2).times(c.sup().over(beta.inf()).minus(r2.inf())).exp());
    Interval leastPredator =
        list.figure(
            "m2",
            "m_2 = x_{2*} = (β^L H_3/(c^M γ^M)) min{exp(H_3 − c^M γ^M M_2/β^L), 1}",
            RickerLemmas.floor(h3, c.sup().times(gamma.sup()).over(beta.inf()), mostPredator));
    return Optional.of(new Limits(leastPrey, mostPrey, leastPredator, mostPredator));
  }
}

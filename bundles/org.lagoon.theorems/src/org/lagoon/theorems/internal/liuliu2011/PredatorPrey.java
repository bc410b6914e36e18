package org.lagoon.theorems.internal.liuliu2011;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Formula;
import org.lagoon.proof.Formula.Bounds;
import org.lagoon.proof.Model;
import org.lagoon.theorems.internal.RickerLemmas;
import org.lagoon.theorems.internal.TwoSpeciesForm;

/** System (1.9), by the bounds of its coefficients. A kernel's are over all lags as well. */
record PredatorPrey(
    TwoSpeciesForm.Roles roles,
    Interval terms,
    Bounds a,
    Bounds b,
    Bounds c,
    Bounds d,
    Bounds p,
    Bounds q,
    Bounds k1,
    Bounds k2,
    Bounds k3,
    Bounds k4) {
  /** How the coefficient of x(n) is shared between b(n) and the kernel's k(0). */
  private enum Split {
    WRITTEN("Each kernel's value at lag 0 is the one in the model's sums."),
    AS_AT_LAG_ONE("Each kernel's value at lag 0 is taken to be its value at lag 1."),
    NOTHING("Each kernel's value at lag 0 is taken to be 0.");

    final String remark;

    Split(String remark) {
      this.remark = remark;
    }
  }

  /** Hands on each way of reading the model as this system, and keeps the best. */
  static void read(Model model, Checklist list, BiConsumer<PredatorPrey, Checklist> theorem) {
    TwoSpeciesForm.requireTwo(model);
    var lags = new TreeSet<>(List.of(0));
    lags.addAll(lags(model, 0));
    lags.addAll(lags(model, 1));
    boolean summed =
        IntStream.range(0, 2)
            .anyMatch(
                variable ->
                    !model.growth(variable).minus(model.growthWithoutSums(variable)).isZero());
    TwoSpeciesForm.eitherPrey(
        model,
        list,
        (roles, ordered) ->
            ordered.best(
                Arrays.stream(Split.values())
                    .filter(
                        split ->
                            split == Split.WRITTEN
                                ? summed
                                : split == Split.NOTHING || lags.size() > 1)
                    .<Consumer<Checklist>>map(
                        split ->
                            sheet ->
                                theorem.accept(
                                    new Reading(model, sheet, roles, split, lags).system(), sheet))
                    .toList()));
  }

  private static List<Integer> lags(Model model, int variable) {
    var lags = new ArrayList<Integer>();
    for (Formula.Term term : model.growth(variable).terms()) {
      List<Formula.Read> reads =
          term.factor()
              .reads()
              .filter(some -> some.size() <= 1)
              .orElseThrow(() -> TwoSpeciesForm.inTheWay(model, variable, term, "(1.9)"));
      for (Formula.Read read : reads) {
        lags.add(
            TwoSpeciesForm.fixedLag(read)
                .orElseThrow(() -> TwoSpeciesForm.inTheWay(model, variable, term, "(1.9)")));
      }
    }
    return lags;
  }

  private record Reading(
      Model model,
      Checklist list,
      TwoSpeciesForm.Roles roles,
      Split split,
      NavigableSet<Integer> lags) {
    PredatorPrey system() {
      int x = roles.first();
      int y = roles.second();
      int longest = lags.last();
      roles.remark(model, list, "the prey", "the predator");
      list.remark("The longest lag M is " + longest + ". " + split.remark);
      Formula a = model.growth(x).coefficient(model.number(1));
      Formula d = model.growth(y).coefficient(model.number(1)).negate();
      TwoSpeciesForm.requireNothingLeft(model, x, a.plus(effect(x, x)).plus(effect(x, y)), "(1.9)");
      TwoSpeciesForm.requireNothingLeft(
          model, y, effect(y, x).plus(effect(y, y)).minus(d), "(1.9)");
      return new PredatorPrey(
          roles,
          Interval.of(longest + 1),
          list.positive("a", a),
          list.positive("b", instant(x, x).negate()),
          list.nonnegative("c", instant(x, y).negate()),
          list.nonnegative("d", d),
          list.nonnegative("p", instant(y, x)),
          list.positive("q", instant(y, y).negate()),
          kernel("k_1", x, x, -1),
          kernel("k_2", x, y, -1),
          kernel("k_3", y, x, 1),
          kernel("k_4", y, y, -1));
    }

    private Formula at(int equation, int variable, int lag) {
      return model.growth(equation).coefficient(model.read(variable, lag));
    }

    private Formula instant(int equation, int variable) {
      return switch (split) {
        case WRITTEN -> model.growthWithoutSums(equation).coefficient(model.read(variable, 0));
        case AS_AT_LAG_ONE -> at(equation, variable, 0).minus(at(equation, variable, 1));
        case NOTHING -> at(equation, variable, 0);
      };
    }

    /** A kernel's value at a lag, with the sign that it has in the equation. */
    private Formula weight(int equation, int variable, int lag) {
      Formula all = at(equation, variable, lag);
      return lag == 0 ? all.minus(instant(equation, variable)) : all;
    }

    /** All that a variable adds to a growth rate in the paper's system. */
    private Formula effect(int equation, int variable) {
      return TwoSpeciesForm.sum(
              lags.stream()
                  .map(lag -> weight(equation, variable, lag).times(model.read(variable, lag)))
                  .toList())
          .plus(instant(equation, variable).times(model.read(variable, 0)));
    }

    private Bounds kernel(String symbol, int equation, int variable, int sign) {
      Formula first = weight(equation, variable, 0);
      Bounds all = list.nonnegative(symbol + "(0)", first.times(model.number(sign)));
      for (int lag : lags.tailSet(1)) {
        Formula weight = weight(equation, variable, lag).times(model.number(sign));
        Bounds one =
            weight.isZero() ? weight.bounds() : list.nonnegative(symbol + "(" + lag + ")", weight);
        all = new Bounds(all.inf().min(one.inf()), all.sup().max(one.sup()));
      }
      boolean gaps = lags.size() <= lags.last();
      return gaps ? new Bounds(Interval.ZERO, all.sup()) : all;
    }
  }

  /** The upper limits of (2.8) and (2.11), which hold whatever the sign of Δ1. */
  record Ceilings(Interval prey, Interval delta1, Interval predator) {}

  Ceilings ceilings(Checklist list) {
    Interval prey =
        list.figure("M1", "M_1 = exp(a^u − 1)/b^l", RickerLemmas.ceiling(a.sup(), b.inf()));
    Interval delta =
        list.figure(
            "Delta1",
            "Δ_1 = −d^l + (p^u + (M + 1) k_3^u) M_1",
            p.sup().plus(terms.times(k3.sup())).times(prey).minus(d.inf()));

    return new Ceilings(
        prey,
        delta,
        list.figure("M2", "M_2 = exp(Δ_1 − 1)/q^l", RickerLemmas.ceiling(delta, q.inf())));
  }
}

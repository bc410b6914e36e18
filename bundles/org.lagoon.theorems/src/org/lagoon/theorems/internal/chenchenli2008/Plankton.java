package org.lagoon.theorems.internal.chenchenli2008;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Formula;
import org.lagoon.proof.Formula.Bounds;
import org.lagoon.proof.Model;
import org.lagoon.proof.NotApplicable;
import org.lagoon.theorems.internal.Equations;
import org.lagoon.theorems.internal.Ricker;

/**
 * One species of system (1.1). Its coefficients a, b and c are listed by lag, from 0 to m.
 *
 * @param number 1 or 2, as in the paper
 * @param ceiling the B of (2.2)
 */
record Plankton(
    int variable,
    int number,
    Bounds r,
    List<Bounds> a,
    List<Bounds> b,
    List<Bounds> c,
    Interval ceiling) {
  /** Both species, the paper's N1 first. */
  static List<Plankton> pair(Model model, Equations.Roles roles, Checklist list) {
    Equations.requireTwo(model);
    int longest = Math.max(longestLag(model, 0), longestLag(model, 1));
    roles.remark(model, list, "the paper's N1", "its N2");
    list.remark("The longest lag m is " + longest + ".");
    return List.of(
        read(model, roles.first(), 1, longest, list),
        read(model, roles.second(), 2, longest, list));
  }

  private static int longestLag(Model model, int variable) {
    int longest = 0;
    for (Formula.Term term : model.growth(variable).terms()) {
      Supplier<NotApplicable> misfit = () -> Equations.inTheWay(model, variable, term, "(1.1)");
      List<Formula.Read> reads = term.factor().reads().orElseThrow(misfit);
      for (Formula.Read read : reads) {
        int lag = Equations.fixedLag(read).orElseThrow(misfit);
        if (reads.size() > 2
            || (reads.size() == 2
                && (reads.get(0).variable() == reads.get(1).variable()
                    || (read.variable() == variable && lag > 0)))) {
          throw misfit.get();
        }
        longest = Math.max(longest, lag);
      }
    }
    return longest;
  }

  private static Plankton read(Model model, int variable, int number, int longest, Checklist list) {
    Formula growth = model.growth(variable);
    Bounds r = list.positive("r_" + number, growth.coefficient(model.number(1)));
    var byLetter = new ArrayList<List<Bounds>>();
    for (String letter : List.of("a", "b", "c")) {
      var byLag = new ArrayList<Bounds>();
      for (int lag = 0; lag <= longest; lag++) {
        Formula read = model.read(letter.equals("a") ? variable : 1 - variable, lag);
        Formula weight =
            growth
                .coefficient(letter.equals("c") ? read.times(model.read(variable, 0)) : read)
                .negate();
        String symbol = letter + "_{" + number + (lag > 9 ? "," : "") + lag + "}";
        byLag.add(
            letter.equals("a") && lag == 0
                ? list.positive(symbol, weight)
                : weight.isZero() ? weight.bounds() : list.nonnegative(symbol, weight));
      }
      byLetter.add(byLag);
    }
    List<Bounds> a = byLetter.get(0);
    Interval ceiling =
        list.figure(
            "B" + number,
            "B_" + number + " = exp(r_" + number + "^M − 1)/a_{" + number + "0}^L",
            Ricker.ceiling(r.sup(), a.getFirst().inf()));
    return new Plankton(variable, number, r, a, byLetter.get(1), byLetter.get(2), ceiling);
  }

  /** Writes a formula for this species i and the other j. */
  String in(String formula) {
    return formula
        .replace("#i", Integer.toString(number))
        .replace("#j", Integer.toString(3 - number));
  }

  IntStream lags() {
    return IntStream.range(0, a.size());
  }

  Interval sum(IntFunction<Interval> term) {
    return lags().mapToObj(term).reduce(Interval.ZERO, Interval::plus);
  }

  /** The most that each rival at this lag takes from the growth rate: b + c B. */
  Interval harm(int lag) {
    return b.get(lag).sup().plus(c.get(lag).sup().times(ceiling));
  }

  Interval delayedCrowding() {
    return sum(lag -> lag == 0 ? Interval.ZERO : a.get(lag).sup());
  }

  static Interval greatest(List<Bounds> byLag) {
    return byLag.stream().map(Bounds::sup).reduce(Interval.ZERO, Interval::max);
  }
}

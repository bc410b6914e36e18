package org.lagoon.theorems.internal.chenchenli2008;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Formula;
import org.lagoon.proof.Formula.Bounds;
import org.lagoon.proof.Model;
import org.lagoon.proof.NotApplicable;
import org.lagoon.theorems.internal.RickerLemmas;
import org.lagoon.theorems.internal.TwoSpeciesForm;

/**
 * One species of system (1.1). Its coefficients a, b and c are listed in the order of the lags.
 *
 * @param number 1 or 2, as in the paper
 * @param lags 0, and those that the model reads. At the others up to m, all coefficients are 0.
 * @param ceiling the B of (2.2)
 */
record PlanktonSpecies(
    int variable,
    int number,
    List<Integer> lags,
    Bounds r,
    List<Bounds> a,
    List<Bounds> b,
    List<Bounds> c,
    Interval ceiling) {
  private static final List<String> LETTERS = List.of("a", "b", "c");

  /** Both species, the paper's N1 first, before any assumption is checked. */
  static List<PlanktonSpecies> pair(Model model, TwoSpeciesForm.Roles roles) {
    TwoSpeciesForm.requireTwo(model);
    List<Integer> lags =
        Stream.of(List.of(0), lags(model, 0), lags(model, 1))
            .flatMap(List::stream)
            .distinct()
            .sorted()
            .toList();
    return List.of(read(model, roles.first(), 1, lags), read(model, roles.second(), 2, lags));
  }

  /** Both species, with their coefficients checked and listed. */
  static List<PlanktonSpecies> pair(Model model, TwoSpeciesForm.Roles roles, Checklist list) {
    List<PlanktonSpecies> pair = pair(model, roles);
    roles.remark(model, list, "the paper's N1", "its N2");
    list.remark("The longest lag m is " + pair.getFirst().lags.getLast() + ".");
    pair.forEach(one -> one.assume(model, list));
    return pair;
  }

  private static List<Integer> lags(Model model, int variable) {
    var lags = new ArrayList<Integer>();
    for (Formula.Term term : model.growth(variable).terms()) {
      Supplier<NotApplicable> mismatch =
          () -> TwoSpeciesForm.inTheWay(model, variable, term, "(1.1)");
      List<Formula.Read> reads = term.factor().reads().orElseThrow(mismatch);
      for (Formula.Read read : reads) {
        int lag = TwoSpeciesForm.fixedLag(read).orElseThrow(mismatch);
        if (reads.size() > 2
            || (reads.size() == 2
                && (reads.get(0).variable() == reads.get(1).variable()
                    || (read.variable() == variable && lag > 0)))) {
          throw mismatch.get();
        }
        lags.add(lag);
      }
    }
    return lags;
  }

  /** What the coefficient a, b or c multiplies at a lag. */
  private static Formula factor(Model model, int variable, String letter, int lag) {
    Formula present = letter.equals("c") ? model.read(variable, 0) : model.number(1);
    return model.read(letter.equals("a") ? variable : 1 - variable, lag).times(present);
  }

  /** The coefficients that the letter a, b or c stands for, by lag. */
  private static List<Formula> weights(
      Model model, int variable, String letter, List<Integer> lags) {
    return lags.stream()
        .map(
            lag ->
                model.growth(variable).coefficient(factor(model, variable, letter, lag)).negate())
        .toList();
  }

  private static PlanktonSpecies read(Model model, int variable, int number, List<Integer> lags) {
    Formula rate = model.growth(variable).coefficient(model.number(1));
    var rebuilt = new ArrayList<>(List.of(rate));
    var byLetter = new ArrayList<List<Bounds>>();
    for (String letter : LETTERS) {
      List<Formula> weights = weights(model, variable, letter, lags);
      for (int i = 0; i < lags.size(); i++) {
        if (!weights.get(i).isZero()) {
          rebuilt.add(weights.get(i).times(factor(model, variable, letter, lags.get(i))).negate());
        }
      }
      byLetter.add(weights.stream().map(Formula::bounds).toList());
    }
    TwoSpeciesForm.requireNothingLeft(model, variable, TwoSpeciesForm.sum(rebuilt), "(1.1)");
    Bounds r = rate.bounds();
    List<Bounds> a = byLetter.get(0);
    return new PlanktonSpecies(
        variable,
        number,
        lags,
        r,
        a,
        byLetter.get(1),
        byLetter.get(2),
        RickerLemmas.ceiling(r.sup(), a.getFirst().inf()));
  }

  /**
   * The standing assumptions (1.3), of which the proofs need strictness for r and a at lag 0 alone.
   */
  private void assume(Model model, Checklist list) {
    list.positive(in("r_#i"), model.growth(variable).coefficient(model.number(1)));
    for (String letter : LETTERS) {
      List<Formula> weights = weights(model, variable, letter, lags);
      for (int i = 0; i < lags.size(); i++) {
        int lag = lags.get(i);
        String symbol = letter + "_{" + number + (lag > 9 ? "," : "") + lag + "}";
        if (letter.equals("a") && lag == 0) {
          list.positive(symbol, weights.get(i));
        } else if (!weights.get(i).isZero()) {
          list.nonnegative(symbol, weights.get(i));
        }
      }
    }
    list.figure(in("B#i"), in("B_#i = exp(r_#i^M − 1)/a_{#i0}^L"), ceiling);
  }

  /** Writes a formula for this species i and the other j. */
  String in(String formula) {
    return formula
        .replace("#i", Integer.toString(number))
        .replace("#j", Integer.toString(3 - number));
  }

  /** The positions in the lists of coefficients. The first is that of lag 0. */
  IntStream delays() {
    return IntStream.range(0, a.size());
  }

  Interval sum(IntFunction<Interval> term) {
    return delays().mapToObj(term).reduce(Interval.ZERO, Interval::plus);
  }

  /** The most that each rival at this delay takes from the growth rate: b + c B. */
  Interval harm(int delay) {
    return b.get(delay).sup().plus(c.get(delay).sup().times(ceiling));
  }

  Interval delayedCrowding() {
    return sum(delay -> delay == 0 ? Interval.ZERO : a.get(delay).sup());
  }

  static Interval greatest(List<Bounds> byLag) {
    return byLag.stream().map(Bounds::sup).reduce(Interval.ZERO, Interval::max);
  }
}

package org.lagoon.theorems.internal.xuwu2015;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.lagoon.core.Interval;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Formula;
import org.lagoon.proof.Formula.Bounds;
import org.lagoon.proof.Model;
import org.lagoon.proof.NotApplicable;
import org.lagoon.theorems.internal.RickerLemmas;
import org.lagoon.theorems.internal.TwoSpeciesForm;

/** System (1.5), and the steps of its theorems, each of which builds on the one before. */
final class Competition {
  /** One species' growth rate, its crowding, and the other's effect on it. */
  private record Species(int index, Bounds growth, Bounds own, Bounds rival) {
    String name() {
      return Integer.toString(index + 1);
    }

    /** Writes a formula for this species i and the other j. */
    String in(String formula) {
      return formula.replace("#i", name()).replace("#j", Integer.toString(2 - index));
    }
  }

  private final Model model;
  private final Checklist list;
  private final List<Formula> coefficients = new ArrayList<>();
  private final List<Species> species;
  private final List<Interval> most = new ArrayList<>();
  private final List<Interval> least = new ArrayList<>();
  private Interval longestLag = Interval.ZERO;
  private Optional<String> delayed = Optional.empty();

  Competition(Model model, Checklist list) {
    TwoSpeciesForm.requireTwo(model);
    this.model = model;
    this.list = list;
    List<List<Formula>> terms = List.of(terms(0), terms(1));
    TwoSpeciesForm.Roles.IN_ORDER.remark(model, list, "the first competitor", "the second");
    this.species = List.of(species(0, terms.get(0)), species(1, terms.get(1)));
    terms.forEach(coefficients::addAll);
  }

  /** The coefficients of the two variables, each read once, and then the constant term. */
  private List<Formula> terms(int equation) {
    var found = new ArrayList<>(Collections.nCopies(3, model.number(0)));
    var factors = new ArrayList<>(Collections.nCopies(2, model.number(0)));
    for (Formula.Term term : model.growth(equation).terms()) {
      List<Formula.Read> reads =
          term.factor()
              .reads()
              .orElseThrow(() -> TwoSpeciesForm.inTheWay(model, equation, term, "(1.5)"));
      int slot = reads.isEmpty() ? 2 : reads.getFirst().variable();
      if (reads.size() > 1 || !found.get(slot).isZero()) {
        throw TwoSpeciesForm.inTheWay(model, equation, term, "(1.5)");
      }
      found.set(slot, term.coefficient());
      for (Formula.Read read : reads) {
        factors.set(slot, term.factor());
        Interval lag = read.lag().bounds().sup();
        longestLag = longestLag.max(lag);
        delayed =
            lag.high() > 0 ? delayed.or(() -> Optional.of(term.factor().toString())) : delayed;
      }
    }
    Formula crowding = found.get(0).times(factors.get(0)).plus(found.get(1).times(factors.get(1)));
    TwoSpeciesForm.requireNothingLeft(model, equation, found.get(2).plus(crowding), "(1.5)");
    return found;
  }

  private Species species(int i, List<Formula> terms) {
    return new Species(
        i,
        list.positive("b_" + (i + 1), terms.get(2)),
        list.positive("a_{" + (i + 1) + (i + 1) + "}", terms.get(i).negate()),
        list.nonnegative("a_{" + (i + 1) + (2 - i) + "}", terms.get(1 - i).negate()));
  }

  /** Theorem 2.1. Returns whether (H2) holds. */
  boolean permanence() {
    Interval lag = list.figure("tau", "τ^u = the longest lag", longestLag);
    for (Species one : species) {
      most.add(
          list.figure(
              "M" + one.name(),
              one.in("M_#i = exp(b_#i^u τ^u + b_#i^u − 1)/a_{#i#i}^l"),
              RickerLemmas.ceiling(one.growth.sup().times(lag.plus(Interval.ONE)), one.own.inf())));
    }
    var margins = new ArrayList<Interval>();
    boolean holds = true;
    for (Species one : species) {
      margins.add(
          list.figure(
              "H2_" + one.name(),
              one.in("g_#i = b_#i^l − a_{#i#j}^u M_#j"),
              one.growth.inf().minus(one.rival.sup().times(most.get(1 - one.index)))));
      holds &= list.hypothesis("(H2)", one.in("b_#i^l > a_{#i#j}^u M_#j"), margins.getLast());
    }
    for (Species one : holds ? species : List.<Species>of()) {
      Interval g = margins.get(one.index);
      Interval ceiling = most.get(one.index);
      Interval crowding =
          list.figure(
              "E" + one.name(),
              one.in("E_#i = a_{#i#i}^u exp(−(g_#i − a_{#i#i}^u M_#i) τ^u)"),
              one.own.sup().times(one.own.sup().times(ceiling).minus(g).times(lag).exp()));
      least.add(
          list.figure(
              "m" + one.name(),
              one.in("m_#i = (g_#i/E_#i) min{exp(g_#i − E_#i M_#i), 1}/2"),
              RickerLemmas.floor(g, crowding, ceiling).over(Interval.of(2))));
      list.endsBetween(one.index, least.getLast(), ceiling);
    }
    list.permanent();
    return holds;
  }

  /** Theorem 3.1, with the hypotheses of 2.1. */
  void attractivity() {
    requireNoDelay();
    for (Species one : permanence() ? species : List.<Species>of()) {
      Interval crowded = Interval.ONE.minus(one.own.sup().times(most.get(one.index))).abs();
      Interval sparse = Interval.ONE.minus(one.own.inf().times(least.get(one.index))).abs();
      Interval theta =
          list.figure(
              "Theta" + one.name(),
              one.in("Θ_#i = max{|1 − a_{#i#i}^u M_#i|, |1 − a_{#i#i}^l m_#i|} + a_{#i#j}^u M_#j"),
              crowded.max(sparse).plus(one.rival.sup().times(most.get(1 - one.index))));
      list.hypothesis("(H3)", one.in("Θ_#i < 1"), Interval.ONE.minus(theta));
    }
  }

  /** The ω of (H4). */
  long period() {
    requireNoDelay();
    long period =
        model
            .period(coefficients)
            .orElseThrow(
                () ->
                    new NotApplicable(
                        "(H4) needs periodic coefficients, and no common period is found"));
    list.figure(
        "omega", "ω = the period of the coefficients, as in (H4)", Interval.of((double) period));
    return period;
  }

  private void requireNoDelay() {
    if (delayed.isPresent()) {
      throw new NotApplicable("the theorem allows no delay, and the model reads " + delayed.get());
    }
  }
}

package org.lagoon.proof.internal.trapping;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.algebra.Atom;
import org.lagoon.proof.internal.algebra.AtomKind;
import org.lagoon.proof.internal.algebra.Monomial;
import org.lagoon.proof.internal.algebra.Poly;
import org.lagoon.proof.internal.logspace.LogSystem;
import org.lagoon.proof.internal.logspace.Majorant;
import org.lagoon.proof.internal.logspace.PhaseFormula;
import org.lagoon.proof.internal.logspace.TimePhases;
import org.lagoon.proof.internal.logspace.TrappingRegion;

/** The comparison lemma: a group of variables stays below a linear system that decays. */
public final class ComparisonLemma {
  private static final int CUTS = 30;

  private final TrappingRegion region;
  private final LogSystem logSystem;
  private final TimePhases phases;
  private final BitSet group;

  public ComparisonLemma(TrappingRegion region, BitSet group) {
    this.region = region;
    this.logSystem = region.logSystem();
    this.phases = region.phases();
    this.group = group;
  }

  /** Whether all of the group tend to 0. */
  public boolean vanishes() {
    var majorant = new Majorant(phases, logSystem.size(), logSystem.budget());
    for (int variable : group.stream().toArray()) {
      for (int season = 0; season < logSystem.seasons(); season++) {
        LinearDecomposition shares =
            LinearDecomposition.of(logSystem, logSystem.next(season, variable), group, variable);
        if (!shares.rest().isZero() || !link(majorant, season, variable, shares.byRead(), true)) {
          return false;
        }
      }
    }
    return majorant.decay().isPresent();
  }

  /** Gives the group ceilings, one by one or through their total, and says whether it could. */
  public boolean bound() {
    return boundEach() || (group.cardinality() > 1 && boundTotal());
  }

  private boolean boundEach() {
    var majorant = new Majorant(phases, logSystem.size(), logSystem.budget());
    double inflow = 0;
    for (int variable : group.stream().toArray()) {
      for (int season = 0; season < logSystem.seasons(); season++) {
        LinearDecomposition shares = unbounded(logSystem.next(season, variable), season);
        inflow = Math.max(inflow, top(shares.rest(), season));
        if (inflow == Double.POSITIVE_INFINITY
            || !link(majorant, season, variable, shares.byRead(), true)) {
          return false;
        }
      }
    }
    return narrow(majorant, inflow, IntUnaryOperator.identity());
  }

  /** The total is variable 0 of a majorant, and each lag gets the greatest share of any member. */
  private boolean boundTotal() {
    var majorant = new Majorant(phases, 1, logSystem.budget());
    double inflow = 0;
    for (int season = 0; season < logSystem.seasons(); season++) {
      var total = new Poly.Sum();
      for (int variable : group.stream().toArray()) {
        total.add(logSystem.next(season, variable));
      }
      LinearDecomposition shares = unbounded(total.poly(), season);
      inflow = Math.max(inflow, top(shares.rest(), season));
      var byLag = new LinkedHashMap<Poly, Atom>();
      var greatest = new LinkedHashMap<Atom, Poly>();
      shares
          .byRead()
          .forEach(
              (read, share) ->
                  greatest.merge(
                      byLag.computeIfAbsent(read.argument(), _ -> read),
                      share,
                      (a, b) -> logSystem.algebra().apply(AtomKind.MAX, a, b)));
      if (inflow == Double.POSITIVE_INFINITY || !link(majorant, season, 0, greatest, false)) {
        return false;
      }
    }
    return narrow(majorant, inflow, _ -> 0);
  }

  /**
   * Each term that has no bound goes to a read over which it has one, and the others are the rest.
   */
  private LinearDecomposition unbounded(Poly next, int season) {
    var rest = new Poly.Sum();
    var shares = new LinkedHashMap<Atom, Poly>();
    next.byState()
        .forEach(
            (factor, coefficient) -> {
              Poly term = coefficient.times(factor);
              Optional<Atom> carrier =
                  isBounded(term, season)
                      ? Optional.empty()
                      : term.reads().stream()
                          .filter(
                              read ->
                                  group.get(read.index())
                                      && isBounded(term.over(Monomial.of(read)), season))
                          .findFirst();
              carrier.ifPresentOrElse(
                  read -> shares.merge(read, term.over(Monomial.of(read)), Poly::plus),
                  () -> rest.add(term));
            });
    return new LinearDecomposition(shares, rest.poly());
  }

  private boolean isBounded(Poly formula, int season) {
    return top(formula, season) < Double.POSITIVE_INFINITY;
  }

  private boolean narrow(Majorant majorant, double inflow, IntUnaryOperator row) {
    Optional<Majorant.Decay> decay = majorant.decay();
    for (int phase = 0; phase < phases.count() && decay.isPresent(); phase++) {
      for (int variable : group.stream().toArray()) {
        double ceiling =
            decay.get().bound(phase, row.applyAsInt(variable), Math.max(inflow, 1e-300));
        region.narrow(
            phase,
            variable,
            new Interval(Double.NEGATIVE_INFINITY, new Interval(0, ceiling).log().high()));
      }
    }
    return decay.isPresent();
  }

  private boolean link(
      Majorant majorant, int season, int row, Map<Atom, Poly> shares, boolean byVariable) {
    for (var share : shares.entrySet()) {
      PhaseFormula.Read read = LinearDecomposition.place(logSystem, share.getKey());
      for (int phase : phasesOf(season).toArray()) {
        double factor =
            region.top(
                logSystem.phaseFormula(share.getValue()), 1, phase, Math.min(CUTS, region.cuts()));
        if (factor == Double.POSITIVE_INFINITY) {
          return false;
        }
        majorant.link(
            phase,
            row,
            new Majorant.Link(
                byVariable ? read.variable() : 0, read.nearest(), read.furthest(), factor));
      }
    }
    return true;
  }

  private double top(Poly formula, int season) {
    return phasesOf(season)
        .mapToDouble(
            phase ->
                region.top(
                    logSystem.phaseFormula(formula), 1, phase, Math.min(CUTS, region.cuts())))
        .max()
        .orElseThrow();
  }

  private IntStream phasesOf(int season) {
    int cells = phases.count() / phases.seasons();
    return IntStream.range(season * cells, (season + 1) * cells);
  }
}

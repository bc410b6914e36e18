package org.lagoon.proof.internal.prover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.proof.internal.cycle.CertifiedCycle;
import org.lagoon.proof.internal.cycle.CycleSearch;
import org.lagoon.proof.internal.cycle.InstabilityLemma;
import org.lagoon.proof.internal.enclosure.BranchAndBound;
import org.lagoon.proof.internal.logspace.LogSystem;
import org.lagoon.proof.internal.logspace.TrappingRegion;
import org.lagoon.proof.internal.sampling.SampleRuns;
import org.lagoon.proof.internal.trapping.ComparisonLemma;
import org.lagoon.proof.internal.verdict.Claim;
import org.lagoon.proof.internal.verdict.VerdictCollector;

/** Disproves properties by solutions whose long-run behaviour is certified. */
final class Counterexamples {
  private static final String BY = Claim.PROVER;

  private final LogSystem logSystem;
  private final TrappingRegion region;
  private final VerdictCollector collector;
  private final List<CertifiedCycle> cycles = new ArrayList<>();
  private Optional<String> collapse = Optional.empty();

  Counterexamples(TrappingRegion region, VerdictCollector collector) {
    this.logSystem = region.logSystem();
    this.region = region;
    this.collector = collector;
  }

  void search(SampleRuns samples) {
    BitSet mayVanish =
        IntStream.range(0, logSystem.size())
            .filter(variable -> !region.hasFloor(variable))
            .collect(BitSet::new, BitSet::set, BitSet::or);
    if (mayVanish.cardinality() == logSystem.size() && !logSystem.timeDependence().drifts()) {
      tryOrigin(mayVanish);
    }
    if (logSystem.repeats()) {
      var search = new CycleSearch(logSystem, samples, this::couldHelp, this::found);
      if (IntStream.range(0, logSystem.size()).noneMatch(region::isExtinct)) {
        search.interior();
      }
      search.boundary(mayVanish);
    }
  }

  private boolean couldHelp(BitSet missing) {
    return collector.attractivity().isOpen()
        || (!missing.isEmpty() && collector.permanence().isOpen())
        || IntStream.range(0, logSystem.size())
            .anyMatch(
                variable ->
                    !missing.get(variable)
                        && !region.hasFloor(variable)
                        && collector.extinction(variable).isOpen());
  }

  /**
   * The comparison lemma on a small box at the origin, which solutions that start in it never
   * leave.
   */
  private void tryOrigin(BitSet all) {
    var small = new TrappingRegion(logSystem);
    all.stream()
        .forEach(variable -> small.narrow(variable, new Interval(Double.NEGATIVE_INFINITY, -200)));
    if (logSystem.frequencies().size() == 1 && logSystem.seasons() <= 4) {
      small.divide(64);
    }
    if (new ComparisonLemma(small, all).vanishes()) {
      collapse =
          Optional.of(
              "While every variable is rare, a linear system that decays stays above them all, so solutions that start rare enough tend to 0 (comparison lemma).");
      collector
          .permanence()
          .disprove(BY, "solutions that start rare enough die out", List.of(collapse.get()));
    }
  }

  private void found(CertifiedCycle cycle) {
    String trace = trace(cycle);
    String what = cycle.period() == 1 ? "an equilibrium" : "a cycle of period " + cycle.period();
    for (int variable = 0; variable < logSystem.size(); variable++) {
      if (!cycle.missing().get(variable)) {
        collector
            .extinction(variable)
            .disprove(BY, logSystem.name(variable) + " survives on " + what, List.of(trace));
      }
    }
    if (!cycle.missing().isEmpty()) {
      collector
          .permanence()
          .disprove(
              BY,
              "some solutions lose "
                  + ProofText.names(logSystem, cycle.missing().stream())
                  + ", and tend to "
                  + what
                  + " on the boundary",
              List.of(trace));
    }
    collapse.ifPresent(origin -> apart("some solutions die out, and others do not", origin, trace));
    if (cycle.differsFrom(cycle, logSystem.seasons())) {
      apart(
          "there is " + what + ", on which two solutions can be out of step",
          trace,
          "The same cycle "
              + ProofText.count(logSystem.seasons(), "step")
              + " later is a solution too, and the two never draw together.");
    }
    cycles.stream()
        .filter(other -> cycle.differsFrom(other, 0))
        .findFirst()
        .ifPresent(
            other -> apart("solutions can end up in two different ways", trace(other), trace));
    if (cycle.missing().isEmpty()
        && collector.attractivity().isOpen()
        && InstabilityLemma.repels(logSystem, cycle)) {
      apart(
          "there is " + what + " that is unstable",
          trace,
          "One of its multipliers lies outside the unit circle. The equations are analytic and almost everywhere invertible, so almost no solution tends to it (instability lemma).");
    }
    cycles.add(cycle);
  }

  private void apart(String reason, String... steps) {
    collector.attractivity().disprove(BY, reason, List.of(steps));
  }

  private String trace(CertifiedCycle cycle) {
    List<String> values =
        IntStream.range(0, logSystem.size())
            .mapToObj(
                variable ->
                    logSystem.name(variable)
                        + (cycle.missing().get(variable)
                            ? " = 0"
                            : (cycle.period() == 1 ? "" : "(0)")
                                + " ≈ "
                                + Numerals.rounded(
                                    Math.exp(BranchAndBound.middle(cycle.at(0, variable))), 6)))
            .toList();
    String found =
        "Krawczyk's test certifies "
            + (cycle.period() == 1 ? "an equilibrium" : "a solution of period " + cycle.period())
            + " with "
            + ProofText.list(values)
            + " (cycle lemma).";
    return cycle.missing().isEmpty()
        ? found
        : found
            + " Along it, "
            + ProofText.names(logSystem, cycle.missing().stream())
            + " cannot grow when rare, so some positive solutions tend to it (boundary lemma).";
  }
}

package org.lagoon.proof.internal.prover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.proof.internal.cycle.Cycle;
import org.lagoon.proof.internal.cycle.CycleSearch;
import org.lagoon.proof.internal.cycle.Instability;
import org.lagoon.proof.internal.enclosure.Climb;
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Region;
import org.lagoon.proof.internal.survey.Survey;
import org.lagoon.proof.internal.trap.Comparison;
import org.lagoon.proof.internal.verdict.Claim;
import org.lagoon.proof.internal.verdict.Ledger;

/** Disproves properties by solutions whose fate is certified. */
final class Counterexamples {
  private static final String BY = Claim.PROVER;

  private final Flow flow;
  private final Region region;
  private final Ledger ledger;
  private final List<Cycle> cycles = new ArrayList<>();
  private Optional<String> collapse = Optional.empty();

  Counterexamples(Region region, Ledger ledger) {
    this.flow = region.flow();
    this.region = region;
    this.ledger = ledger;
  }

  void search(Survey survey) {
    BitSet mayVanish =
        IntStream.range(0, flow.size())
            .filter(variable -> !region.hasFloor(variable))
            .collect(BitSet::new, BitSet::set, BitSet::or);
    if (mayVanish.cardinality() == flow.size() && !flow.calendar().drifts()) {
      tryOrigin(mayVanish);
    }
    if (flow.repeats()) {
      var search = new CycleSearch(flow, survey, this::couldHelp, this::found);
      if (IntStream.range(0, flow.size()).noneMatch(region::isExtinct)) {
        search.interior();
      }
      search.boundary(mayVanish);
    }
  }

  private boolean couldHelp(BitSet missing) {
    return ledger.attractivity().isOpen()
        || (!missing.isEmpty() && ledger.permanence().isOpen())
        || IntStream.range(0, flow.size())
            .anyMatch(
                variable ->
                    !missing.get(variable)
                        && !region.hasFloor(variable)
                        && ledger.extinction(variable).isOpen());
  }

  /**
   * The comparison lemma on a small box at the origin, which solutions that start in it never
   * leave.
   */
  private void tryOrigin(BitSet all) {
    var small = new Region(flow);
    all.stream()
        .forEach(variable -> small.narrow(variable, new Interval(Double.NEGATIVE_INFINITY, -200)));
    if (flow.frequencies().size() == 1 && flow.seasons() <= 4) {
      small.divide(64);
    }
    if (new Comparison(small, all).vanishes()) {
      collapse =
          Optional.of(
              "While every variable is rare, a linear system that decays stays above them all, so solutions that start rare enough tend to 0 (comparison lemma).");
      ledger
          .permanence()
          .disprove(BY, "solutions that start rare enough die out", List.of(collapse.get()));
    }
  }

  private void found(Cycle cycle) {
    String story = story(cycle);
    String what = cycle.period() == 1 ? "an equilibrium" : "a cycle of period " + cycle.period();
    for (int variable = 0; variable < flow.size(); variable++) {
      if (!cycle.missing().get(variable)) {
        ledger
            .extinction(variable)
            .disprove(BY, flow.name(variable) + " survives on " + what, List.of(story));
      }
    }
    if (!cycle.missing().isEmpty()) {
      ledger
          .permanence()
          .disprove(
              BY,
              "some solutions lose "
                  + Words.names(flow, cycle.missing().stream())
                  + ", and tend to "
                  + what
                  + " on the boundary",
              List.of(story));
    }
    collapse.ifPresent(origin -> apart("some solutions die out, and others do not", origin, story));
    if (cycle.differsFrom(cycle, flow.seasons())) {
      apart(
          "there is " + what + ", on which two solutions can be out of step",
          story,
          "The same cycle "
              + Words.count(flow.seasons(), "step")
              + " later is a solution too, and the two never draw together.");
    }
    cycles.stream()
        .filter(other -> cycle.differsFrom(other, 0))
        .findFirst()
        .ifPresent(
            other -> apart("solutions can end up in two different ways", story(other), story));
    if (cycle.missing().isEmpty()
        && ledger.attractivity().isOpen()
        && Instability.repels(flow, cycle)) {
      apart(
          "there is " + what + " that is unstable",
          story,
          "One of its multipliers lies outside the unit circle. The equations are analytic and almost everywhere invertible, so almost no solution tends to it (instability lemma).");
    }
    cycles.add(cycle);
  }

  private void apart(String reason, String... steps) {
    ledger.attractivity().disprove(BY, reason, List.of(steps));
  }

  private String story(Cycle cycle) {
    List<String> values =
        IntStream.range(0, flow.size())
            .mapToObj(
                variable ->
                    flow.name(variable)
                        + (cycle.missing().get(variable)
                            ? " = 0"
                            : (cycle.period() == 1 ? "" : "(0)")
                                + " ≈ "
                                + Numerals.rounded(
                                    Math.exp(Climb.middle(cycle.at(0, variable))), 6)))
            .toList();
    String found =
        "Krawczyk's test certifies "
            + (cycle.period() == 1 ? "an equilibrium" : "a solution of period " + cycle.period())
            + " with "
            + Words.list(values)
            + " (cycle lemma).";
    return cycle.missing().isEmpty()
        ? found
        : found
            + " Along it, "
            + Words.names(flow, cycle.missing().stream())
            + " cannot grow when rare, so some positive solutions tend to it (boundary lemma).";
  }
}

package org.lagoon.proof.internal.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.algebra.Budget;
import org.lagoon.proof.internal.contraction.ContractionLemma;
import org.lagoon.proof.internal.logspace.LogSystem;
import org.lagoon.proof.internal.logspace.TrappingRegion;
import org.lagoon.proof.internal.sampling.SampleRuns;
import org.lagoon.proof.internal.verdict.AttractorKind;
import org.lagoon.proof.internal.verdict.Claim;
import org.lagoon.proof.internal.verdict.VerdictCollector;

/**
 * Turns what the prover reached into verdicts, each with its steps or the place where it stopped.
 */
final class Conclusions {
  private static final String BY = Claim.PROVER;

  /**
   * What the region does not tell.
   *
   * @param obstacle why there is no contraction
   * @param pinned whether the bounds are those of a certified cycle
   */
  record Outcome(
      Optional<ContractionLemma.Proof> contraction,
      String obstacle,
      boolean pinned,
      boolean cutShort) {}

  private final LogSystem logSystem;
  private final TrappingRegion region;
  private final RegionShrinker trapping;
  private final ProofTrace trace;
  private final SampleRuns samples;
  private final Outcome outcome;
  private final VerdictCollector collector;

  Conclusions(
      TrappingRegion region, RegionShrinker trapping, Outcome outcome, VerdictCollector collector) {
    this.logSystem = region.logSystem();
    this.region = region;
    this.trapping = trapping;
    this.trace = trapping.trace();
    this.samples = trapping.samples();
    this.outcome = outcome;
    this.collector = collector;
  }

  void enter() {
    for (int variable = 0; variable < logSystem.size(); variable++) {
      if (region.isExtinct(variable)) {
        collector
            .extinction(variable)
            .prove(
                BY,
                logSystem.name(variable) + " tends to 0 from every positive history",
                trace.stepsToExtinction(variable));
      } else {
        collector.bound(
            variable,
            trapping.exploding().get(variable) ? Interval.NONNEGATIVE : region.hull(variable).exp(),
            BY);
        String name = logSystem.name(variable);
        leave(
            collector.extinction(variable),
            "neither a positive lower bound on " + name + " nor a steady decline was found",
            samples.onExtinction(variable));
      }
      if (region.hasFloor(variable) || trapping.exploding().get(variable)) {
        collector
            .extinction(variable)
            .disproveMoreSimply(BY, logSystem.name(variable) + " stays above a positive bound");
      }
    }
    concludePermanence();
    concludeAttractivity();
    concludeRecurrence();
  }

  private void concludePermanence() {
    if (region.isPermanent()) {
      collector
          .permanence()
          .prove(BY, "every variable ends up between positive bounds", with(finalBounds()));
    } else if (!trapping.exploding().isEmpty()) {
      collector
          .permanence()
          .disprove(
              BY,
              ProofText.names(logSystem, trapping.exploding().stream())
                  + " must grow without bound",
              trace.steps());
    }
    leave(
        collector.permanence(),
        region.hasCeilings()
            ? "no positive lower bound was found for "
                + ProofText.names(
                    logSystem, variables().filter(variable -> !region.hasFloor(variable)))
            : noCeiling(),
        samples.onPermanence());
  }

  private String noCeiling() {
    return "no upper bound was found for "
        + ProofText.names(logSystem, variables().filter(variable -> !region.hasCeiling(variable)));
  }

  private String finalBounds() {
    List<String> bounds =
        variables()
            .filter(variable -> region.hull(variable).isBounded())
            .mapToObj(
                variable ->
                    logSystem.name(variable)
                        + " in ["
                        + ProofText.value(region.hull(variable).low(), -1)
                        + ", "
                        + ProofText.value(region.hull(variable).high(), 1)
                        + "]")
            .toList();
    int phases = region.phases().count();
    if (outcome.pinned) {
      return "Within these bounds solutions draw together (contraction lemma). So all tend to a solution that Krawczyk's test certifies (cycle lemma), with "
          + ProofText.list(bounds)
          + ".";
    }
    return bounds.isEmpty()
        ? ""
        : "Applied again to their own results"
            + (phases > 1 ? " with a box for each of " + ProofText.count(phases, "phase") : "")
            + ", the lemmas leave "
            + ProofText.list(bounds)
            + ".";
  }

  private void concludeAttractivity() {
    leave(
        collector.attractivity(),
        region.hasCeilings() ? outcome.obstacle : noCeiling(),
        samples.onAttractivity());
    if (variables().allMatch(region::isExtinct)) {
      collector.attractivity().prove(BY, "every variable dies out", List.of());
    } else if (outcome.contraction.isPresent()) {
      ContractionLemma.Proof proof = outcome.contraction.get();
      boolean all = variables().noneMatch(region::isExtinct);
      String slopes =
          proof.steps() == 0
              ? "Their magnitudes admit positive weights that shrink"
              : "Their products over "
                  + ProofText.count(proof.steps(), "step")
                  + " shrink a weighted norm";
      var steps =
          new ArrayList<>(
              region.isPermanent()
                  ? List.of("Every solution ends up within the bounds of permanence.")
                  : with(finalBounds()));
      steps.add(
          "There the difference of the logarithms of two solutions obeys a linear equation, whose coefficients lie within the enclosed slopes.");
      steps.add(
          slopes
              + ", by a factor of at most "
              + ProofText.rate(proof.rate())
              + " a step (contraction lemma).");
      if (all) {
        collector.rate(proof.rate());
      } else {
        steps.add(
            "What dies out disturbs the survivors less and less, so they still draw together (lemma on vanishing variables).");
      }
      collector
          .attractivity()
          .prove(
              BY,
              all
                  ? "the equations contract within the bounds"
                  : "the survivors draw together, and the rest die out",
              steps);
    }
  }

  private void concludeRecurrence() {
    Optional<AttractorKind> kind = logSystem.timeDependence().recurrence();
    if (!region.isPermanent() || outcome.contraction.isEmpty()) {
      collector
          .recurrence()
          .leave(
              "the prover needs its own proofs of permanence and attractivity first",
              List.of(),
              Optional.empty());
    } else if (kind.isEmpty()) {
      collector
          .recurrence()
          .leave(
              "the coefficients are not shown to be constant, periodic, or continuous in their angles",
              List.of(),
              Optional.empty());
    } else {
      String coefficients =
          switch (kind.get().kind()) {
            case EQUILIBRIUM -> "The coefficients are constant";
            case PERIODIC -> "The coefficients have period " + kind.get().period().orElseThrow();
            case ALMOST_PERIODIC -> "The coefficients are continuous in their angles";
          };
      collector.recurrent(kind.get());
      collector
          .recurrence()
          .prove(
              BY,
              "the system is permanent and contracts",
              List.of(
                  coefficients
                      + ", and the equations contract within the bounds of permanence. So one solution of the same kind lies within them, and attracts all others (recurrence lemma)."));
    }
  }

  private List<String> with(String last) {
    return Stream.concat(trace.steps().stream(), Stream.of(last).filter(step -> !step.isEmpty()))
        .toList();
  }

  private void leave(VerdictCollector.Property question, String reason, String suggestion) {
    question.leave(
        outcome.cutShort ? Budget.SPENT + "; by then, " + reason : reason,
        trace.steps(),
        Optional.of(suggestion));
  }

  private IntStream variables() {
    return IntStream.range(0, logSystem.size());
  }
}

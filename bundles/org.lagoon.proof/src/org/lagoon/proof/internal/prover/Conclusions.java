package org.lagoon.proof.internal.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.algebra.Budget;
import org.lagoon.proof.internal.contraction.Contraction;
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Region;
import org.lagoon.proof.internal.survey.Survey;
import org.lagoon.proof.internal.verdict.Claim;
import org.lagoon.proof.internal.verdict.Ledger;
import org.lagoon.proof.internal.verdict.Recurrent;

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
      Optional<Contraction.Proof> contraction, String obstacle, boolean pinned, boolean cutShort) {}

  private final Flow flow;
  private final Region region;
  private final Trapping trapping;
  private final Story story;
  private final Survey survey;
  private final Outcome outcome;
  private final Ledger ledger;

  Conclusions(Region region, Trapping trapping, Outcome outcome, Ledger ledger) {
    this.flow = region.flow();
    this.region = region;
    this.trapping = trapping;
    this.story = trapping.story();
    this.survey = trapping.survey();
    this.outcome = outcome;
    this.ledger = ledger;
  }

  void enter() {
    for (int variable = 0; variable < flow.size(); variable++) {
      if (region.isExtinct(variable)) {
        ledger
            .extinction(variable)
            .prove(
                BY,
                flow.name(variable) + " tends to 0 from every positive history",
                story.stepsToExtinction(variable));
      } else {
        ledger.bound(
            variable,
            trapping.exploding().get(variable) ? Interval.NONNEGATIVE : region.hull(variable).exp(),
            BY);
        String name = flow.name(variable);
        leave(
            ledger.extinction(variable),
            "neither a positive lower bound on " + name + " nor a steady decline was found",
            survey.onExtinction(variable));
      }
      if (region.hasFloor(variable) || trapping.exploding().get(variable)) {
        ledger
            .extinction(variable)
            .disproveMoreSimply(BY, flow.name(variable) + " stays above a positive bound");
      }
    }
    concludePermanence();
    concludeAttractivity();
    concludeRecurrence();
  }

  private void concludePermanence() {
    if (region.isPermanent()) {
      ledger
          .permanence()
          .prove(BY, "every variable ends up between positive bounds", with(finalBounds()));
    } else if (!trapping.exploding().isEmpty()) {
      ledger
          .permanence()
          .disprove(
              BY,
              Words.names(flow, trapping.exploding().stream()) + " must grow without bound",
              story.steps());
    }
    leave(
        ledger.permanence(),
        region.hasCeilings()
            ? "no positive lower bound was found for "
                + Words.names(flow, variables().filter(variable -> !region.hasFloor(variable)))
            : noCeiling(),
        survey.onPermanence());
  }

  private String noCeiling() {
    return "no upper bound was found for "
        + Words.names(flow, variables().filter(variable -> !region.hasCeiling(variable)));
  }

  private String finalBounds() {
    List<String> bounds =
        variables()
            .filter(variable -> region.hull(variable).isBounded())
            .mapToObj(
                variable ->
                    flow.name(variable)
                        + " in ["
                        + Words.value(region.hull(variable).low(), -1)
                        + ", "
                        + Words.value(region.hull(variable).high(), 1)
                        + "]")
            .toList();
    int phases = region.phases().count();
    if (outcome.pinned) {
      return "Within these bounds solutions draw together (contraction lemma). So all tend to a solution that Krawczyk's test certifies (cycle lemma), with "
          + Words.list(bounds)
          + ".";
    }
    return bounds.isEmpty()
        ? ""
        : "Applied again to their own results"
            + (phases > 1 ? " with a box for each of " + Words.count(phases, "phase") : "")
            + ", the lemmas leave "
            + Words.list(bounds)
            + ".";
  }

  private void concludeAttractivity() {
    leave(
        ledger.attractivity(),
        region.hasCeilings() ? outcome.obstacle : noCeiling(),
        survey.onAttractivity());
    if (variables().allMatch(region::isExtinct)) {
      ledger.attractivity().prove(BY, "every variable dies out", List.of());
    } else if (outcome.contraction.isPresent()) {
      Contraction.Proof proof = outcome.contraction.get();
      boolean all = variables().noneMatch(region::isExtinct);
      String slopes =
          proof.steps() == 0
              ? "Their magnitudes admit positive weights that shrink"
              : "Their products over "
                  + Words.count(proof.steps(), "step")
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
              + Words.rate(proof.rate())
              + " a step (contraction lemma).");
      if (all) {
        ledger.rate(proof.rate());
      } else {
        steps.add(
            "What dies out disturbs the survivors less and less, so they still draw together (lemma on vanishing variables).");
      }
      ledger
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
    Optional<Recurrent> kind = flow.calendar().recurrence();
    if (!region.isPermanent() || outcome.contraction.isEmpty()) {
      ledger
          .recurrence()
          .leave(
              "the prover needs its own proofs of permanence and attractivity first",
              List.of(),
              Optional.empty());
    } else if (kind.isEmpty()) {
      ledger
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
      ledger.recurrent(kind.get());
      ledger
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
    return Stream.concat(story.steps().stream(), Stream.of(last).filter(step -> !step.isEmpty()))
        .toList();
  }

  private void leave(Ledger.Question question, String reason, String suggestion) {
    question.leave(
        outcome.cutShort ? Budget.SPENT + "; by then, " + reason : reason,
        story.steps(),
        Optional.of(suggestion));
  }

  private IntStream variables() {
    return IntStream.range(0, flow.size());
  }
}

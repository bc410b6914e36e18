package org.lagoon.proof.internal.prover;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.algebra.Budget;
import org.lagoon.proof.internal.algebra.OutOfReach;
import org.lagoon.proof.internal.contraction.Contraction;
import org.lagoon.proof.internal.contraction.Vanishing;
import org.lagoon.proof.internal.cycle.CycleSearch;
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Gauge;
import org.lagoon.proof.internal.flow.Region;
import org.lagoon.proof.internal.model.NormalSystem;
import org.lagoon.proof.internal.survey.Survey;
import org.lagoon.proof.internal.verdict.Ledger;

/**
 * Tries the arguments from cheap to dear. Each stage has an allowance of work rather than of time,
 * so the result is the same on every machine unless the budget runs out.
 */
public final class Prover {
  /** Interval operations, of which some 20 million take a second. */
  private static final long STAGE = 12_000_000;

  private static final int MOST_PHASES = 1100;
  private static final int MOST_SHIFTS = 1_000_000;
  private static final int FEW_PHASES = 20;

  private static final String TOO_WIDE =
      "the bounds are too wide for the slopes within them to show that solutions draw together";

  private final Flow flow;
  private final Ledger ledger;
  private final Region region;
  private final Survey survey;
  private final Trapping trapping;
  private Optional<Contraction.Proof> contraction = Optional.empty();
  private String obstacle = TOO_WIDE;
  private boolean pinned;

  private Prover(Flow flow, Ledger ledger) {
    this.flow = flow;
    this.ledger = ledger;
    this.region = new Region(flow);
    this.trapping = new Trapping(region);
    this.survey = trapping.survey();
  }

  /**
   * The system must keep positive histories positive. Without figures, bounds and rate stay rough.
   */
  public static void prove(NormalSystem system, Ledger ledger, boolean withFigures) {
    Budget budget = system.algebra().budget();
    Flow flow = budget.within(STAGE / 2, () -> new Flow(system));
    Prover prover = budget.within(2 * STAGE, () -> new Prover(flow, ledger));
    boolean cutShort = false;
    try {
      prover.argue();
      if (withFigures) {
        prover.polish();
      }
    } catch (Budget.Spent _) {
      cutShort = true;
    }
    var outcome =
        new Conclusions.Outcome(prover.contraction, prover.obstacle, prover.pinned, cutShort);
    new Conclusions(prover.region, prover.trapping, outcome, ledger).enter();
  }

  private void argue() {
    stage(STAGE, trapping::complete);
    stage(STAGE, this::contract);
    if (contraction.isEmpty()) {
      stage(STAGE, () -> new Counterexamples(region, ledger).search(survey));
      stage(STAGE / 2, this::sharpen);
    }
    refineAngles();
    if (isWorthGoingOn()) {
      if (!flow.frequencies().isEmpty()) {
        coarsen();
        stage(STAGE / 2, this::sharpen);
      }
      cover();
      refineAngles();
    }
  }

  /** Excursions and coverings cost too much for each of many phases. */
  private void coarsen() {
    region.divide(
        finerCuts().stream().filter(cuts -> phases(cuts) <= FEW_PHASES).reduce(1, Math::max));
  }

  private void refineAngles() {
    for (int cuts : finerCuts()) {
      if (cuts > region.phases().cuts()) {
        region.divide(cuts);
        if (!trapping.isComplete() && isWorthTrapping()) {
          stage(STAGE / 2, trapping::complete);
        }
        stage(STAGE / 3, () -> trapping.tighten(0.02, 60));
        stage(STAGE / 2, this::contract);
      }
    }
  }

  private double phases(int cuts) {
    return flow.seasons() * Math.pow(cuts, flow.frequencies().size());
  }

  private boolean isWorthGoingOn() {
    return isWorthTrapping() || (isWorthContracting() && survey.converge());
  }

  private void stage(long allowance, Runnable work) {
    try {
      flow.budget().allowing(allowance, work);
    } catch (OutOfReach _) {
      // One argument that meets a limit does not stop the others.
    }
  }

  /** Cells for each circle, so that the phases stay few enough. */
  private List<Integer> finerCuts() {
    int angles = flow.frequencies().size();
    List<Integer> wanted =
        angles == 0
            ? List.of()
            : angles == 1 ? List.of(4, 16, 64, 512) : angles == 2 ? List.of(8, 32) : List.of(4, 8);
    return wanted.stream()
        .filter(
            cuts ->
                phases(cuts) <= MOST_PHASES
                    && phases(cuts) * flow.longestLag() * (1 << Math.min(angles, 20)) <= MOST_SHIFTS
                    && (cuts > 4 || flow.seasons() > 16 || angles > 1))
        .toList();
  }

  private boolean isWorthTrapping() {
    return !survey.someEscape()
        && variables()
            .anyMatch(
                variable ->
                    !region.hasCeiling(variable)
                        || (!region.hasFloor(variable)
                            && !region.isExtinct(variable)
                            && (survey.allLose(variable)
                                ? !ledger.extinction(variable).isDisproved()
                                : survey.allKeep(variable) && !ledger.permanence().isDisproved())));
  }

  private boolean isWorthContracting() {
    return contraction.isEmpty() && ledger.attractivity().isOpen() && region.hasCeilings();
  }

  private void contract() {
    if (!isWorthContracting()) {
      return;
    }
    Optional<List<Gauge[]>> rules = new Vanishing(region).survivors();
    if (rules.isEmpty()) {
      obstacle =
          "the survivors are not shown to be permanent, with equations that are continuous where the others are 0";
      return;
    }
    var attempt = new Contraction(region, rules.get());
    contraction = attempt.proof(false);
    obstacle =
        attempt.isRough()
            ? "some slope has no bound within the bounds, as at a jump or where a response gives no derivative"
            : TOO_WIDE;
  }

  private void sharpen() {
    boolean moving = true;
    while (moving && isWorthContracting() && survey.converge()) {
      trapping.tighten(1e-3, 2000);
      contract();
      moving = contraction.isEmpty() && trapping.sharpen();
    }
  }

  private void cover() {
    if (region.hasCeilings() && isWorthGoingOn()) {
      stage(
          3 * STAGE,
          () ->
              trapping.cover(
                  () -> {
                    contract();
                    return !isWorthGoingOn();
                  }));
    }
  }

  /** Better figures for what is already decided. */
  private void polish() {
    if (!region.hasCeilings()) {
      return;
    }
    if (flow.repeats() && contraction.isPresent() && region.isPermanent()) {
      stage(STAGE / 2, this::pin);
    }
    if (variables().anyMatch(this::isLoose)
        && (flow.frequencies().isEmpty() || flow.longestLag() > 0)) {
      coarsen();
      stage(
          STAGE / 8,
          () -> {
            do {
              trapping.tighten(1e-3, 2000);
            } while (trapping.sharpen());
          });
      refineAngles();
    }
    if (flow.repeats() && region.isPermanent() && variables().anyMatch(this::isLoose)) {
      stage(STAGE / 4, () -> trapping.cover(() -> variables().noneMatch(this::isLoose)));
    }
    if (contraction.isPresent()) {
      stage(
          STAGE,
          () ->
              new Vanishing(region)
                  .survivors()
                  .flatMap(rules -> new Contraction(region, rules).proof(true))
                  .filter(better -> better.rate() < contraction.orElseThrow().rate())
                  .ifPresent(better -> contraction = Optional.of(better)));
    }
  }

  /** Solutions that draw together all tend to any positive cycle that there is. */
  private void pin() {
    CycleSearch.settled(flow, survey)
        .ifPresent(
            cycle -> {
              pinned = true;
              trapping.story().catchUp();
              for (int season = 0; season < flow.seasons(); season++) {
                for (int variable = 0; variable < flow.size(); variable++) {
                  region.narrow(season, variable, cycle.at(season, variable));
                }
              }
            });
  }

  /** Whether a variable's bounds are clearly wider than what simulation reaches. */
  private boolean isLoose(int variable) {
    double top = Arrays.stream(survey.extremes(variable, 1)).max().orElseThrow();
    double seen = top + Arrays.stream(survey.extremes(variable, -1)).max().orElseThrow();
    Interval hull = region.hull(variable);
    return hull.isBounded()
        ? hull.high() - hull.low() > (flow.repeats() ? 1.05 : 1.15) * seen + 1e-6
        : hull.high() > top + 1 && !survey.allLose(variable);
  }

  private IntStream variables() {
    return IntStream.range(0, flow.size());
  }
}

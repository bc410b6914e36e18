package org.lagoon.proof.internal.prover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.lagoon.core.internal.number.Exact;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Rational;
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Region;
import org.lagoon.proof.internal.survey.Survey;
import org.lagoon.proof.internal.trap.Comparison;
import org.lagoon.proof.internal.trap.Covering;
import org.lagoon.proof.internal.trap.Decline;
import org.lagoon.proof.internal.trap.Excursion;
import org.lagoon.proof.internal.trap.Image;
import org.lagoon.proof.internal.trap.JointInvasion;
import org.lagoon.proof.internal.trap.PowerLaws;

/** Shrinks the region, by whichever lemma can gain a bound or an extinction next. */
final class Trapping {
  private static final int ROUNDS = 60;
  private static final int MOST_FOR_ALL_GROUPS = 4;
  private static final double[] MARGINS = {1.5, 6, 40};

  private final Region region;
  private final Flow flow;
  private final Survey survey;
  private final Story story;
  private final BitSet exploding = new BitSet();

  Trapping(Region region) {
    this.region = region;
    this.flow = region.flow();

    this.story = new Story(region);
    tighten(0.5, 3);
    this.survey = new Survey(region);
  }

  Survey survey() {
    return survey;
  }

  Story story() {
    return story;
  }

  /** The variables that are shown to tend to infinity. */
  BitSet exploding() {
    return exploding;
  }

  /** Whether every variable is bounded on both sides, or dies out. */
  boolean isComplete() {
    return region.hasCeilings()
        && variables()
            .allMatch(variable -> region.hasFloor(variable) || region.isExtinct(variable));
  }

  void tighten(double stall, int passes) {
    try {
      Image.tighten(region, stall, passes);
    } finally {
      story.newBounds(
          (variable, side) ->
              "the equation of "
                  + flow.name(variable)
                  + " gives no "
                  + (side > 0 ? "more" : "less")
                  + " from the bounds so far (image lemma)");
    }
  }

  /** Seeks the bounds that are missing, and extinctions, for as long as each helps the next. */
  void complete() {
    for (int round = 0; round < ROUNDS; round++) {
      tighten(0.02, 30);
      if (isComplete()
          || !(findExtinctions()
              || findCeilings()
              || findFloors()
              || findPowerLaws()
              || sharpen()
              || findExclusions())) {
        return;
      }
    }
  }

  private boolean findCeilings() {
    boolean found = false;
    for (int variable :
        variables().filter(one -> !region.hasCeiling(one) && !exploding.get(one)).toArray()) {
      if (excursion(variable, 1)) {
        found = true;
      } else if (new Decline(region).isSteady(variable, -1)) {
        exploding.set(variable);
        story.add(
            "The growth rate of "
                + flow.name(variable)
                + " is positive on balance, so it tends to infinity (decline lemma).");
      }
    }
    for (BitSet group :
        found
            ? List.<BitSet>of()
            : groups(variable -> !region.hasCeiling(variable) && !exploding.get(variable))) {
      if (new Comparison(region, group).bound()) {
        story.newBounds(
            (_, _) ->
                "a stable linear system with a bounded inflow stays above "
                    + Words.names(flow, group.stream())
                    + " (comparison lemma)");
        return true;
      }
    }
    return found;
  }

  private boolean findFloors() {
    IntPredicate wanted =
        variable ->
            !region.hasFloor(variable)
                && !region.isExtinct(variable)
                && (region.phases().count() == flow.seasons() || survey.allKeep(variable));
    boolean found = false;
    for (int variable : variables().filter(wanted).toArray()) {
      found |= excursion(variable, -1);
    }
    for (BitSet group : found ? List.<BitSet>of() : groups(wanted)) {
      if (new JointInvasion(region, group).bound()) {
        story.newBounds(
            (_, _) ->
                "the recent values of "
                    + Words.names(flow, group.stream())
                    + " grow, in a weighted total or each on its own, whenever they are small (lemma of joint invasion)");
        return true;
      }
    }
    return found;
  }

  private boolean findPowerLaws() {
    for (BitSet group : groups(variable -> !region.hasCeiling(variable) && mayDie(variable))) {
      if (new PowerLaws(region, group).bound() && group.stream().allMatch(region::hasCeiling)) {
        story.newBounds(
            (_, _) ->
                "its logarithm obeys a stable linear equation with a bounded rest (lemma on power laws)");
        return true;
      }
    }
    return false;
  }

  private boolean mayDie(int variable) {
    return !region.hasFloor(variable) && !region.isExtinct(variable);
  }

  private boolean findExtinctions() {
    boolean found = false;
    for (int variable : variables().filter(this::mayDie).toArray()) {
      if (new Decline(region).isSteady(variable, 1)) {
        extinguish(
            IntStream.of(variable),
            "Within these bounds the growth rate of "
                + flow.name(variable)
                + " is negative on balance, so it tends to 0 (decline lemma).");
        found = true;
      } else if (region.hasCeiling(variable)
          && new Decline(region).isSelfLimitedToNothing(variable)) {
        extinguish(
            IntStream.of(variable),
            "Within these bounds the growth rate of "
                + flow.name(variable)
                + " is below a negative multiple of "
                + flow.name(variable)
                + " itself, so it tends to 0 (decline lemma).");
        found = true;
      }
    }
    for (BitSet group :
        found
            ? List.<BitSet>of()
            : groups(
                variable ->
                    region.isExtinct(variable) || (mayDie(variable) && survey.allLose(variable)))) {
      if (group.stream().anyMatch(this::mayDie) && new Comparison(region, group).vanishes()) {
        extinguish(
            group.stream(),
            "Within these bounds a linear system that decays stays above "
                + Words.names(flow, group.stream())
                + ", which so must tend to 0 (comparison lemma).");
        return true;
      }
    }
    return found;
  }

  private boolean findExclusions() {
    for (int variable : variables().filter(one -> mayDie(one) && survey.allLose(one)).toArray()) {
      for (int rival :
          variables().filter(other -> other != variable && !survey.allLose(other)).toArray()) {
        Optional<Rational> power = new Decline(region).outgrown(variable, rival);
        if (power.isPresent()) {
          extinguish(
              IntStream.of(variable),
              "The growth rate of "
                  + flow.name(variable)
                  + "/"
                  + flow.name(rival)
                  + "^"
                  + Numerals.of(Exact.of(power.get()))
                  + " is negative on balance, with delays summed away, and "
                  + flow.name(rival)
                  + " is bounded, so "
                  + flow.name(variable)
                  + " tends to 0 (ratio lemma).");
          return true;
        }
      }
    }
    return false;
  }

  /** Tries thresholds ever further from what simulation reaches. */
  private boolean excursion(int variable, int side) {
    double[] seen = survey.extremes(variable, side);
    for (double margin : MARGINS) {
      double[] thresholds = Arrays.stream(seen).map(extreme -> extreme + margin).toArray();
      if (Excursion.bound(region, variable, side, thresholds).isPresent()) {
        String level = Words.value(side * Arrays.stream(thresholds).max().orElseThrow(), side);
        story.newBounds(
            (_, _) ->
                "whenever it stays "
                    + (side > 0 ? "above " : "below ")
                    + level
                    + " its growth rate turns "
                    + (side > 0 ? "negative" : "positive")
                    + ", and it can only get so far before then (excursion lemma)");
        return true;
      }
    }
    return false;
  }

  /** Moves the ends that there are inwards by excursions, and says whether one moved much. */
  boolean sharpen() {
    double gain = 0;
    for (int variable :
        variables().filter(one -> !region.isExtinct(one) && !survey.allLose(one)).toArray()) {
      for (int side = 1; side >= -1; side -= 2) {
        double[] seen = survey.typicalExtremes(variable, side);
        double[] middle = survey.middle(variable, side);
        // A delayed variable turns long before it peaks, so a threshold inside its range can do
        // best.
        if (flow.lag(variable) > 0 && seen[0] - middle[0] > 0.3) {
          gain = Math.max(gain, sharpen(variable, side, middle));
        }
        gain = Math.max(gain, sharpen(variable, side, seen));
      }
    }
    return gain > 0.01;
  }

  /** Takes the first threshold that works, from these outwards. */
  private double sharpen(int variable, int side, double[] from) {
    double end = side > 0 ? region.hull(variable).high() : -region.hull(variable).low();
    double gap = end - Arrays.stream(from).max().orElseThrow();
    for (int tried = 0; tried < 7 && gap > 1e-7 && Double.isFinite(gap); tried++) {
      double margin = Math.pow(3, tried) * Math.min(gap, 20) / 64;
      OptionalDouble moved =
          margin > gap
              ? OptionalDouble.of(0)
              : Excursion.bound(
                  region,
                  variable,
                  side,
                  Arrays.stream(from).map(level -> level + margin).toArray());
      if (moved.isPresent()) {
        return moved.getAsDouble();
      }
    }
    return 0;
  }

  /**
   * Refines a covering until the goal is met, and starts anew when a variable's fate is settled.
   */
  void cover(BooleanSupplier goal) {
    var covering = new Covering(region);
    while (covering.canRefine()) {
      BitSet dying = variables().filter(this::mayDie).collect(BitSet::new, BitSet::set, BitSet::or);
      covering.refine();
      String graph = "in a graph of small cells of the state space, ";
      story.newBounds(
          (variable, _) ->
              graph
                  + "no solution can stay where "
                  + flow.name(variable)
                  + " is rare (covering lemma)");
      if (dying.stream().anyMatch(region::isExtinct)) {
        extinguish(
            dying.stream().filter(region::isExtinct),
            "I"
                + graph.substring(1)
                + "the growth rate of "
                + Words.names(flow, dying.stream().filter(region::isExtinct))
                + " is negative along every cycle that a solution can follow for ever (covering lemma).");
      }
      boolean settled = !dying.stream().allMatch(this::mayDie);
      tighten(0.02, settled ? 300 : 3);
      if (goal.getAsBoolean()) {
        return;
      }
      covering = settled ? new Covering(region) : covering;
    }
  }

  private void extinguish(IntStream variables, String why) {
    int[] dying = variables.toArray();
    story.extinction(dying, why);
    Arrays.stream(dying).forEach(region::extinguish);
  }

  /** Sets of such variables to argue about together: all sets if they are few, else all of them. */
  private List<BitSet> groups(IntPredicate wanted) {
    int[] members = variables().filter(wanted).toArray();
    if (members.length > MOST_FOR_ALL_GROUPS) {
      return List.of(Arrays.stream(members).collect(BitSet::new, BitSet::set, BitSet::or));
    }
    var groups = new ArrayList<BitSet>();
    for (long bits = (1L << members.length) - 1; bits > 0; bits--) {
      groups.add(
          BitSet.valueOf(new long[] {bits}).stream()
              .map(i -> members[i])
              .collect(BitSet::new, BitSet::set, BitSet::or));
    }
    return groups;
  }

  private IntStream variables() {
    return IntStream.range(0, flow.size());
  }
}

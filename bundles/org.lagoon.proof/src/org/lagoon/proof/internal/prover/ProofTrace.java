package org.lagoon.proof.internal.prover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.logspace.LogSystem;
import org.lagoon.proof.internal.logspace.TrappingRegion;

/** The steps by which the region was shrunk, each with the bounds that it rests on. */
final class ProofTrace {
  /** A logarithm that has moved by less is not worth a step. */
  private static final double NOTICEABLE = 1e-3;

  private final TrappingRegion region;
  private final LogSystem logSystem;
  private final List<String> steps = new ArrayList<>();
  private final Interval[] told;
  private final Map<Integer, Integer> extinctAfter = new HashMap<>();

  ProofTrace(TrappingRegion region) {
    this.region = region;
    this.logSystem = region.logSystem();
    this.told = new Interval[logSystem.size()];
    Arrays.fill(told, Interval.ALL);
    steps.add(
        "Every right side is defined and positive, for every positive history and every time. The lemmas below are proved in Lagoon's manual, under \"The prover\".");
    var parts = new ArrayList<String>();
    if (logSystem.seasons() > 1) {
      parts.add(
          "a period of " + logSystem.seasons() + " steps, whose seasons are taken one by one");
    }
    if (!logSystem.frequencies().isEmpty()) {
      parts.add(
          logSystem.frequencies().size() == 1
              ? "one angle, which may take any value"
              : logSystem.frequencies().size() + " angles, which may take any values");
    }
    if (logSystem.timeDependence().drifts()) {
      parts.add("terms that are enclosed for all late times");
    }
    if (!parts.isEmpty()) {
      steps.add("Time enters through " + ProofText.list(parts) + ".");
    }
  }

  List<String> steps() {
    return List.copyOf(steps);
  }

  List<String> stepsToExtinction(int variable) {
    return List.copyOf(steps.subList(0, extinctAfter.getOrDefault(variable, steps.size())));
  }

  void add(String step) {
    catchUp();
    steps.add(step);
  }

  void extinction(int[] variables, String why) {
    add(why);
    Arrays.stream(variables).forEach(variable -> extinctAfter.putIfAbsent(variable, steps.size()));
  }

  /** Adds a step for each end that has just become finite. The reason is by variable and side. */
  void newBounds(BiFunction<Integer, Integer, String> because) {
    for (int side = 1; side >= -1; side -= 2) {
      for (int variable = 0; variable < logSystem.size(); variable++) {
        double end = end(region.hull(variable), side);
        if (Double.isFinite(end)
            && !Double.isFinite(end(told[variable], side))
            && !region.isExtinct(variable)) {
          add(
              logSystem.name(variable)
                  + " ends up "
                  + beyond(variable, side)
                  + ": "
                  + because.apply(variable, side)
                  + ".");
        }
      }
    }
  }

  /** States the bounds that have improved since they were stated, since the next step uses them. */
  void catchUp() {
    var better = new ArrayList<String>();
    for (int variable = 0; variable < logSystem.size(); variable++) {
      for (int side = -1; side <= 1 && !region.isExtinct(variable); side += 2) {
        double before = end(told[variable], side);
        if (Double.isFinite(before)
            && Math.abs(before - end(region.hull(variable), side)) > NOTICEABLE) {
          better.add(logSystem.name(variable) + " " + beyond(variable, side));
        }
      }
    }
    if (!better.isEmpty()) {
      steps.add(
          "Applied again to their own results, the lemmas leave " + ProofText.list(better) + ".");
    }
  }

  /** A variable's present bound on one side, which then counts as stated. */
  private String beyond(int variable, int side) {
    double end = end(region.hull(variable), side);
    told[variable] =
        side > 0
            ? new Interval(told[variable].low(), end)
            : new Interval(end, told[variable].high());
    return (side > 0 ? "below " : "above ") + ProofText.value(end, side);
  }

  private static double end(Interval bounds, int side) {
    return side > 0 ? bounds.high() : bounds.low();
  }
}

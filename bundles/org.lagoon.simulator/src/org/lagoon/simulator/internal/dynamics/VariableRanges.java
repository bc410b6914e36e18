package org.lagoon.simulator.internal.dynamics;

import org.lagoon.core.internal.number.Wide;

/**
 * The range of each variable along a run, which gives the unit that a change is measured in. After
 * the first steps the range widens only to where a variable has come back from.
 */
final class VariableRanges implements TangentBasis.Unit {
  /** The sizes that a variable has had. */
  private record Range(Wide least, Wide most) {
    Range including(Wide size) {
      return StateVector.exceeds(least, size)
          ? new Range(size, most)
          : StateVector.exceeds(size, most) ? new Range(least, size) : this;
    }
  }

  private final long firstSteps;
  private final Range[] first;
  private final Range[] seen;
  private final Wide[] least;
  private final Wide[] most;

  /** The sign that each variable kept during the first steps, or 0. */
  private final int[] signs;

  VariableRanges(int variables, long firstSteps) {
    this.firstSteps = firstSteps;
    this.first = new Range[variables];
    this.seen = new Range[variables];
    this.least = new Wide[variables];
    this.most = new Wide[variables];
    this.signs = new int[variables];
  }

  /** Takes the values in order of time, from 1 on. */
  void take(long time, int variable, Wide value) {
    if (time > firstSteps && (signs[variable] == 0 || value.signum() == 0)) {
      return;
    }
    Wide size = StateVector.abs(value);
    Range range = time == 1 ? new Range(size, size) : seen[variable].including(size);
    seen[variable] = range;
    if (time <= firstSteps) {
      first[variable] = range;
      signs[variable] = time == 1 || signs[variable] == value.signum() ? value.signum() : 0;
    }
    if (!StateVector.exceeds(first[variable].least, size)) {
      least[variable] = range.least;
    }
    if (!StateVector.exceeds(size, first[variable].most)) {
      most[variable] = range.most;
    }
  }

  /**
   * A change counts relative to the value, so that a dip to 1e-400 does not upset the average. But
   * only within the range: a unit that died out with its species would hide the decline.
   */
  @Override
  public Wide of(int variable, Wide present, Wide value) {
    if (signs[variable] == 0) {
      return most[variable].signum() == 0 ? StateVector.ONE : most[variable];
    }
    if (value.signum() == 0 || present.signum() == 0) {
      return least[variable];
    }
    boolean low = StateVector.exceeds(least[variable], present);
    return StateVector.abs(
        low || StateVector.exceeds(present, most[variable])
            ? value.over(present).times(low ? least[variable] : most[variable])
            : value);
  }
}

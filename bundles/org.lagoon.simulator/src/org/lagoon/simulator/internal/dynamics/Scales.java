package org.lagoon.simulator.internal.dynamics;

import org.lagoon.core.internal.number.Wide;

/**
 * How to measure each variable of a loop. One that keeps to positive values is measured in
 * logarithms, where 1e-40 and 1e-50 are far apart. One that takes both signs is measured plainly.
 */
final class Scales {
  private final boolean[] signed;
  private final double[] floors;

  /** A signed variable's unit is its largest size along a loop, but not less than its floor. */
  Scales(boolean[] signed, double[] floors) {
    this.signed = signed;
    this.floors = floors;
  }

  boolean isSigned(int variable) {
    return signed[variable];
  }

  /** The unit of each entry. It is 0 for an absent species, which has to stay absent. */
  Loop units(Loop loop) {
    double[] largest = floors.clone();
    for (int entry = 0; entry < loop.size(); entry++) {
      int variable = loop.variable(entry);
      largest[variable] = Math.max(largest[variable], Math.abs(loop.get(entry).toDouble()));
    }
    return loop.with(
        entry ->
            signed[loop.variable(entry)]
                ? Wide.of(largest[loop.variable(entry)])
                : loop.get(entry));
  }

  /** How far a value is from another, given that one's unit. NaN or infinite if out of reach. */
  double gap(int variable, Wide value, Wide from, Wide unit) {
    if (signed[variable]) {
      return value.plus(from.negate()).over(unit).toDouble();
    }
    return value.mantissa() == 0 && from.signum() == 0 ? 0 : value.over(from).log().toDouble();
  }

  /** The value that is this far from another. */
  Wide move(int variable, Wide from, Wide unit, double gap) {
    return signed[variable] ? from.plus(unit.times(Wide.of(gap))) : from.times(Wide.of(gap).exp());
  }

  /** Whether a loop, read from some time on, is another one, which has these units. */
  boolean coincide(Loop loop, int shift, Loop other, Loop units, double tolerance) {
    for (int entry = 0; entry < loop.size(); entry++) {
      int variable = loop.variable(entry);
      Wide value = loop.at(variable, loop.time(entry) + shift);
      if (!(Math.abs(gap(variable, value, other.get(entry), units.get(entry))) <= tolerance)) {
        return false;
      }
    }
    return true;
  }
}

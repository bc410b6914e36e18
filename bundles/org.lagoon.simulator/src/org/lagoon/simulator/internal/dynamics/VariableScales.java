package org.lagoon.simulator.internal.dynamics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.number.Wide;

/**
 * How to measure each variable of a loop. One that keeps to positive values is measured in
 * logarithms, where 1e-40 and 1e-50 are far apart. One that takes both signs is measured linearly,
 * and a {@link CircularRange} linearly and round its circle.
 */
final class VariableScales {
  /** The unit, in {@link #allLinear}, of a species that is absent: far below any model's sizes. */
  private static final double TRACE = 1e-33;

  private final boolean[] linear;
  private final double[] floors;
  private final List<Optional<CircularRange>> angles;

  /** A signed variable's unit is its largest size along a loop, but not less than its floor. */
  VariableScales(boolean[] signed, double[] floors, List<Optional<CircularRange>> angles) {
    this.linear = signed.clone();
    this.floors = floors.clone();
    this.angles = angles;
    for (int variable = 0; variable < linear.length; variable++) {
      Optional<CircularRange> angle = angles.get(variable);
      if (angle.isPresent()) {
        linear[variable] = true;
        this.floors[variable] = Math.abs(angle.get().turn().toDouble());
      }
    }
  }

  /** Scales without logarithms, in which a value can reach 0 and leave it. */
  VariableScales allLinear() {
    var all = new boolean[linear.length];
    Arrays.fill(all, true);
    var least = new double[linear.length];
    Arrays.setAll(least, variable -> linear[variable] ? floors[variable] : TRACE);
    return new VariableScales(all, least, angles);
  }

  boolean isLinear(int variable) {
    return linear[variable];
  }

  Optional<CircularRange> angle(int variable) {
    return angles.get(variable);
  }

  /** The species that a loop lacks. A variable that is measured linearly is none. */
  BitSet absent(PeriodicSequence loop) {
    var absent = new BitSet();
    absent.set(0, linear.length);
    for (int entry = 0; entry < loop.size(); entry++) {
      if (linear[loop.variable(entry)] || loop.get(entry).signum() != 0) {
        absent.clear(loop.variable(entry));
      }
    }
    return absent;
  }

  /** The unit of each entry. It is 0 for an absent species, which has to stay absent. */
  PeriodicSequence units(PeriodicSequence loop) {
    double[] largest = floors.clone();
    for (int entry = 0; entry < loop.size(); entry++) {
      int variable = loop.variable(entry);
      largest[variable] = Math.max(largest[variable], Math.abs(loop.get(entry).toDouble()));
    }
    return loop.with(
        entry ->
            linear[loop.variable(entry)]
                ? Wide.of(largest[loop.variable(entry)])
                : loop.get(entry));
  }

  /** How far a value is from another, given that one's unit. NaN or infinite if out of reach. */
  double gap(int variable, Wide value, Wide from, Wide unit) {
    if (linear[variable]) {
      Wide difference = value.plus(from.negate());
      Optional<CircularRange> angle = angles.get(variable);
      return (angle.isPresent() ? angle.get().shortest(difference) : difference)
          .over(unit)
          .toDouble();
    }
    return value.mantissa() == 0 && from.signum() == 0 ? 0 : value.over(from).log().toDouble();
  }

  /** The value that is this far from another. */
  Wide move(int variable, Wide from, Wide unit, double gap) {
    if (!linear[variable]) {
      return from.times(Wide.of(gap).exp());
    }
    Wide moved = from.plus(unit.times(Wide.of(gap)));
    Optional<CircularRange> angle = angles.get(variable);
    return angle.isPresent() ? angle.get().wrap(moved) : moved;
  }

  /** The loop whose entries are these gaps from another's. */
  PeriodicSequence move(
      PeriodicSequence loop, PeriodicSequence units, double[] gaps, double share) {
    return loop.with(e -> move(loop.variable(e), loop.get(e), units.get(e), share * gaps[e]));
  }

  /** Whether a loop, read from some time on, is another one, which has these units. */
  boolean coincide(
      PeriodicSequence loop,
      int shift,
      PeriodicSequence other,
      PeriodicSequence units,
      double tolerance) {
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

package org.lagoon.simulator.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lagoon.core.internal.number.Wide;

/** Values of all variables that repeat with some period: a cycle, or a guess at one. */
final class PeriodicSequence {
  private final int variables;
  private final Wide[] entries;

  /** Entry {@code time * variables + variable} is that variable at that time. */
  PeriodicSequence(int variables, int period, IntFunction<Wide> entry) {
    this.variables = variables;
    this.entries = new Wide[variables * period];
    Arrays.setAll(entries, entry);
  }

  int size() {
    return entries.length;
  }

  int period() {
    return entries.length / variables;
  }

  int variable(int entry) {
    return entry % variables;
  }

  int time(int entry) {
    return entry / variables;
  }

  int entry(int variable, int time) {
    return Math.floorMod(time, period()) * variables + variable;
  }

  Wide get(int entry) {
    return entries[entry];
  }

  Wide at(int variable, int time) {
    return entries[entry(variable, time)];
  }

  PeriodicSequence with(IntFunction<Wide> entry) {
    return new PeriodicSequence(variables, period(), entry);
  }

  /** The same values, with this time as time 0. */
  PeriodicSequence from(int time) {
    return with(entry -> at(variable(entry), time(entry) + time));
  }

  /** Makes a state that of this loop at some time. */
  void load(StateVector state, int time) {
    state.moveTo(time);
    state.fill(c -> at(state.variable(c), time - state.lag(c)));
  }

  List<List<Wide>> byVariable() {
    return IntStream.range(0, variables)
        .mapToObj(v -> IntStream.range(0, period()).mapToObj(time -> at(v, time)).toList())
        .toList();
  }

  /** The order of a dictionary, in which values that differ by rounding alone are equal. */
  static int compare(PeriodicSequence a, PeriodicSequence b) {
    for (int entry = 0; entry < a.size(); entry++) {
      Wide difference = a.get(entry).plus(b.get(entry).negate());
      if (StateVector.exceeds(difference, a.get(entry).times(Wide.of(1e-9)))) {
        return difference.signum();
      }
    }
    return 0;
  }
}

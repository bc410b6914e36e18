package org.lagoon.simulator.internal.dynamics;

import java.util.List;
import java.util.function.IntFunction;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.LagsRead;
import org.lagoon.simulator.internal.runtime.Past;

/**
 * A point of the phase space, or a direction in it: each variable now, and as far back as it is
 * read. Coordinates are numbered from the newest to the oldest.
 */
final class StateVector {
  static final Wide ZERO = Wide.of(0);
  static final Wide ONE = Wide.of(1);

  private final Past[] pasts;
  private final int[] variables;
  private final int[] lags;
  private long time;

  /** All zeros, at time 0. */
  StateVector(List<LagsRead> reaches) {
    pasts = reaches.stream().map(reach -> new Past(reach.longestLag())).toArray(Past[]::new);
    variables = new int[Math.toIntExact(size(reaches))];
    lags = new int[variables.length];
    for (int lag = 0, next = 0; next < lags.length; lag++) {
      for (int variable = 0; variable < pasts.length; variable++) {
        if (lag <= reaches.get(variable).longestLag()) {
          variables[next] = variable;
          lags[next++] = lag;
        }
      }
    }
    moveTo(0);
  }

  static long size(List<LagsRead> reaches) {
    return reaches.stream().mapToLong(reach -> reach.longestLag() + 1L).sum();
  }

  int size() {
    return lags.length;
  }

  int variable(int coordinate) {
    return variables[coordinate];
  }

  int lag(int coordinate) {
    return lags[coordinate];
  }

  long time() {
    return time;
  }

  Past[] pasts() {
    return pasts;
  }

  Wide get(int coordinate) {
    return pasts[variables[coordinate]].back(lags[coordinate]);
  }

  void set(int coordinate, Wide value) {
    pasts[variables[coordinate]].replace(lags[coordinate], value);
  }

  void fill(IntFunction<Wide> values) {
    for (int coordinate = 0; coordinate < size(); coordinate++) {
      set(coordinate, values.apply(coordinate));
    }
  }

  /** Keeps the values, and calls the newest this time. */
  void moveTo(long newest) {
    time = newest;
    for (Past past : pasts) {
      past.moveTo(newest);
    }
  }

  /** Takes each variable's value at the next time. */
  void advance(Wide[] next) {
    time++;
    for (int variable = 0; variable < pasts.length; variable++) {
      pasts[variable].add(next[variable]);
    }
  }

  static Wide abs(Wide value) {
    return value.signum() < 0 ? value.negate() : value;
  }

  /** Whether the first is further from 0 than the second. */
  static boolean exceeds(Wide a, Wide b) {
    return (a.exponent() == b.exponent() || a.signum() == 0 || b.signum() == 0)
        ? Math.abs(a.mantissa()) > Math.abs(b.mantissa())
        : a.exponent() > b.exponent();
  }
}

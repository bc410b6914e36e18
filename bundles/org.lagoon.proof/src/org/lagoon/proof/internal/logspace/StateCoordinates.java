package org.lagoon.proof.internal.logspace;

import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The full state of some variables: one coordinate for each variable and each lag up to its
 * longest.
 */
public final class StateCoordinates {
  private final LogSystem logSystem;
  private final int[] offsets;
  private final int size;

  public StateCoordinates(LogSystem logSystem, IntPredicate included) {
    this.logSystem = logSystem;
    this.offsets = new int[logSystem.size()];
    int next = 0;
    for (int variable = 0; variable < logSystem.size(); variable++) {
      offsets[variable] = included.test(variable) ? next : -1;
      next += included.test(variable) ? logSystem.lag(variable) + 1 : 0;
    }
    this.size = next;
  }

  public int size() {
    return size;
  }

  public boolean has(int variable) {
    return offsets[variable] >= 0;
  }

  public int[] variables() {
    return IntStream.range(0, offsets.length).filter(this::has).toArray();
  }

  public int at(int variable, int lag) {
    return offsets[variable] + Objects.checkIndex(lag, logSystem.lag(variable) + 1);
  }
}

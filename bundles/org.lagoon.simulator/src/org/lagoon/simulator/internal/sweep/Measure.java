package org.lagoon.simulator.internal.sweep;

/** What is taken from the kept steps of each run. */
public enum Measure {
  /** Each kept state, oldest first, with the variables in order. */
  ORBIT,
  /** The last state. */
  FINAL,
  /** The least and the greatest value of each variable in turn. */
  RANGE,
  /** The least period, or 0 if none is found. */
  PERIOD,
  /** The largest Lyapunov exponent, which is undefined where it is minus infinity. */
  LYAPUNOV,
  /** For each variable, 1 if it survives and 0 if not. */
  SURVIVORS;

  /** The number of values for one point. */
  public long size(int variables, long keep) {
    return switch (this) {
      case ORBIT -> variables * keep;
      case FINAL, SURVIVORS -> variables;
      case RANGE -> 2L * variables;
      case PERIOD, LYAPUNOV -> 1;
    };
  }
}

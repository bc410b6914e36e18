package org.lagoon.simulator.internal.runtime;

import org.lagoon.core.internal.number.Real;

/** A compiled system, with its parameters' values and its variables' recent past. */
public interface StepFunction {
  /** Works out time n + 1 in doubles. A result is NaN if doubles cannot be trusted with it. */
  void step(double n, double[] next);

  /** Works out time n + 1 in numbers that neither underflow nor overflow. */
  void stepWide(double n, Real[] next);
}

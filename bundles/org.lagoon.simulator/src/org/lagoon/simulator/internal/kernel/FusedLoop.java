package org.lagoon.simulator.internal.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lagoon.simulator.internal.runtime.StepFunction;

/** Many steps of one lane in one generated loop, with its window in registers. */
public interface FusedLoop {
  /**
   * The whole step, and how its values carry over.
   *
   * @param step reads its rows from the window, and stores the next values
   * @param moves for each entry of the window, the value that it holds after a step
   * @param timed the scalars that the coefficients' step gives, in its order
   */
  record Plan(KernelSpec step, List<Integer> moves, List<Integer> timed) {}

  /** Stops before a step that is not ordinary, and returns the number that it took. */
  long run(
      double[] window,
      double[] scalars,
      @Nullable StepFunction coefficients,
      long time,
      long steps);
}

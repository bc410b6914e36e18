package org.lagoon.simulator.internal.vector;

import java.util.function.ToDoubleFunction;
import org.lagoon.simulator.internal.kernel.Kernel;

/**
 * One loop over the lanes, with where its rows are.
 *
 * @param places those that it reads, then those that it writes
 * @param picks the indices of its scalars
 */
@SuppressWarnings("ArrayRecordComponent")
record Stage(Kernel kernel, Place[] places, int[] picks) {
  /**
   * A row. That of a variable moves round its ring: it is the one so many steps ago, with -1 for
   * the next. Any other has variable -1, and stays at its offset.
   *
   * @param lagScalar the index of the scalar that holds the lag, or -1
   */
  record Place(int variable, int offset, int lagScalar) {
    static Place at(int row) {
      return new Place(-1, row, -1);
    }
  }

  /** A function of one lane at a time. Its operands are rows, or scalars where that is negative. */
  static Kernel calling(ToDoubleFunction<double[]> function, int[] operands) {
    return (rows, slots, scalars, picks, width) -> {
      var at = new double[operands.length];
      double[] results = rows[slots[slots.length - 1]];
      for (int lane = 0; lane < width; lane++) {
        for (int i = 0; i < at.length; i++) {
          at[i] = operands[i] >= 0 ? rows[slots[operands[i]]][lane] : scalars[picks[~operands[i]]];
        }
        results[lane] = function.applyAsDouble(at);
      }
      return false;
    };
  }
}

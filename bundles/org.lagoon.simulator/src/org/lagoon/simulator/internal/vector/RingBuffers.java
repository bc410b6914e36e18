package org.lagoon.simulator.internal.vector;

import java.util.Arrays;

/** The rows of a block, with each variable's past in a ring, so that a step copies nothing. */
final class RingBuffers {
  final double[][] rows;

  private final VectorProgram program;
  private final int[] heads;

  RingBuffers(VectorProgram program, int width) {
    this.program = program;
    this.rows = new double[program.rows][width];
    this.heads = new int[program.depths.length];
    Arrays.fill(rows[VectorProgram.UNDEFINED_ROW], Double.NaN);
  }

  int longestLag(int variable) {
    return program.depths[variable] - 2;
  }

  /** The row so many steps ago, with -1 for the next. */
  int slot(int variable, int lag) {
    int depth = program.depths[variable];
    if (lag > depth - 2) {
      return VectorProgram.UNDEFINED_ROW;
    }
    int position = heads[variable] - lag;
    return program.firstRows[variable]
        + (position < 0 ? position + depth : position == depth ? 0 : position);
  }

  double[] row(int variable, int lag) {
    return rows[slot(variable, lag)];
  }

  /** Makes the next row the present one. */
  void turn() {
    for (int variable = 0; variable < heads.length; variable++) {
      heads[variable] = heads[variable] + 1 == program.depths[variable] ? 0 : heads[variable] + 1;
    }
  }
}

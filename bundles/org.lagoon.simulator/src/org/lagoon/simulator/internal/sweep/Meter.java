package org.lagoon.simulator.internal.sweep;

import org.lagoon.simulator.internal.lanes.Block;

/** Takes the kept states of some lanes, in order of time for each, and gives their measure. */
interface Meter {
  /** The value is the mantissa times 2 to the exponent, which is 0 for all but tiny ones. */
  void take(int lane, long kept, int variable, double mantissa, double exponent);

  /** A whole row, in the lanes that the block still steps. */
  default void take(Block block, int lanes, long kept, int variable) {
    double[] mantissas = block.row(variable, 0);
    double[] exponents = block.exponents(variable);
    for (int lane = 0; lane < lanes; lane++) {
      if (block.isActive(lane)) {
        take(lane, kept, variable, mantissas[lane], exponents[lane]);
      }
    }
  }

  /** Stores a lane's measure, once all its states are taken. */
  default void finish(int lane) {}
}

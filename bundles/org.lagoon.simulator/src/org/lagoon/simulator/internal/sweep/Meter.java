package org.lagoon.simulator.internal.sweep;

import org.lagoon.simulator.internal.vector.LaneBlock;

/** Takes the kept states of some lanes, in order of time for each, and gives their measure. */
interface Meter {
  /** The value is the mantissa times 2 to the exponent, which is 0 for all but tiny ones. */
  void take(int lane, long kept, int variable, double mantissa, double exponent);

  /**
   * A whole row. A lane that the block no longer steps is finished, so its values are junk that
   * must not reach the tile. Each meter has its own loop, since a shared one could not inline its
   * calls.
   */
  void take(LaneBlock block, long kept, int variable);

  /** Stores a lane's measure, once all its states are taken. */
  default void finish(int lane) {}
}

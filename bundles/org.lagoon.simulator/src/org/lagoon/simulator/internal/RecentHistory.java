package org.lagoon.simulator.internal;

import org.lagoon.core.internal.number.Wide;

/** The recent past of a solution: all that its next step can read. */
@FunctionalInterface
public interface RecentHistory {
  /** A variable so many steps ago, or an undefined value where no step reads it. */
  Wide at(int variable, int lag);
}

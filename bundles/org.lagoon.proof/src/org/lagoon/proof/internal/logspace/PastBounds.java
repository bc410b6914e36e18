package org.lagoon.proof.internal.logspace;

import org.jspecify.annotations.Nullable;
import org.lagoon.core.Interval;

/** Where the logarithm of a variable was so many steps ago, or null if nowhere is possible. */
@FunctionalInterface
public interface PastBounds {
  @Nullable Interval at(int variable, int lag);
}

package org.lagoon.analysis;

import java.util.Optional;

/**
 * What to simulate.
 *
 * @param steps the last time
 * @param history the name of the {@code init} to start from; without one, the first
 */
public record RunRequest(long steps, Optional<String> history) {
  /** From time 0 to this one. A trajectory can keep 50,000,000 values. */
  public static RunRequest steps(long steps) {
    return new RunRequest(steps, Optional.empty());
  }

  /** The same from the {@code init} of this name. */
  public RunRequest from(String name) {
    return new RunRequest(steps, Optional.of(name));
  }
}

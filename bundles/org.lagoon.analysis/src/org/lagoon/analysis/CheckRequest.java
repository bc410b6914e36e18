package org.lagoon.analysis;

import java.time.Duration;

/**
 * How long to try for proofs.
 *
 * @param budget the most time to take; what is not decided by then is undecided
 */
public record CheckRequest(Duration budget) {
  /** With at most this much time. */
  public static CheckRequest within(Duration budget) {
    return new CheckRequest(budget);
  }
}

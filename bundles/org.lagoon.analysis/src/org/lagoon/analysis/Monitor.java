package org.lagoon.analysis;

import java.util.concurrent.CancellationException;

/** Follows an analysis, and may cancel it. Its methods are called often, and from any thread. */
@FunctionalInterface
public interface Monitor {
  /** Hears nothing, and never cancels. */
  Monitor NONE = () -> false;

  /** Whether the work is no longer wanted. */
  boolean isCancelled();

  /**
   * Is told how far the work is, in its own units, such as steps.
   *
   * @param total 0 if it is not known
   */
  default void progress(long done, long total) {}

  /**
   * What an analysis calls now and then: tells the progress, and ends the work if it is cancelled.
   *
   * @throws CancellationException if it is
   */
  default void checkpoint(long done, long total) {
    progress(done, total);
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}

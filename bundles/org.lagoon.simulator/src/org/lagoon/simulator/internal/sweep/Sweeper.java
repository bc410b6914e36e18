package org.lagoon.simulator.internal.sweep;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.lagoon.simulator.internal.Simulator;

/** Runs sweeps, and keeps their compiled code. One sweeper serves any number of threads. */
public final class Sweeper {
  /** Takes the tiles in the order of their points, on the caller's thread. */
  @FunctionalInterface
  public interface Sink {
    void accept(Tile tile) throws IOException;
  }

  public Sweeper(Simulator simulator) {}

  /**
   * The results are the same for any number of threads. Only a few tiles are held at a time.
   *
   * @param progress told the number of point-steps just done, from any thread
   * @return false if it was cancelled
   * @throws PluginFailure if a response in Java fails
   */
  public boolean sweep(
      Plan plan, int threads, BooleanSupplier cancelled, LongConsumer progress, Sink sink)
      throws IOException {
    throw new UnsupportedOperationException();
  }
}

package org.lagoon.exchange.internal.sweep;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.lagoon.proof.internal.Checker;
import org.lagoon.simulator.internal.sweep.Sweeper;

/** Carries sweeps out, by the engine or by proofs. The checker is asked for only when needed. */
public record Sweeps(Sweeper sweeper, Supplier<Checker> checker, int threads) {
  /** Proofs differ a hundredfold in time, so a slow one must not leave the other threads idle. */
  private static final int PROOFS_AHEAD = 64;

  /** Takes the batches in the order of their points, on the caller's thread. */
  @FunctionalInterface
  public interface Sink {
    void accept(Batch batch) throws IOException;
  }

  /**
   * Gives every point to the sink.
   *
   * @param progress told the units of {@link Sweep#work} just done, from any thread
   * @return false if it was cancelled
   */
  public boolean run(Sweep sweep, BooleanSupplier cancelled, LongConsumer progress, Sink sink)
      throws IOException {
    return sweep.quantity().isProved()
        ? prove(sweep, cancelled, progress, sink)
        : sweeper.sweep(
            sweep.plan(), threads, cancelled, progress, tile -> sink.accept(new Batch.Runs(tile)));
  }

  private boolean prove(Sweep sweep, BooleanSupplier cancelled, LongConsumer progress, Sink sink)
      throws IOException {
    var over = new AtomicBoolean();
    var proofs = new Proofs(sweep, checker.get(), () -> over.get() || cancelled.getAsBoolean());
    InOrder.Taker<Batch> taker =
        proof -> {
          // A proof that was cut short is no result.
          if (cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
          sink.accept(proof);
        };
    try (var work = new InOrder<>(threads, PROOFS_AHEAD * threads, taker)) {
      for (long next = 0; next < sweep.plan().points(); next++) {
        long point = next;
        work.submit(
            () -> {
              Batch proof = proofs.at(point);
              progress.accept(1);
              return proof;
            });
      }
      work.finish();
      return true;
    } catch (CancellationException _) {
      return false;
    } finally {
      over.set(true);
    }
  }
}

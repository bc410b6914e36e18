package org.lagoon.analysis.internal.sweep;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.lagoon.analysis.Monitor;
import org.lagoon.core.internal.diagnostic.ModelException;

/** Carries sweeps out, by the engine or by proofs. */
public final class Sweeps {
  /** Proofs differ a hundredfold in time, so a slow one must not leave the other threads idle. */
  private static final int PROOFS_AHEAD = 64;

  /** Takes the batches in the order of their points, on the caller's thread. */
  @FunctionalInterface
  public interface Sink {
    void accept(Batch batch) throws IOException;
  }

  private Sweeps() {}

  /** Gives every point to the sink. The progress is in the units of {@link Sweep#work}. */
  public static void run(Sweep sweep, Monitor monitor, Sink sink) throws IOException {
    var done = new AtomicLong();
    LongConsumer progress = more -> monitor.progress(done.addAndGet(more), (long) sweep.work());
    try {
      if (sweep.quantity().isProved()) {
        prove(sweep, monitor::isCancelled, progress, sink);
      } else if (!sweep
          .model()
          .engines()
          .sweeper()
          .sweep(
              sweep.plan(),
              sweep.threads(),
              monitor::isCancelled,
              progress,
              tile -> sink.accept(new Batch.Runs(tile)))) {
        throw new CancellationException();
      }
    } catch (ModelException mistake) {
      throw sweep.model().failure(List.of(mistake.diagnostic()));
    }
  }

  private static void prove(
      Sweep sweep, BooleanSupplier cancelled, LongConsumer progress, Sink sink) throws IOException {
    var over = new AtomicBoolean();
    var proofs =
        new Proofs(
            sweep,
            new SweepFormulas(sweep),
            sweep.model().engines().checker(),
            () -> over.get() || cancelled.getAsBoolean());
    InOrder.Taker<Batch> taker =
        proof -> {
          // A proof that was cut short is no result.
          if (cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
          sink.accept(proof);
        };
    try (var work = new InOrder<>(sweep.threads(), PROOFS_AHEAD * sweep.threads(), taker)) {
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

    } finally {
      over.set(true);
    }
  }
}

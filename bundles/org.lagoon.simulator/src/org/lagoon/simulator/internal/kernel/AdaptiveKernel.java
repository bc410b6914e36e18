package org.lagoon.simulator.internal.kernel;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a kernel without vectors until the one with them is faster. Vector code is slow until the
 * JIT has compiled it, and for ever on a JVM that cannot. Threads share the counters without a
 * lock, since the outcome changes no result.
 */
final class AdaptiveKernel implements Kernel {
  /** Lanes to step before vectors are worth compiling: about a fiftieth of a second. */
  static final long WARM_UP = 4_000_000;

  private static final int MOST_TRIALS = 30_000;
  private static final int WINS = 3;

  /** The share of the time that trials may take, against the scalar loop's. */
  private static final int PATIENCE = 1;

  private final Kernel scalar;
  private final Supplier<Optional<Kernel>> compiler;
  private final AtomicBoolean compiling = new AtomicBoolean();
  private volatile @Nullable Kernel vector;
  private volatile @Nullable Kernel winner;
  private long lanes;
  private long credit;
  private double scalarPace;
  private int trials;
  private int wins;

  AdaptiveKernel(Kernel scalar, Supplier<Optional<Kernel>> compiler) {
    this.scalar = scalar;
    this.compiler = compiler;
  }

  @Override
  public boolean run(double[][] rows, int[] slots, double[] scalars, int[] picks, int width) {
    Kernel settled = width % WIDEST == 0 ? winner : scalar;
    if (settled != null) {
      return settled.run(rows, slots, scalars, picks, width);
    }
    Kernel rival = credit > 0 ? vector : null;
    long start = System.nanoTime();
    boolean unusual = (rival == null ? scalar : rival).run(rows, slots, scalars, picks, width);
    long took = System.nanoTime() - start;
    if (rival == null) {
      noteScalar(took, width);
    } else {
      credit -= took;
      wins = took < 0.8 * scalarPace * width ? wins + 1 : 0;
      winner = wins >= WINS ? rival : ++trials > MOST_TRIALS ? scalar : winner;
    }
    return unusual;
  }

  private void noteScalar(long took, int width) {
    double pace = (double) took / width;
    scalarPace = lanes == 0 ? pace : Math.min(pace, scalarPace * 1.001);
    lanes += width;
    credit = Math.min(credit + PATIENCE * took, 1_000_000);
    if (lanes > WARM_UP && !compiling.getAndSet(true)) {
      vector = compiler.get().orElse(null);
      winner = vector == null ? scalar : null;
    }
  }
}

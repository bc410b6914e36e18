package org.lagoon.proof.internal.algebra;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The time that is left for one model. */
public final class Budget {
  /** Thrown when the time is up, or the work is cancelled. */
  public static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Spent() {
      super(null, null, false, false);
    }
  }

  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  public static final String SPENT = "the time budget ran out";

  private final long start = System.nanoTime();
  private final long allowed;
  private final BooleanSupplier cancelled;
  private long work;
  private long nextCheck;
  private long allowedWork = Long.MAX_VALUE;

  public Budget(Duration allowed, BooleanSupplier cancelled) {
    this.allowed = TimeUnit.NANOSECONDS.convert(allowed);
    this.cancelled = cancelled;
  }

  /** Counts small steps of work, and looks at the clock now and then. */
  public void spend(long steps) {
    work += steps;
    if (work > nextCheck) {
      check();
      nextCheck = work + 2000;
      if (work > allowedWork) {
        throw new Exhausted();
      }
    }
  }

  /** The steps so far, each about one operation on intervals. */
  public long work() {
    return work;
  }

  /** Breaks a task off after so many steps. What it has stored by then must stand on its own. */
  public void allowing(long steps, Runnable task) {
    allowedWork = work + steps;
    try {
      task.run();
    } catch (Exhausted _) {
      // The caller goes on with what there is.
    } finally {
      allowedWork = Long.MAX_VALUE;
    }
  }

  private void check() {
    if (System.nanoTime() - start > allowed || cancelled.getAsBoolean()) {
      throw new Spent();
    }
  }
}

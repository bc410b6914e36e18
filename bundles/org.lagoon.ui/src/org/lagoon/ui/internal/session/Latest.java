package org.lagoon.ui.internal.session;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.system.CallStack;

/**
 * Does work off the UI thread, where only the newest request matters. Results arrive on the UI
 * thread in the order of their requests, so a late one never replaces a newer one.
 */
public final class Latest {
  /** Work that is quicker than this is finished anyway, so that a dragged slider is followed. */
  private static final long PATIENCE_NANOS = 100_000_000;

  /** Lets long work say how far it is, and ends it if it is no longer wanted. */
  @FunctionalInterface
  public interface Progress {
    void reach(double fraction);
  }

  private final Display display;
  private final Job job;
  private final Consumer<String> failure;
  private final AtomicReference<@Nullable Consumer<Progress>> waiting = new AtomicReference<>();
  private volatile int cancellations;
  private volatile double fraction;

  /** The failure is told, on the UI thread, why a piece of work gave no result. */
  public Latest(String name, Consumer<String> failure) {
    this.display = Display.getCurrent();
    this.failure = failure;
    this.job = Job.createSystem(name, (ICoreRunnable) _ -> run());
    job.setPriority(Job.INTERACTIVE);
  }

  public <T> void submit(long delayMillis, Function<Progress, T> work, Consumer<T> result) {
    int era = cancellations;
    waiting.set(
        progress -> {
          T value = work.apply(progress);
          deliver(
              () -> {
                if (era == cancellations) {
                  result.accept(value);
                }
              });
        });
    // Starts the delay anew; a running job does not look at its monitor.
    if (job.getState() == Job.SLEEPING) {
      job.cancel();
    }
    job.schedule(delayMillis);
  }

  /** Drops all work that has been submitted. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the UI thread writes it.
  public void cancel() {
    waiting.set(null);
    cancellations++;
  }

  public double fraction() {
    return fraction;
  }

  private void run() {
    int era = cancellations;
    Consumer<Progress> work = waiting.getAndSet(null);
    if (work == null) {
      return;
    }
    long started = System.nanoTime();
    fraction = 0;
    try {
      work.accept(
          reached -> {
            fraction = reached;
            if (era != cancellations
                || (waiting.get() != null && System.nanoTime() - started > PATIENCE_NANOS)) {
              throw new OperationCanceledException();
            }
          });
    } catch (OperationCanceledException _) {
      fraction = 0;
    } catch (ModelException mistake) {
      deliver(() -> failure.accept("The model cannot start: " + mistake.getMessage() + "."));
    } catch (OutOfMemoryError _) {
      deliver(
          () -> failure.accept("There is not enough memory. Take fewer steps or fewer histories."));
    } catch (RuntimeException | StackOverflowError defect) {
      if (CallStack.overflowed(defect)) {
        deliver(() -> failure.accept("Lagoon stopped this: " + CallStack.OVERFLOW + "."));
        return;
      }
      ILog.of(Latest.class).error(job.getName() + " failed", defect);
      deliver(() -> failure.accept("A defect in Lagoon stopped this (" + defect + ")."));
    }
  }

  private void deliver(Runnable action) {
    try {
      display.asyncExec(action);
    } catch (SWTException _) {
      // The workbench has closed, and nobody waits for the result.
      cancel();
    }
  }
}

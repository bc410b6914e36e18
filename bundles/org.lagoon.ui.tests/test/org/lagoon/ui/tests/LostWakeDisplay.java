package org.lagoon.ui.tests;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.WorkbenchAdvisor;

/**
 * Forces a race at start-up. The UI thread sleeps until Eclipse's thread that opens the windows
 * wakes it. Here that wake always comes after the decision to sleep, and before the sleep.
 */
final class LostWakeDisplay extends Display {
  private static final int PATIENCE_SECONDS = 20;

  private volatile Thread opener;
  private volatile boolean decidedToSleep;

  /** Whether the sleep after the lost wake ended by itself. It is done once the race has run. */
  final CompletableFuture<Boolean> wokeUnaided = new CompletableFuture<>();

  @Override
  protected void checkSubclass() {}

  /** Holds the opener after its one call to the UI thread, so that it is not yet done. */
  @Override
  public void syncExec(Runnable runnable) {
    super.syncExec(runnable);
    if (Thread.currentThread().getClass().getEnclosingClass() == WorkbenchAdvisor.class) {
      opener = Thread.currentThread();
      while (!decidedToSleep) {
        wake();
        LockSupport.parkNanos(1_000_000);
      }
    }
  }

  @Override
  public boolean sleep() {
    if (opener == null || decidedToSleep) {
      return super.sleep();
    }
    decidedToSleep = true;
    while (opener.isAlive()) {
      LockSupport.parkNanos(1_000_000);
    }
    // Nothing that is already waiting may end the sleep by chance.
    while (readAndDispatch()) {
      Thread.onSpinWait();
    }
    // A hang fails its test, and the others still run.
    var _ =
        wokeUnaided
            .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
            .thenRun(this::wake);
    boolean result = super.sleep();
    wokeUnaided.complete(true);
    return result;
  }
}

package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.locks.LockSupport;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.lagoon.ui.internal.Application;

/** Runs the product's own application on a thread of its own, from the first test to the last. */
final class RunningWorkbench implements BeforeAllCallback {
  @Override
  public void beforeAll(ExtensionContext context) {
    context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(RunningWorkbench.class, _ -> start());
  }

  private static AutoCloseable start() {
    // As Application does, but before the display is made.
    System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    var application = new Application();
    // On macOS the UI thread is the first of its process, and ignores -Xss.
    Thread thread =
        Thread.ofPlatform()
            .name("workbench")
            .stackSize(512 << 10)
            .start(
                () -> {
                  // Eclipse takes the display that its thread already has.
                  new LostWakeDisplay();
                  application.start(null);
                });
    while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
      assertTrue(thread.isAlive(), "The workbench did not start");
      LockSupport.parkNanos(20_000_000);
    }
    return () -> {
      application.stop();
      thread.join();
    };
  }
}

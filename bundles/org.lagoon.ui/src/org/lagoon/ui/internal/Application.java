package org.lagoon.ui.internal;

import java.util.Objects;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Runs the workbench. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
      // Or SWT would complain that there is no desktop session to talk to.
      System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    }
    Display display;
    try {
      Display.setAppName("Lagoon");
      display = PlatformUI.createDisplay();
    } catch (SWTError | SWTException | LinkageError problem) {
      System.err.println("lagoon: " + whyNoWindow(Platform.getOS(), problem));
      // Or Equinox would add a report of its own.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return 1;
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new LagoonWorkbenchAdvisor());
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  /** DISPLAY and GTK mean something only on Linux. */
  public static String whyNoWindow(String system, Throwable problem) {
    if (!system.equals(Platform.OS_LINUX)) {
      return "the workbench cannot open a window: "
          + Objects.requireNonNullElse(problem.getCause(), problem).getMessage();
    }
    return problem instanceof LinkageError
        ? "the workbench needs GTK 3; install it (on Debian and Ubuntu, libgtk-3-0)"
        : "the display cannot be opened; check DISPLAY";
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}

package org.lagoon.ui.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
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
    } catch (SWTError | LinkageError problem) {
      System.err.println(
          problem instanceof SWTError
              ? "lagoon: the display cannot be opened; check DISPLAY"
              : "lagoon: the workbench needs GTK 3; install it (on Debian and Ubuntu, libgtk-3-0)");
      // Or Equinox would add a report of its own.
      System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
      return 1;
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new Startup());
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}

package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.lagoon.ui.internal.Application;

/** The start of the workbench, with a window and without. */
class StartupTest extends WorkbenchFixture {
  @Test
  void theWindowOpensThoughEclipsesOneWakeIsLost() {
    var display = (LostWakeDisplay) PlatformUI.getWorkbench().getDisplay();
    assertTrue(display.wokeUnaided.isDone(), "The race was not forced");
    assertTrue(display.wokeUnaided.join(), "The workbench slept until the test woke it");
  }

  @Test
  void onlyLinuxIsToldToInstallGtk() {
    var missing = new UnsatisfiedLinkError("no swt");
    assertTrue(Application.whyNoWindow(Platform.OS_LINUX, missing).contains("GTK 3"));
    for (String system : new String[] {Platform.OS_WIN32, Platform.OS_MACOSX}) {
      assertEquals(
          "the workbench cannot open a window: no swt", Application.whyNoWindow(system, missing));
    }
  }
}

package org.lagoon.ui.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.lagoon.core.internal.plugin.PluginFolder;

/** Notices when the plug-in folder changes, as it does after {@code lagoon plugins install}. */
final class PluginWatch {
  private static final long INTERVAL_MILLIS = 1000;

  private final PluginFolder folder;
  private final Runnable reload;
  private final Job job =
      Job.createSystem("Watching the plug-in folder", (ICoreRunnable) _ -> poll());
  private List<String> seen;

  /** Make this before the folder is first read, so that no change is missed. */
  PluginWatch(PluginFolder folder, Runnable reload) {
    this.folder = folder;
    this.reload = reload;
    this.seen = contents();
  }

  void poll() {
    if (PlatformUI.isWorkbenchRunning() && PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    look();
    job.schedule(INTERVAL_MILLIS);
  }

  synchronized void look() {
    List<String> now = contents();
    if (!now.equals(seen)) {
      seen = now;
      reload.run();
    }
  }

  private List<String> contents() {
    var stamps = new ArrayList<String>();
    try {
      for (Path jar : folder.jars()) {
        var file = Files.readAttributes(jar, java.nio.file.attribute.BasicFileAttributes.class);
        stamps.add(jar + " " + file.fileKey() + " " + file.size() + " " + file.lastModifiedTime());
      }
    } catch (IOException e) {
      // Loading names the fault.
      stamps.add(String.valueOf(e.getMessage()));
    }
    return stamps;
  }
}

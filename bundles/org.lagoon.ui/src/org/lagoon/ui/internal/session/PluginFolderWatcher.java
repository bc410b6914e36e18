package org.lagoon.ui.internal.session;

import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.lagoon.core.internal.plugin.PluginFolder;

/** Notices when the plug-in folder changes, as it does after {@code lagoon plugins install}. */
final class PluginFolderWatcher {
  private static final long INTERVAL_MILLIS = 1000;

  private final PluginFolder folder;
  private final Runnable reload;
  private final Job job =
      Job.createSystem("Watching the plug-in folder", (ICoreRunnable) _ -> poll());
  private List<String> seen;

  /** Make this before the folder is first read, so that no change is missed. */
  PluginFolderWatcher(PluginFolder folder, Runnable reload) {
    this.folder = folder;
    this.reload = reload;
    this.seen = folder.stamps();
  }

  void poll() {
    if (PlatformUI.isWorkbenchRunning() && PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    look();
    job.schedule(INTERVAL_MILLIS);
  }

  synchronized void look() {
    List<String> now = folder.stamps();
    if (!now.equals(seen)) {
      seen = now;
      reload.run();
    }
  }
}

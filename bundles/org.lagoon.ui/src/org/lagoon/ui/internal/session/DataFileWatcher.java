package org.lagoon.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lagoon.core.internal.data.DataFiles;

/** Notices when a model's data files change, appear or vanish. */
final class DataFileWatcher {
  private static final long INTERVAL_MILLIS = 500;

  /** Some files, and the state of each. */
  record Snapshot(List<Path> files, List<Map<String, Object>> states) {
    /** Take this before the files are read, so that no change is missed. */
    static Snapshot of(List<Path> files) {
      return new Snapshot(files, DataFiles.versions(files));
    }
  }

  private final LatestOnlyRunner looking = new LatestOnlyRunner("Watching the data files", _ -> {});
  private final Runnable changed;

  /** The listener is told on the UI thread, once for each call of {@link #follow}. */
  DataFileWatcher(Runnable changed) {
    this.changed = changed;
  }

  void follow(Snapshot read) {
    stop();
    if (!read.files.isEmpty()) {
      look(read, read);
    }
  }

  /** A file that is still being written is left until it has come to rest. */
  private void look(Snapshot read, Snapshot last) {
    looking.submit(
        INTERVAL_MILLIS,
        _ -> Snapshot.of(read.files),
        now -> {
          if (!now.equals(read) && now.equals(last)) {
            changed.run();
          } else {
            look(read, now);
          }
        });
  }

  void stop() {
    looking.cancel();
  }
}

package org.lagoon.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.lagoon.core.internal.data.DataFiles;

/** Notices when a model's data files change, appear or vanish. */
final class DataWatch {
  private static final long INTERVAL_MILLIS = 500;

  /** Some files, and the state of each. */
  record Seen(List<Path> files, List<Map<String, Object>> states) {
    /** Take this before the files are read, so that no change is missed. */
    static Seen of(List<Path> files) {
      return new Seen(files, DataFiles.versions(files));
    }
  }

  private final Latest looking = new Latest("Watching the data files", _ -> {});
  private final Runnable changed;

  /** The listener is told on the UI thread, once for each call of {@link #follow}. */
  DataWatch(Runnable changed) {
    this.changed = changed;
  }

  void follow(Seen read) {
    stop();
    if (!read.files.isEmpty()) {
      look(read, read);
    }
  }

  /** A file that is still being written is left until it has come to rest. */
  private void look(Seen read, Seen last) {
    looking.submit(
        INTERVAL_MILLIS,
        _ -> Seen.of(read.files),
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

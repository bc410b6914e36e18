package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.lagoon.core.internal.file.AtomicFile;

/**
 * The JVM's start-up cache of an unpacked archive. The launcher names the file, in a folder of the
 * user's that is this installation's alone, and gives it to the JVM once it is there. Beside it, a
 * stamp says what it is made for, since the JVM drops in silence a cache that no longer fits.
 */
public record StartUpCache(Path home, Path java, Path file) {
  private static final String STAMP = "made-for";
  private static final String LOCK = "lock";

  /** After this, a training that has left no cache is taken for dead. */
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  /** Has a missing or stale cache made, by a process that nothing waits for. */
  static void refresh() {
    String file = System.getProperty("lagoon.cache", "");
    if (file.isEmpty()) {
      return;
    }
    try {
      var cache =
          new StartUpCache(
              Path.of(System.getProperty("lagoon.home")),
              Path.of(System.getProperty("java.home")),
              Path.of(file).toAbsolutePath());
      if (cache.claim()) {
        cache.removeOrphans();
        StartUpCacheBuilder.startInBackground(cache.home, cache.file);
      }
    } catch (IOException | RuntimeException _) {
      // Commands work without it, and only start more slowly.
    }
  }

  /** Whether the caller is to make the cache. Of several at once, only one is told so. */
  public boolean claim() throws IOException {
    String stamp = stamp();
    if (isSeenTo(stamp)) {
      return false;
    }
    Path folder = Files.createDirectories(folder());
    try (var lock =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null || isSeenTo(stamp)) {
        return false;
      }
      for (Path old : list(folder)) {
        if (!old.endsWith(LOCK)) {
          PluginSources.delete(old);
        }
      }
      AtomicFile.writeOrDiscard(folder.resolve(STAMP), out -> out.write(stamp.getBytes(UTF_8)));
      return true;
    }
  }

  /** Removes the caches of installations that are gone, or whose Java is. */
  public void removeOrphans() {
    try {
      for (Path other : list(Objects.requireNonNull(folder().getParent()))) {
        Path stamp = other.resolve(STAMP);
        List<String> lines = Files.exists(stamp) ? Files.readAllLines(stamp) : List.of();
        if (lines.size() > 2
            && !(Files.exists(Path.of(lines.get(0), "lib"))
                && Files.exists(Path.of(lines.get(1))))) {
          PluginSources.delete(other);
        }
      }
    } catch (IOException _) {
      // Another command may be at the same work.
    }
  }

  private Path folder() {
    return Objects.requireNonNull(file.getParent());
  }

  private boolean isSeenTo(String stamp) {
    Path stored = folder().resolve(STAMP);
    try {
      return Files.readString(stored).equals(stamp)
          && (Files.exists(file)
              || Duration.between(Files.getLastModifiedTime(stored).toInstant(), Instant.now())
                      .abs()
                      .compareTo(PATIENCE)
                  < 0);
    } catch (IOException _) {
      return false;
    }
  }

  /** The two folders, then each file that the JVM checks, with its size and time. */
  private String stamp() throws IOException {
    var files = new ArrayList<>(list(home.resolve("lib")));
    files.add(java.resolve("lib/modules"));
    var lines = new ArrayList<>(List.of(home.toString(), java.toString()));
    for (Path path : files) {
      File checked = path.toFile();
      lines.add(checked.getName() + " " + checked.length() + " " + checked.lastModified());
    }
    return String.join("\n", lines);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.sorted().toList();
    }
  }
}

package org.lagoon.core.internal.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hidden file beside the one that it is to become. Its writer holds a lock, which the system
 * drops when a process is killed, so a later writer knows which of them are abandoned.
 */
final class TemporaryFile implements Closeable {
  private static final String PREFIX = ".lagoon-";
  private static final Pattern NAME =
      Pattern.compile(
          "\\.lagoon-(\\p{XDigit}{8}-)?\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

  /** Not every shared disk shows a lock to other machines, so a name says where it was taken. */
  private static final String LOCKED_HERE = PREFIX + machine() + "-";

  /** Past any content, since a lock on Windows also keeps readers out. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  private static final Duration WITHOUT_LOCK = Duration.ofDays(1);
  private static final Duration BEFORE_LOCKING = Duration.ofMinutes(1);

  /** By name. Unix drops a lock when its process closes any channel to the file, even a probe's. */
  private static final Map<String, Path> OPEN = new ConcurrentHashMap<>();

  static {
    try {
      // For Ctrl-C, which skips finally blocks.
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> OPEN.values().forEach(file -> file.toFile().delete())));
    } catch (IllegalStateException _) {
      // The process is ending already, and saves its state.
    }
  }

  private final Path path;
  private final FileChannel channel;

  TemporaryFile(Path folder) throws IOException {
    path = folder.resolve(LOCKED_HERE + UUID.randomUUID() + ".tmp");
    OPEN.put(name(path), path);
    try {
      channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      OPEN.remove(name(path));
      throw e;
    }
    try {
      channel.tryLock(LOCKED_BYTE, 1, false);
    } catch (IOException _) {
      // On a disk without locks the probe fails too, and the file is left alone.
    }
  }

  /** A file that is deleted when it is closed, and that has no name meanwhile on Unix. */
  static FileChannel unnamed(Path folder) throws IOException {
    return FileChannel.open(
        folder.resolve(PREFIX + UUID.randomUUID() + ".tmp"),
        StandardOpenOption.CREATE_NEW,
        StandardOpenOption.READ,
        StandardOpenOption.WRITE,
        StandardOpenOption.DELETE_ON_CLOSE);
  }

  Path path() {
    return path;
  }

  FileChannel channel() {
    return channel;
  }

  /** Leaves the file for good. It is made read-only, which tells it from an abandoned one. */
  void keep() {
    OPEN.remove(name(path));
    var _ = path.toFile().setReadOnly();
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (OPEN.remove(name(path)) != null) {
      Files.deleteIfExists(path);
    }
  }

  /** Deletes what killed processes have left in a folder, as far as it can. */
  static void clearAbandoned(Path folder) {
    try (var entries =
        Files.newDirectoryStream(folder, entry -> NAME.matcher(name(entry)).matches())) {
      for (Path entry : entries) {
        try {
          if (!OPEN.containsKey(name(entry)) && isAbandoned(entry)) {
            delete(entry);
          }
        } catch (IOException | UncheckedIOException | OverlappingFileLockException _) {
          // It is another user's, or another writer is at the same work.
        }
      }
    } catch (IOException | DirectoryIteratorException _) {
      // A folder may take files and yet not be listed.
    }
  }

  private static boolean isAbandoned(Path entry) throws IOException {
    var file = Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
    Duration idle = Duration.between(file.lastModifiedTime().toInstant(), Instant.now());
    boolean old = idle.compareTo(WITHOUT_LOCK) > 0;
    if (!file.isRegularFile()) {
      return file.isDirectory() && old;
    }
    boolean lockWouldShow =
        name(entry).startsWith(LOCKED_HERE)
            && (file.size() > 0 || idle.compareTo(BEFORE_LOCKING) > 0);
    if (AtomicFile.isReadOnly(entry) || !(lockWouldShow || old)) {
      return false;
    }
    try (var probe = FileChannel.open(entry, StandardOpenOption.WRITE, NOFOLLOW_LINKS)) {
      return probe.tryLock(LOCKED_BYTE, 1, false) != null;
    }
  }

  private static void delete(Path entry) throws IOException {
    try (Stream<Path> all = Files.walk(entry)) {
      for (Path part : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(part);
      }
    }
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** InetAddress would ask a name server, which can take seconds. */
  private static String machine() {
    int hash;
    try (InputStream name = Files.newInputStream(Path.of("/proc/sys/kernel/hostname"))) {
      hash = Arrays.hashCode(name.readNBytes(256));
    } catch (IOException _) {
      hash = Objects.hash(System.getenv("COMPUTERNAME"), System.getProperty("user.name"));
    }
    return HexFormat.of().toHexDigits(hash);
  }
}

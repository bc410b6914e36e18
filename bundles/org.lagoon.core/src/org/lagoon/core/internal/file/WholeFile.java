package org.lagoon.core.internal.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes a file whole or not at all: beside its place first, and then moved there. */
public final class WholeFile {
  /** What to write. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /** Fails now for a path that could not be written later, before work is spent on it. */
  public static void requireWritable(Path file) throws FileProblem {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new FileProblem("write", file, "it is a folder");
    }
    if (!Files.isDirectory(folder)) {
      throw new FileProblem("write", file, "its folder does not exist");
    }
    if (Files.exists(file) ? isReadOnly(file) : !Files.isWritable(folder)) {
      throw new FileProblem(
          "write", file, Files.exists(file) ? "it is read-only" : "its folder is read-only");
    }
  }

  /** Also for an administrator, whom the system would let write anyway. */
  public static boolean isReadOnly(Path file) {
    try {
      var posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      return !Files.isWritable(file)
          || (posix != null
              && posix.readAttributes().permissions().stream()
                  .noneMatch(p -> p.name().endsWith("WRITE")));
    } catch (IOException _) {
      return false;
    }
  }

  public static void write(Path file, Content content) throws FileProblem {
    requireWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe cannot be replaced.
        fill(file, content, StandardOpenOption.WRITE);
      } else {
        replace(target(file), content);
      }
    } catch (IOException e) {
      throw FileProblem.of("write", file, e);
    }
  }

  /**
   * As {@link #write}, for content that takes long to make. It waits in a file that Unix keeps
   * without a name, so that even a killed process leaves nothing behind, but for the final copying.
   */
  public static void writeAtLength(Path file, Content content) throws FileProblem {
    requireWritable(file);
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      write(file, content);
      return;
    }
    try (var spool =
        FileChannel.open(
            draft(target(file)),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE)) {
      var out = new BufferedOutputStream(Channels.newOutputStream(spool), 1 << 16);
      content.writeTo(out);
      out.flush();
      replace(target(file), Channels.newInputStream(spool.position(0))::transferTo);
    } catch (IOException e) {
      throw FileProblem.of("write", file, e);
    }
  }

  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static Path draft(Path target) {
    return target.resolveSibling(".lagoon-" + UUID.randomUUID() + ".tmp");
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = draft(target);
    // For Ctrl-C, which skips finally blocks.
    draft.toFile().deleteOnExit();
    try {
      fill(draft, content, StandardOpenOption.CREATE_NEW);
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Content content, StandardOpenOption how) throws IOException {
    try (var out = new BufferedOutputStream(Files.newOutputStream(file, how), 1 << 16)) {
      content.writeTo(out);
    }
  }
}

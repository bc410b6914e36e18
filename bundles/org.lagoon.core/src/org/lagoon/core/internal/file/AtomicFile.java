package org.lagoon.core.internal.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;

/** Writes a file whole or not at all: beside its place first, then synced and moved there. */
public final class AtomicFile {
  /** What to write. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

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

  /** If the finished file cannot take its place, it is kept beside it, and the message says so. */
  public static void write(Path file, Content content) throws FileProblem {
    write(file, content, true);
  }

  /** As {@link #write}, for Lagoon's own folders, where a kept copy would be taken up as well. */
  public static void writeOrDiscard(Path file, Content content) throws FileProblem {
    write(file, content, false);
  }

  private static void write(Path file, Content content, boolean keep) throws FileProblem {
    requireWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe cannot be replaced.
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
          fill(out, content);
        }
      } else {
        replace(file, target(file), content, keep);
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
    try {
      Path target = target(file);
      try (FileChannel spool = TemporaryFile.unnamed(folder(target))) {
        fill(Channels.newOutputStream(spool), content);
        Content finished = out -> Channels.newInputStream(spool.position(0)).transferTo(out);
        try {
          replace(file, target, finished, true);
        } catch (FileProblem alreadyKept) {
          throw alreadyKept;
        } catch (IOException failure) {
          // The folder has gone, or has no room for the copy.
          throw keepElsewhere(file, finished, failure);
        }
      }
    } catch (IOException e) {
      throw FileProblem.of("write", file, e);
    }
  }

  /** Makes a new name in a folder outlast a power cut, where the system allows it. */
  public static void syncFolder(Path folder) {
    try (var channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException _) {
      // Windows and some shared disks cannot.
    }
  }

  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  private static Path folder(Path target) {
    return Objects.requireNonNull(target.getParent());
  }

  private static void replace(Path file, Path target, Content content, boolean keep)
      throws IOException {
    TemporaryFile.clearAbandoned(folder(target));
    try (var draft = new TemporaryFile(folder(target))) {
      copyPermissions(target, draft.path());
      fill(Channels.newOutputStream(draft.channel()), content);
      draft.channel().force(true);
      try {
        rename(draft, target);
      } catch (IOException failure) {
        throw keep && Files.exists(draft.path())
            ? kept(file, failure, keepBeside(target, draft))
            : failure;
      } finally {
        syncFolder(folder(target));
      }
    }
  }

  private static void copyPermissions(Path target, Path draft) {
    try {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    } catch (IOException | UnsupportedOperationException _) {
      // The file is new, or its disk has no such permissions.
    }
  }

  private static void rename(TemporaryFile draft, Path target) throws IOException {
    try {
      Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException _) {
      // Some shared disks rename no file that is open.
      draft.channel().close();
      Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static Path keepBeside(Path target, TemporaryFile draft) {
    try {
      return Files.move(draft.path(), freeName(folder(target), target));
    } catch (IOException _) {
      draft.keep();
      return draft.path();
    }
  }

  private static IOException keepElsewhere(Path file, Content finished, IOException failure) {
    try {
      Path copy = freeName(Files.createTempDirectory("lagoon-"), file);
      writeOrDiscard(copy, finished);
      return kept(file, failure, copy);
    } catch (IOException _) {
      return failure;
    }
  }

  /** For rows.csv it is rows-kept.csv, or else rows-kept-2.csv, and so on. */
  private static Path freeName(Path folder, Path file) {
    String name = String.valueOf(file.getFileName());
    String stem = name.replaceFirst("\\.\\w{1,10}$", "");
    String extension = name.substring(stem.length());
    // The name's length may be what the system refused.
    String start = stem.replaceFirst("(?s)(.{50}).+", "$1") + "-kept";
    Path free = folder.resolve(start + extension);
    for (int number = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); number++) {
      free = folder.resolve(start + "-" + number + extension);
    }
    return free;
  }

  private static FileProblem kept(Path file, IOException failure, Path copy) {
    // That is all that Windows says of a file that Excel holds.
    String guess =
        failure instanceof AccessDeniedException ? ", or another program has it open" : "";
    String reason = FileProblem.of("write", file, failure).reason().replaceFirst("[.\\s]+$", "");
    return new FileProblem("write", file, reason + guess + "; the result is kept as " + copy);
  }

  /** The content may close its stream, but the file must stay open until it is synced. */
  private static void fill(OutputStream file, Content content) throws IOException {
    var out =
        new BufferedOutputStream(file, 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
    content.writeTo(out);
    out.flush();
  }
}

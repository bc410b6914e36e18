package org.lagoon.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.lagoon.core.internal.file.AtomicFile;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;

/** An editor's file on disk: what was last read or written, and whether that still holds. */
final class ModelFile {
  enum State {
    IN_STEP,
    READ_ONLY,
    CHANGED_OUTSIDE,
    DELETED,
    UNREADABLE
  }

  private final Path path;
  private TextFile saved = new TextFile("");
  private String stamp = "";
  private String problem = "";

  ModelFile(Path path) {
    this.path = path;
  }

  Path path() {
    return path;
  }

  String savedText() {
    return saved.text();
  }

  /** Why the file could not be read. */
  String problem() {
    return problem;
  }

  /** Takes what is on disk as the saved text, and says whether it could. */
  boolean read() {
    stamp = stamp();
    try {
      saved = TextFile.read(path);
      problem = "";
    } catch (FileProblem unreadable) {
      problem = String.valueOf(unreadable.getMessage());
    }
    return problem.isEmpty();
  }

  /** Writes a text to this or another path, in the encoding that the file had. */
  ModelFile write(String text, Path target) throws FileProblem {
    var written = new ModelFile(target);
    written.saved = saved.withText(text);
    written.saved.write(target);
    written.stamp = written.stamp();
    return written;
  }

  String knownStamp() {
    return stamp;
  }

  void assume(String earlierStamp) {
    stamp = earlierStamp;
  }

  State state() {
    String now = stamp();
    if (now.isEmpty()) {
      return State.DELETED;
    }
    if (!now.equals(stamp)) {
      return State.CHANGED_OUTSIDE;
    }
    return !problem.isEmpty()
        ? State.UNREADABLE
        : AtomicFile.isReadOnly(path) ? State.READ_ONLY : State.IN_STEP;
  }

  private String stamp() {
    try {
      var attributes = Files.readAttributes(path, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size() + " " + attributes.fileKey();
    } catch (IOException _) {
      return "";
    }
  }
}

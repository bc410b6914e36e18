package org.lagoon.core.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** A file that cannot be read or written, with a message that is fit to show. */
public final class FileProblem extends IOException {
  private static final long serialVersionUID = 1;

  private final String reason;

  public FileProblem(String verb, Path file, String reason) {
    super("cannot " + verb + " " + file + ": " + reason);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }

  public static FileProblem of(String verb, Path file, IOException cause) {
    if (cause instanceof FileProblem problem) {
      return problem;
    }
    String reason =
        switch (cause) {
          case NoSuchFileException _ ->
              verb.equals("read") ? "there is no such file" : "its folder does not exist";
          case AccessDeniedException _ -> "permission is denied";
          case FileSystemException e when e.getReason() != null ->
              e.getReason().toLowerCase(Locale.ROOT);
          default -> Objects.requireNonNullElse(cause.getMessage(), "the system refused");
        };
    return new FileProblem(verb, file, reason);
  }
}

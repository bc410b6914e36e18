package org.lagoon.core.internal.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lagoon.core.internal.diagnostic.SpellingSuggester;

/** Finds files whose names have not survived the way from another system. */
public final class FileNames {
  private static final int MOST_ENTRIES = 10_000;

  private FileNames() {}

  /**
   * The file that a text names. Bytes that are not UTF-8, as an old archive leaves them, reach Java
   * as U+FFFD, but a folder's listing still has them.
   */
  public static Path path(String text) {
    Path whole = Path.of(text);
    if (text.indexOf('\uFFFD') < 0) {
      return whole;
    }
    Path found = Objects.requireNonNullElse(whole.getRoot(), Path.of(""));
    for (Path part : whole) {
      List<Path> same =
          names(found).stream().filter(name -> name.toString().equals(part.toString())).toList();
      found = found.resolve(same.size() == 1 ? same.getFirst() : part);
    }
    return found;
  }

  /** For a file that is missing: a name beside it that is spelled much the same. */
  public static Optional<String> nearest(Path missing) {
    return SpellingSuggester.nearest(
        String.valueOf(missing.getFileName()),
        names(missing.resolveSibling("")).stream().map(Path::toString).sorted().toList());
  }

  private static List<Path> names(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.limit(MOST_ENTRIES).map(Path::getFileName).toList();
    } catch (IOException | UncheckedIOException _) {
      return List.of();
    }
  }
}

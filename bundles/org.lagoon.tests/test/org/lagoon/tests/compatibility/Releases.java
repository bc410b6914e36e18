package org.lagoon.tests.compatibility;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lagoon.tests.Checkout;

/** The folders of samples that releases have made. compatibility/README.md describes them. */
final class Releases {
  private Releases() {}

  static List<Path> folders() throws IOException {
    List<Path> folders =
        list(Checkout.file("compatibility")).stream()
            .filter(folder -> folder.getFileName().toString().matches("[0-9.]+"))
            .toList();
    assertFalse(folders.isEmpty());
    return folders;
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}

package org.lagoon.tests;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UniqueNamesTest {
  private static final Set<String> SAME_IDEA =
      Set.of(
          // The user's model, as programs and as theorems see it. Both are public.
          "Model",
          // Each paper's package has its own theorem on these.
          "Attractivity",
          "Extinction",
          "Permanence");

  @Test
  void classesShareANameOnlyIfTheyAreTheSameIdea() throws IOException {
    Map<String, List<Path>> shared =
        sources().stream()
            .collect(groupingBy(file -> file.getFileName().toString().replace(".java", "")));
    shared.remove("package-info");
    shared.values().removeIf(files -> files.size() == 1);
    assertEquals(SAME_IDEA, shared.keySet(), shared::toString);
  }

  /** Read from the sources, since the workbench's classes are not on this test's class path. */
  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(Checkout.file("bundles"))) {
      for (Path folder : bundles.map(b -> b.resolve("src")).filter(Files::isDirectory).toList()) {
        try (Stream<Path> files = Files.walk(folder)) {
          files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
        }
      }
    }
    return sources;
  }
}

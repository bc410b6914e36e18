package org.lagoon.tests.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.core.internal.file.AtomicFile;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;

/** What is left in a folder when a rename fails, or a writer is killed. */
class AtomicFileTest {
  @TempDir Path folder;

  /** Another process, which stops halfway until its input ends. */
  public static final class SlowWriter {
    private SlowWriter() {}

    public static void main(String[] args) throws IOException {
      AtomicFile.write(
          Path.of(args[0]),
          out -> {
            out.write('a');
            out.flush();
            System.out.println();
            System.in.readAllBytes();
            out.write('b');
          });
    }
  }

  private Process halfway(String name) throws IOException {
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                SlowWriter.class.getName(),
                folder.resolve(name).toString())
            .start();
    assertTrue(writer.getInputStream().read() >= 0);
    return writer;
  }

  private List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** A folder takes the file's place meanwhile, so that the rename fails. */
  private static AtomicFile.Content blocked(Path file) {
    return out -> {
      out.write("result".getBytes(UTF_8));
      Files.createDirectory(file);
    };
  }

  private static Path keptCopy(FileProblem problem) throws IOException {
    Path copy = Path.of(problem.getMessage().replaceFirst(".*; the result is kept as ", ""));
    assertEquals("result", Files.readString(copy));
    return copy;
  }

  @Test
  void aResultThatCannotTakeItsPlaceIsKeptUnderAFreeName() throws IOException {
    Path file = folder.resolve("rows.csv");
    assertEquals(
        folder.resolve("rows-kept.csv"),
        keptCopy(assertThrows(FileProblem.class, () -> AtomicFile.write(file, blocked(file)))));
    Files.delete(file);
    keptCopy(assertThrows(FileProblem.class, () -> AtomicFile.writeAtLength(file, blocked(file))));
    new TextFile("").write(folder.resolve("z"));
    assertEquals(List.of("rows-kept-2.csv", "rows-kept.csv", "rows.csv", "z"), names());
  }

  @Test
  void aResultWhoseNameIsTooLongIsKeptUnderAShorterOne() throws IOException {
    Path file = folder.resolve("x".repeat(300) + ".csv");
    keptCopy(assertThrows(FileProblem.class, () -> new TextFile("result").write(file)));
  }

  @Test
  void aLongResultOutlastsItsFolder() throws IOException {
    Path gone = Files.createDirectory(folder.resolve("gone"));
    AtomicFile.Content content =
        out -> {
          Files.delete(gone);
          out.write("result".getBytes(UTF_8));
        };
    Path copy =
        keptCopy(
            assertThrows(
                FileProblem.class, () -> AtomicFile.writeAtLength(gone.resolve("a.csv"), content)));
    Files.delete(copy);
    Files.delete(copy.getParent());
  }

  @Test
  void noSecondJarIsLeftAmongThePlugins() throws IOException {
    Path jar = folder.resolve("a.jar");
    assertThrows(FileProblem.class, () -> AtomicFile.writeOrDiscard(jar, blocked(jar)));
    assertEquals(List.of("a.jar"), names());
  }

  @Test
  void whatAKillLeavesIsClearedAndALiveWriterIsLeftAlone() throws Exception {
    Process live = halfway("live");
    try {
      halfway("killed").destroyForcibly().waitFor();
      assertEquals(2, names().size());
      new TextFile("").write(folder.resolve("next"));
      assertEquals(2, names().size());
    } finally {
      live.getOutputStream().close();
    }
    assertEquals(0, live.waitFor());
    assertEquals(List.of("live", "next"), names());
    assertEquals("ab", Files.readString(folder.resolve("live")));
  }

  @Test
  void aWriterKeepsItsLockWhileItsOwnProcessClearsTheFolder() throws Exception {
    AtomicFile.write(
        folder.resolve("outer"),
        out -> {
          out.write('a');
          out.flush();
          new TextFile("").write(folder.resolve("inner"));
          Process other = halfway("other");
          other.getOutputStream().close();
          other.onExit().join();
        });
    assertEquals(List.of("inner", "other", "outer"), names());
  }

  @Test
  void aFileWhoseLockCannotBeSeenGetsADayAndOtherFilesStay() throws IOException {
    String otherMachine = ".lagoon-00000000-" + UUID.randomUUID() + ".tmp";
    Files.writeString(folder.resolve(otherMachine), "a");
    String kept = ".lagoon-" + UUID.randomUUID() + ".tmp";
    for (String name : List.of(".lagoon-" + UUID.randomUUID() + ".tmp", kept, ".lagoon-mine.tmp")) {
      Files.setLastModifiedTime(
          Files.writeString(folder.resolve(name), "a"),
          FileTime.from(Instant.now().minus(Duration.ofDays(2))));
    }
    assertTrue(folder.resolve(kept).toFile().setReadOnly());
    new TextFile("").write(folder.resolve("next"));
    assertEquals(
        Stream.of(otherMachine, kept, ".lagoon-mine.tmp", "next").sorted().toList(), names());
  }
}

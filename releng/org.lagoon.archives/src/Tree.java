import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Lists, copies and deletes folders. */
final class Tree {
  private Tree() {}

  /** What is in a folder, but for hidden files. */
  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(path -> !path.getFileName().toString().startsWith(".")).sorted().toList();
    }
  }

  /** A folder and all that is under it, each folder before its files. */
  static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.sorted().toList();
    }
  }

  static void copy(Path from, Path to) throws IOException {
    if (Files.isDirectory(from)) {
      for (Path child : list(from)) {
        copy(child, to.resolve(child.getFileName()));
      }
    } else {
      Files.createDirectories(to.getParent());
      Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      for (Path path : walk(folder).reversed()) {
        Files.delete(path);
      }
    }
  }
}

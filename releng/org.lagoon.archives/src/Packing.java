import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Packs a folder, with the same modes and owner whoever builds it. */
final class Packing {
  private Packing() {}

  static void tar(Path top, Path archive) throws IOException {
    setModes(top);
    var command = new ArrayList<>(List.of("tar", "-czf", archive.toString(), "--numeric-owner"));
    command.addAll(
        Platform.host().os().equals("macos")
            ? List.of("--uid=0", "--gid=0", "--no-xattrs")
            : List.of("--owner=0", "--group=0"));
    command.add(top.getFileName().toString());
    Tool.run(top.getParent(), command);
  }

  static void zip(Path top, Path archive) throws IOException {
    setModes(top);
    try (var zip =
        FileSystems.newFileSystem(
            archive, Map.of("create", true, "enablePosixFileAttributes", true))) {
      for (Path file : Tree.walk(top)) {
        Path entry = Files.copy(file, zip.getPath(top.getParent().relativize(file).toString()));
        Files.setPosixFilePermissions(entry, Files.getPosixFilePermissions(file));
      }
    }
  }

  private static void setModes(Path top) throws IOException {
    for (Path file : Tree.walk(top)) {
      if (!Files.isSymbolicLink(file)) {
        boolean runs =
            Files.isDirectory(file)
                || file.equals(top.resolve("bin/lagoon"))
                || (file.startsWith(top.resolve("runtime")) && Files.isExecutable(file));
        Files.setPosixFilePermissions(
            file, PosixFilePermissions.fromString(runs ? "rwxr-xr-x" : "rw-r--r--"));
      }
    }
  }
}

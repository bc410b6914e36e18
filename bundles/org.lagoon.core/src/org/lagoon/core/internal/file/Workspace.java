package org.lagoon.core.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The folder of one workbench. Only one can have it; a later {@code lagoon ide} leaves that one a
 * request in an inbox.
 */
public record Workspace(Path folder) {
  /** Where Eclipse keeps its state too. */
  public Path settings() {
    return folder.resolve(".metadata");
  }

  private Path inbox() throws IOException {
    return Files.createDirectories(settings().resolve("inbox"));
  }

  /** Takes the workspace until the channel is closed or the process ends, unless another has it. */
  public Optional<FileChannel> claim() throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new FileProblem("use the workspace", folder, "it is not a folder");
    }
    Path lock = Files.createDirectories(settings()).resolve("lagoon.lock");
    var channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (channel.tryLock() == null) {
      channel.close();
      return Optional.empty();
    }
    return Optional.of(channel);
  }

  /** Asks the workbench to come forward and open these files. */
  public void request(List<Path> files) throws IOException {
    String lines = files.stream().map(file -> file.toUri() + "\n").collect(Collectors.joining());
    AtomicFile.writeOrDiscard(
        inbox().resolve(UUID.randomUUID() + ".open"), out -> out.write(lines.getBytes(UTF_8)));
  }

  /** Empties the inbox, and returns the files of each request. */
  public List<List<Path>> takeRequests() throws IOException {
    var requests = new ArrayList<List<Path>>();
    try (var letters = Files.newDirectoryStream(inbox(), "*.open")) {
      for (Path letter : letters) {
        List<String> lines = Files.readAllLines(letter);
        Files.delete(letter);
        requests.add(lines.stream().map(line -> Path.of(URI.create(line))).toList());
      }
    }
    return requests;
  }
}

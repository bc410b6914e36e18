package org.lagoon.tests.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One entry of a release's commands.txt. */
record RecordedCommand(String line, int status, List<Output> outputs) {
  /** What the release wrote to {@code out}, {@code err} or a file. */
  record Output(String kind, String source, String pattern, List<String> lines) {}

  static List<RecordedCommand> read(Path release) throws IOException {
    var commands = new ArrayList<RecordedCommand>();
    var lines = Files.readAllLines(release.resolve("commands.txt")).iterator();
    while (lines.hasNext()) {
      String line = lines.next();
      if (line.startsWith("$ ")) {
        int status = Integer.parseInt(lines.next().substring(2));
        commands.add(new RecordedCommand(line.substring(2), status, new ArrayList<>()));
      } else if (line.startsWith("> ")) {
        String[] words = line.split(" ", 4);
        String pattern = words.length > 3 ? words[3] : "";
        commands.getLast().outputs.add(new Output(words[1], words[2], pattern, new ArrayList<>()));
      } else if (line.startsWith("| ")) {
        commands.getLast().outputs.getLast().lines.add(line.substring(2));
      }
    }
    return commands;
  }

  List<String> arguments() {
    return List.of(line.split(" "));
  }
}

package org.lagoon.core.internal.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.HomeFolder;

/** The folder of a user's installed plug-ins, which the command line and the workbench share. */
public record PluginFolder(Path path) {
  public static final String VARIABLE = "LAGOON_PLUGINS";

  /** The system property in which {@code lagoon ide --plugins} hands its jars over, one a line. */
  public static final String EXTRA_JARS = "lagoon.extraJars";

  /** Where this environment says, and otherwise where the XDG convention keeps a user's data. */
  public static PluginFolder of(Map<String, String> environment) {
    Function<String, Optional<Path>> variable =
        name ->
            Optional.ofNullable(environment.get(name))
                .filter(text -> !text.isEmpty())
                .map(Path::of);
    Path home = HomeFolder.of(environment);
    Path data =
        variable
            .apply("XDG_DATA_HOME")
            .filter(Path::isAbsolute)
            .orElse(home.resolve(".local/share"));
    return new PluginFolder(
        variable.apply(VARIABLE).orElse(data.resolve("lagoon/plugins")).toAbsolutePath());
  }

  /** The jars in the order of their names. A folder that does not exist has none. */
  public List<Path> jars() throws FileProblem {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path)) {
      return files
          .filter(file -> file.getFileName().toString().matches("(?is)[^.].*\\.jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw FileProblem.of("read", path, e);
    }
  }

  /** Something that differs whenever a jar has been added, replaced or removed. */
  public List<String> stamps() {
    var stamps = new ArrayList<String>();
    try {
      for (Path jar : jars()) {
        var file = Files.readAttributes(jar, BasicFileAttributes.class);
        stamps.add(jar + " " + file.fileKey() + " " + file.size() + " " + file.lastModifiedTime());
      }
    } catch (IOException e) {
      // Loading names the fault.
      stamps.add(String.valueOf(e.getMessage()));
    }
    return stamps;
  }

  /** The built-in plug-ins, those in this folder, and some extra jars. */
  public Plugins load(List<Plugin> builtIn, List<Path> extra) {
    try {
      return Plugins.load(builtIn, jars(), extra);
    } catch (FileProblem problem) {
      return Plugins.load(builtIn, List.of(), extra)
          .noting(new PluginProblem("folder", String.valueOf(problem.getMessage())));
    }
  }
}

package org.lagoon.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.lagoon.analysis.Analysis;
import org.lagoon.core.Response;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.plugin.PluginArchive;
import org.lagoon.proof.Theorem;

/**
 * A plug-in's folder: {@code plugin.xml}, a manifest, sample models, and Java under {@code src}.
 */
record PluginSources(Path folder) {
  /** Compiles with the ECJ that Lagoon has, so that authors need no JDK and no build tool. */
  PluginArchive pack() throws IOException {
    if (!Files.isRegularFile(folder.resolve(PluginArchive.XML))) {
      throw new FileProblem(
          "build",
          folder,
          Files.isDirectory(folder) ? "it has no plugin.xml" : "there is no such folder");
    }
    try {
      var files = new HashMap<String, byte[]>();
      for (Path file : topFiles()) {
        files.put(entry(folder, file), Files.readAllBytes(file));
      }
      var java = new ArrayList<Path>();
      for (Path file : filesUnder(src())) {
        if (file.toString().endsWith(".java")) {
          java.add(file);
        } else {
          files.putIfAbsent(entry(src(), file), Files.readAllBytes(file));
        }
      }
      if (!java.isEmpty()) {
        files.putAll(compile(java));
      }
      return PluginArchive.of(folder.toRealPath().toString(), files);
    } catch (IOException e) {
      throw FileProblem.of("build", folder, e);
    }
  }

  /** Whether this is a plug-in's folder that has been edited since a jar was made. */
  boolean isNewerThan(Path jar) throws IOException {
    Path xml = folder.resolve(PluginArchive.XML);
    long built = jar.toFile().lastModified();
    return Files.exists(xml)
        && Stream.concat(Stream.of(xml), filesUnder(src()).stream())
            .anyMatch(file -> file.toFile().lastModified() > built);
  }

  private Path src() {
    return folder.resolve("src");
  }

  private List<Path> topFiles() throws IOException {
    try (Stream<Path> top = Files.list(folder)) {
      return Stream.concat(
              Stream.of(folder.resolve(PluginArchive.XML), folder.resolve(PluginArchive.MANIFEST)),
              top.filter(file -> file.toString().endsWith(".lag")))
          .filter(Files::isRegularFile)
          .toList();
    }
  }

  private Map<String, byte[]> compile(List<Path> java) throws IOException {
    Path classes = Files.createTempDirectory("lagoon-classes");
    try {
      var arguments =
          new ArrayList<>(List.of("-25", "-proc:none", "-nowarn", "-g", "-encoding", "UTF-8"));
      arguments.addAll(List.of("-classpath", api(), "-d", classes.toString()));
      java.forEach(file -> arguments.add(file.toAbsolutePath().toString()));
      var report = new StringWriter();
      var writer = new PrintWriter(report);
      if (!BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null)) {
        throw new CommandFailure(
            LagoonCommand.BAD_MODEL_OR_FILE,
            "the Java in "
                + src()
                + " does not compile\n"
                + report.toString().replaceAll("(?m)^-{10}\\R", "").stripTrailing());
      }
      var compiled = new HashMap<String, byte[]>();
      for (Path file : filesUnder(classes)) {
        compiled.put(entry(classes, file), Files.readAllBytes(file));
      }
      return compiled;
    } finally {
      delete(classes);
    }
  }

  private static String api() {
    return Stream.of(Response.class, Theorem.class, Analysis.class)
        .map(
            type ->
                Path.of(
                        URI.create(
                            type.getProtectionDomain().getCodeSource().getLocation().toString()))
                    .toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  static void delete(Path tree) throws IOException {
    try (Stream<Path> all = Files.walk(tree)) {
      for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static List<Path> filesUnder(Path root) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    } catch (UncheckedIOException e) {
      throw FileProblem.of("read", root, Objects.requireNonNull(e.getCause()));
    }
  }

  private static String entry(Path root, Path file) {
    return root.relativize(file).toString().replace(File.separatorChar, '/');
  }
}

package org.lagoon.tests.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.lagoon.core.Response;
import org.lagoon.core.internal.plugin.PluginFolder;
import org.lagoon.tests.cli.CommandResult;

/** Writes plug-ins and models in a folder, and runs commands with a plug-in folder of its own. */
record PluginFixture(Path home) {
  Path installed() {
    return home.resolve("installed");
  }

  CommandResult lagoon(Object... args) {
    return CommandResult.in(Map.of(PluginFolder.VARIABLE, installed().toString()), args);
  }

  Path write(String path, String text) throws IOException {
    Path file = home.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** Runs a model, with the jars under {@code extra} if there are any. */
  CommandResult run(String model, int steps) throws IOException {
    return lagoon(
        "run",
        write("model.lag", model),
        "--steps",
        steps,
        "--plugins",
        Files.createDirectories(home.resolve("extra")));
  }

  static String responses(String elements) {
    return "<plugin><extension point='org.lagoon.core.responses'>"
        + elements
        + "</extension></plugin>";
  }

  static String formula(String name, String arguments, String formula) {
    return "<response name='%s' arguments='%s' formula='%s'/>".formatted(name, arguments, formula);
  }

  /** The smallest jar, made without Lagoon: an empty manifest and plugin.xml. */
  Path jar(String path, String xml) throws IOException {
    return jar(path, Map.of("plugin.xml", xml.getBytes(UTF_8)));
  }

  Path jar(String path, Map<String, byte[]> entries) throws IOException {
    Path file = write(path, "");
    try (var jar = new JarOutputStream(Files.newOutputStream(file), new Manifest())) {
      for (var entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return file;
  }

  /** A jar with the response f(x), from the members of a class. The JDK's compiler builds it. */
  Path javaJar(String path, String members) throws IOException {
    Path source =
        write(
            "java/F.java",
            "import java.util.*; import org.lagoon.core.*; public class F implements Response {"
                + members
                + "}");
    String api =
        Path.of(
                URI.create(
                    Response.class.getProtectionDomain().getCodeSource().getLocation().toString()))
            .toString();
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-nowarn", "-cp", api, source.toString()));
    return jar(
        path,
        Map.of(
            "plugin.xml", responses("<response name='f' arguments='x' class='F'/>").getBytes(UTF_8),
            "F.class", Files.readAllBytes(source.resolveSibling("F.class"))));
  }

  /** The names and contents of the installed files. */
  Map<String, String> snapshot() throws IOException {
    var files = new TreeMap<String, String>();
    if (Files.exists(installed())) {
      files.put("", "");
      try (Stream<Path> all = Files.list(installed())) {
        for (Path file : all.toList()) {
          files.put(
              file.getFileName().toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
        }
      }
    }
    return files;
  }
}

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Gives each product under a folder its lib/, from which the command line runs without OSGi. The
 * copies lose their signatures, since the JVM's start-up cache skips signed classes.
 */
final class FlatClassPath {
  private static final String BUNDLES =
      "(org\\.lagoon\\.(?!ui).*|com\\.google\\..*|jakarta\\.inject.*|picocli"
          + "|com\\.github\\.mustachejava|ch\\.obermuhlner\\.math\\.big"
          + "|org\\.dhatim\\..*|com\\.fasterxml\\.aalto-xml|stax2-api"
          + "|org\\.(antlr|aopalliance|hipparchus|jfree).*"
          + "|org\\.apache\\.(log4j|commons\\..*|batik\\.(?!css).*)"
          + "|org\\.eclipse\\.(emf\\..*|xtext.*|lsp4j.*|equinox\\.(common|registry)|osgi|jdt\\..*))_\\d.*\\.jar";

  private FlatClassPath() {}

  public static void main(String[] args) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of(args[0]))) {
      for (Path plugins : all.filter(path -> path.endsWith("plugins")).toList()) {
        assemble(plugins, Files.createDirectories(plugins.resolveSibling("lib")));
      }
    }
  }

  private static void assemble(Path plugins, Path lib) throws IOException {
    List<String> names;
    try (Stream<Path> jars = Files.list(plugins)) {
      names =
          jars.map(jar -> jar.getFileName().toString())
              .filter(name -> name.matches(BUNDLES))
              .sorted()
              .toList();
    }
    for (String name : names) {
      unsign(Files.write(lib.resolve(name), Files.readAllBytes(plugins.resolve(name))));
    }
    var manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, "org.lagoon.cli.internal.Main");
    main.put(Attributes.Name.CLASS_PATH, String.join(" ", names));
    // Lets a sweep add the Vector API's module once it is needed.
    main.putValue("Add-Exports", "java.base/jdk.internal.module");
    new JarOutputStream(Files.newOutputStream(lib.resolve("lagoon.jar")), manifest).close();
  }

  private static void unsign(Path file) throws IOException {
    try (var jar = FileSystems.newFileSystem(file);
        var signatures = Files.newDirectoryStream(jar.getPath("META-INF"), "*.{SF,RSA,DSA,EC}")) {
      for (Path signature : signatures) {
        Files.delete(signature);
      }
    }
  }
}

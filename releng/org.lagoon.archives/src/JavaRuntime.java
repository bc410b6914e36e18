import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Cuts a runtime from the JDK that runs this. */
final class JavaRuntime {
  /**
   * All of Java SE, since plug-ins may use any of it. Sweeps load the Vector API late, Guava and
   * Guice use jdk.unsupported, and the workbench's CSS engine uses jdk.xml.dom.
   */
  private static final String MODULES =
      "java.se,jdk.charsets,jdk.incubator.vector,jdk.unsupported,jdk.xml.dom,jdk.zipfs";

  private JavaRuntime() {}

  static void write(Path folder) throws IOException {
    String jlink = Path.of(System.getProperty("java.home"), "bin", "jlink").toString();
    Tool.run(
        folder.getParent(),
        List.of(
            jlink,
            "--add-modules=" + MODULES,
            "--no-header-files",
            "--no-man-pages",
            "--output=" + folder));
    // The JDK's own start-up cache, for the first command. That of jlink would make four.
    Tool.run(folder, List.of(folder.resolve("bin/java").toString(), "-Xshare:dump"));
  }
}

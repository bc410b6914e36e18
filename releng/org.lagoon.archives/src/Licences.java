import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Writes an archive's folder of licences, from the jars that the archive really has. */
final class Licences {
  private static final Pattern NOTICE =
      Pattern.compile(
          "(?i)(?!.*\\.(class|png|gif|svg)$)(about[^/]*\\.html|(.*/)?(about_files|licen[cs]es?)/.+"
              + "|(META-INF/)?(licen[cs]e|notice|copying|AL2|LGPL)[^/]*)");

  private final Path module;
  private final Map<Long, Library> byContent = new HashMap<>();

  Licences(Path module, List<Library> libraries) throws IOException {
    this.module = module;
    for (Library library : libraries) {
      if (Files.exists(library.jar())) {
        byContent.put(content(library.jar()), library);
      }
    }
  }

  void write(Path top) throws IOException {
    Path folder = Files.createDirectories(top.resolve("licences"));
    var entries = new TreeMap<String, String>();
    for (Path jar : Tree.list(top.resolve("plugins"))) {
      if (!jar.getFileName().toString().startsWith("org.lagoon.")) {
        Library library = byContent.get(content(jar));
        if (library == null) {
          throw new IOException(
              jar.getFileName() + " has no known licence, since it is not from lagoon.target.");
        }
        entries.put(library.toString(), entry(library, jar, folder));
      }
    }
    Files.writeString(
        folder.resolve("README.txt"),
        Files.readString(module.resolve("licences/README.txt"))
            + (Files.exists(top.resolve("runtime")) ? runtime(folder) : "")
            + String.join("", entries.values()));
  }

  private String entry(Library library, Path jar, Path folder) throws IOException {
    Terms terms = Terms.of(library);
    var texts = new ArrayList<String>();
    for (String name : List.of(terms.licence() + ".txt", library.artifact() + ".txt")) {
      if (Files.exists(module.resolve("licences", name))) {
        Tree.copy(module.resolve("licences", name), folder.resolve("texts", name));
        texts.add("texts/" + name);
      }
    }
    if (extractNotices(library.jar(), folder.resolve("notices", library.artifact()))) {
      texts.add("notices/" + library.artifact() + "/");
    }
    if (texts.isEmpty() && !terms.licence().equals("Public domain")) {
      throw new IOException(
          library + " lacks its licence's text. Add licences/" + library.artifact() + ".txt.");
    }
    return "\n"
        + library
        + "\n"
        + field("File", "plugins/" + jar.getFileName())
        + field("Licence", terms.licence())
        + field("Text", String.join(", ", texts))
        + field("Source", terms.asksForAddress() ? library.sourceAddress() : "")
        + field("Copy", terms.asksForSource() ? source(library, folder) : "")
        + field("Note", terms.remark());
  }

  private String source(Library library, Path folder) throws IOException {
    String path = "sources/" + library.artifact() + "-" + library.version() + "-sources.jar";
    if (!Files.exists(module.resolve("target", path))) {
      throw new IOException(library + " must go with its source. Add it to this module's POM.");
    }
    Tree.copy(module.resolve("target", path), folder.resolve(path));
    return path;
  }

  /** The runtime is a part of the JDK that runs this, and jlink has kept its legal folder. */
  private static String runtime(Path folder) throws IOException {
    Path jdk = Path.of(System.getProperty("java.home"));
    var release = new Properties();
    try (var in = Files.newBufferedReader(jdk.resolve("release"))) {
      release.load(in);
    }
    boolean hasNotice = Files.exists(jdk.resolve("NOTICE"));
    if (hasNotice) {
      Tree.copy(jdk.resolve("NOTICE"), folder.resolve("notices/runtime/NOTICE"));
    }
    Path licence = folder.resolveSibling("runtime/legal/java.base/LICENSE");
    if (Files.exists(licence) && !Files.readString(licence).contains("CLASSPATH")) {
      throw new IOException(jdk + " is not under OpenJDK's licence. Set JAVA_HOME to one that is.");
    }
    String commit = release.getProperty("SOURCE", "").replace("\"", "").replaceFirst(".*:", "");
    String source =
        release
                .getProperty(
                    "SOURCE_REPO",
                    "https://github.com/openjdk/jdk" + Runtime.version().feature() + "u")
                .replace("\"", "")
            + (commit.isBlank() ? "" : " at commit " + commit);
    return "\nOpenJDK "
        + Runtime.version()
        + ", built by "
        + System.getProperty("java.vendor")
        + "\n"
        + field("File", "runtime/")
        + field("Licence", "GPL-2.0-only WITH Classpath-exception-2.0")
        + field("Text", "../runtime/legal/" + (hasNotice ? ", notices/runtime/" : ""))
        + field("Source", source)
        + field("Note", "The legal folder also has the licences of the libraries inside it.");
  }

  private static String field(String name, String value) {
    return value.isEmpty() ? "" : "  %-9s%s\n".formatted(name + ":", value);
  }

  private static boolean extractNotices(Path jar, Path folder) throws IOException {
    try (var zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : files(zip)) {
        if (NOTICE.matcher(entry.getName()).matches()) {
          // The pages link to about_files. Other folders would only make paths long.
          Path copy = folder.resolve(entry.getName().replaceFirst("^(?!about_files/).*/", ""));
          Files.createDirectories(copy.getParent());
          try (var in = zip.getInputStream(entry)) {
            Files.copy(in, copy);
          }
        }
      }
    }
    return Files.exists(folder);
  }

  /** A checksum that a jar keeps when it is renamed and wrapped as a bundle. */
  private static long content(Path jar) throws IOException {
    try (var zip = new ZipFile(jar.toFile())) {
      List<? extends ZipEntry> all = files(zip);
      List<? extends ZipEntry> classes =
          all.stream().filter(entry -> entry.getName().endsWith(".class")).toList();
      return (classes.isEmpty() ? all : classes)
          .stream().mapToLong(ZipEntry::getCrc).reduce(0, (sum, crc) -> 31 * sum + crc);
    }
  }

  private static List<? extends ZipEntry> files(ZipFile zip) {
    return zip.stream()
        .filter(entry -> !entry.isDirectory())
        .sorted(Comparator.comparing(ZipEntry::getName))
        .toList();
  }
}

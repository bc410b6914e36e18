import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.JarFile;

/**
 * Makes every platform's archive from the product of this one. They differ in two fragments alone,
 * so those are exchanged, which is much quicker than a build for each.
 */
final class Archives {
  private static final String BUNDLES =
      "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

  /** Puts About and Quit into the application's menu on macOS. */
  private static final String COCOA_MENU = "org.eclipse.e4.ui.workbench.renderers.swt.cocoa";

  private final Path checkout;
  private final Path module;
  private final Path product;
  private final Path repository;
  private final List<Library> libraries;
  private final Licences licences;
  private final String manual;

  /** The version with the build's time. */
  private final String build;

  private Archives(Path checkout, Path product, Path repository) throws IOException {
    this.checkout = checkout;
    this.product = product;
    this.repository = repository;
    module = checkout.resolve("releng/org.lagoon.archives");
    libraries = Library.ofTarget(checkout.resolve("releng/lagoon.target"), repository);
    licences = new Licences(module, libraries);
    manual = Manual.html(checkout);
    build = version(bundle(product, "org.lagoon.cli"));
  }

  /** Takes the checkout, the product, Maven's local repository, and all or host. */
  public static void main(String[] args) throws InterruptedException, NoSuchAlgorithmException {
    try {
      new Archives(Path.of(args[0]), Path.of(args[1]), Path.of(args[2]))
          .writeAll(args[3].equals("host") ? List.of(Platform.host()) : Platform.ALL);
    } catch (IOException | ExecutionException e) {
      System.err.println("The archives cannot be made: " + e.getMessage());
      System.exit(1);
    }
  }

  /** The folder of archives appears whole or not at all. */
  private void writeAll(List<Platform> platforms)
      throws IOException, InterruptedException, ExecutionException, NoSuchAlgorithmException {
    Path result = checkout.resolve("target/archives");
    Path work = module.resolve("target/work");
    Tree.delete(result);
    Tree.delete(work);
    Path draft = Files.createDirectories(work.resolve("archives"));
    Tool.run(
        checkout,
        List.of(
            "releng/javadoc",
            product.toString(),
            repository.toString(),
            work.resolve("javadoc").toString()));
    var jobs = new ArrayList<Future<Path>>();
    try (var pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors())) {
      for (Platform platform : platforms) {
        jobs.add(pool.submit(() -> write(platform, work.resolve(platform.toString()), draft)));
      }
    }
    var sums = new StringBuilder();
    for (Future<Path> job : jobs) {
      byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(job.get()));
      sums.append(HexFormat.of().formatHex(sum) + "  " + job.get().getFileName() + "\n");
    }
    Files.writeString(draft.resolve("SHA256SUMS"), sums);
    Files.createDirectories(result.getParent());
    Files.move(draft, result);
    Tree.delete(work);
  }

  private Path write(Platform platform, Path work, Path destination) throws IOException {
    String version = build.substring(0, build.lastIndexOf('.'));
    Path top = work.resolve("lagoon-" + version);
    copyProduct(top);
    exchangeSwt(top, platform);
    setCocoaMenu(top, platform);
    Files.copy(checkout.resolve("LICENSE"), top.resolve("LICENSE.txt"));
    Files.writeString(top.resolve("lib/build"), build + "-" + platform + "\n");
    Tree.copy(checkout.resolve("examples"), top.resolve("examples"));
    Tree.copy(checkout.resolve("docs"), top.resolve("docs"));
    Tree.copy(work.resolveSibling("javadoc"), top.resolve("javadoc"));
    Files.writeString(top.resolve("manual.html"), manual);
    Files.writeString(top.resolve("README.txt"), readme(version, platform));
    if (platform.equals(Platform.host())) {
      JavaRuntime.write(top.resolve("runtime"));
    }
    licences.write(top);
    Path archive =
        destination.resolve(
            top.getFileName() + "-" + platform + (platform.isWindows() ? ".zip" : ".tar.gz"));
    if (platform.isWindows()) {
      for (String name :
          List.of("bin/lagoon.cmd", "README.txt", "LICENSE.txt", "licences/README.txt")) {
        Path text = top.resolve(name);
        Files.writeString(text, Files.readString(text).replaceAll("\r?\n", "\r\n"));
      }
      Packing.zip(top, archive);
    } else {
      Files.delete(top.resolve("bin/lagoon.cmd"));
      Packing.tar(top, archive);
    }
    return archive;
  }

  /** Without p2's records and the start-up cache, which hold for the checkout alone. */
  private void copyProduct(Path top) throws IOException {
    for (String part : List.of("bin", "plugins", "configuration/config.ini", BUNDLES)) {
      Tree.copy(product.resolve(part), top.resolve(part));
    }
    for (Path file : Tree.list(product.resolve("lib"))) {
      if (file.toString().endsWith(".jar")) {
        Tree.copy(file, top.resolve("lib").resolve(file.getFileName()));
      }
    }
  }

  private void exchangeSwt(Path top, Platform platform) throws IOException {
    String ours = Platform.host().swt();
    Path old = bundle(top, ours);
    Path theirs = library(platform.swt());
    if (!version(theirs).equals(version(old))) {
      throw new IOException(platform.swt() + " must have the version of " + ours + ".");
    }
    Files.delete(old);
    Files.copy(theirs, old.resolveSibling(platform.swt() + "_" + version(theirs) + ".jar"));
    Path list = top.resolve(BUNDLES);
    Files.writeString(list, Files.readString(list).replace(ours, platform.swt()));
  }

  private void setCocoaMenu(Path top, Platform platform) throws IOException {
    Path jar = library(COCOA_MENU);
    String version = version(jar);
    String path = "plugins/" + COCOA_MENU + "_" + version + ".jar";
    var lines = new ArrayList<>(Files.readAllLines(top.resolve(BUNDLES)));
    lines.removeIf(line -> line.startsWith(COCOA_MENU + ","));
    Files.deleteIfExists(top.resolve(path));
    if (platform.isMac()) {
      Files.copy(jar, top.resolve(path));
      lines.add(String.join(",", COCOA_MENU, version, path, "4", "false"));
    }
    Files.write(top.resolve(BUNDLES), lines);
  }

  private Path library(String artifact) throws IOException {
    return libraries.stream()
        .filter(library -> library.artifact().equals(artifact))
        .findFirst()
        .orElseThrow(() -> new IOException(artifact + " is not in lagoon.target."))
        .jar();
  }

  private String readme(String version, Platform platform) throws IOException {
    return Files.readString(module.resolve("README.txt"))
        .replace("{version}", version)
        .replace("{platform}", platform.toString())
        .replace("{lagoon}", platform.isWindows() ? "bin\\lagoon" : "bin/lagoon")
        .replace(
            "{java}",
            platform.equals(Platform.host())
                ? "It brings its own Java."
                : "It needs Java 25, such as Temurin from https://adoptium.net.");
  }

  private static Path bundle(Path product, String name) throws IOException {
    return Tree.list(product.resolve("plugins")).stream()
        .filter(jar -> jar.getFileName().toString().startsWith(name + "_"))
        .findFirst()
        .orElseThrow(() -> new IOException(product + " lacks " + name + "."));
  }

  private static String version(Path bundle) throws IOException {
    try (var jar = new JarFile(bundle.toFile(), false)) {
      return jar.getManifest().getMainAttributes().getValue("Bundle-Version");
    }
  }
}

package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lagoon.core.internal.file.Workspace;

/**
 * Starts the workbench's OSGi framework in this JVM. The other commands run on a flat class path,
 * which starts about two seconds sooner.
 */
final class EquinoxLauncher {
  private EquinoxLauncher() {}

  static void requireDisplay() {
    if (System.getProperty("os.name").equals("Linux")
        && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
            .map(System::getenv)
            .allMatch(value -> value == null || value.isEmpty())) {
      throw new CommandFailure(
          LagoonCommand.BAD_MODEL_OR_FILE,
          "the workbench needs a display, and DISPLAY is not set\n  The other commands need none; see lagoon --help.");
    }
  }

  /** Returns the exit status once the window is closed. */
  static int runWorkbench(Workspace workspace) throws IOException {
    Path home = Path.of(System.getProperty("lagoon.home"));
    requireSwt(home);
    requirePlain(home, "[#?%]", "Move or rename it.");
    requirePlain(
        workspace.folder(), "[#?]|%(?!\\p{XDigit}{2})", "Choose another with --workspace.");
    Path configuration = configuration(home, workspace);
    System.setProperty("osgi.sharedConfiguration.area", url(home.resolve("configuration")));
    System.setProperty("osgi.configuration.cascaded", "true");
    System.setProperty("osgi.configuration.area", url(configuration));
    System.setProperty("osgi.instance.area", url(workspace.folder()));
    // Bundles must not see the copies of themselves on the flat class path.
    ClassLoader jdk = ClassLoader.getPlatformClassLoader();
    Thread.currentThread().setContextClassLoader(jdk);
    try (var jars =
            Files.newDirectoryStream(
                home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar");
        var loader = new URLClassLoader(new URL[] {jars.iterator().next().toUri().toURL()}, jdk)) {
      Class<?> main = loader.loadClass("org.eclipse.equinox.launcher.Main");
      var status =
          (Integer)
              main.getMethod("run", String[].class)
                  .invoke(main.getConstructor().newInstance(), (Object) new String[] {"-nosplash"});
      return status == 0 ? LagoonCommand.DONE : LagoonCommand.BAD_MODEL_OR_FILE;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("The workbench cannot start", e);
    }
  }

  /** Equinox takes a path for a URL, and would fail, or write into some other folder. */
  private static void requirePlain(Path folder, String signs, String advice) {
    Matcher sign = Pattern.compile(signs).matcher(folder.toString());
    if (sign.find()) {
      throw new CommandFailure(
          LagoonCommand.BAD_MODEL_OR_FILE,
          "the workbench cannot use "
              + folder
              + ", since its path has a "
              + sign.group()
              + "\n  "
              + advice);
    }
  }

  /** With another platform's archive, Equinox would only say that bundles do not resolve. */
  private static void requireSwt(Path home) throws IOException {
    String name = System.getProperty("os.name");
    String os = name.startsWith("Windows") ? "windows" : name.startsWith("Mac") ? "macos" : "linux";
    String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
    String fragment =
        "org.eclipse.swt.*." + (os.equals("windows") ? "win32" : os) + "*." + arch + "_*";
    try (var jars = Files.newDirectoryStream(home.resolve("plugins"), fragment)) {
      if (!jars.iterator().hasNext()) {
        throw new CommandFailure(
            LagoonCommand.BAD_MODEL_OR_FILE,
            "this copy's workbench is for another system or processor\n  With this Java, use the archive for "
                + os
                + "-"
                + arch
                + ". The other commands work as it is.");
      }
    }
  }

  /** Equinox's caches, which hold for one build in one place. The product may be read-only. */
  private static Path configuration(Path home, Workspace workspace) throws IOException {
    String build = home + " " + Files.getLastModifiedTime(home.resolve("configuration/config.ini"));
    Path caches = Files.createDirectories(workspace.settings().resolve("caches"));
    Path current = caches.resolve(UUID.nameUUIDFromBytes(build.getBytes(UTF_8)).toString());
    try (Stream<Path> all = Files.walk(caches)) {
      for (Path stale :
          all.skip(1)
              .filter(path -> !path.startsWith(current))
              .sorted(Comparator.reverseOrder())
              .toList()) {
        Files.delete(stale);
      }
    }
    return Files.createDirectories(current);
  }

  /** Equinox takes a location's path as it stands, without percent escapes. */
  private static String url(Path folder) {
    return "file:" + folder + "/";
  }
}

package org.lagoon.core.internal.plugin;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.lagoon.core.internal.ProductVersion;

/**
 * One plug-in.
 *
 * @param version empty if its manifest gives none
 * @param file its jar, unless it is built in or only a draft
 * @param xml its {@code plugin.xml}
 */
public record Plugin(
    String name,
    String version,
    Origin origin,
    Optional<Path> file,
    Supplier<InputStream> xml,
    ClassLoader classes) {

  /** Where a plug-in comes from. On a clash of names, an earlier origin keeps the name. */
  public enum Origin {
    BUILT_IN,
    INSTALLED,
    /** Given for one command, with {@code --plugins}. */
    EXTRA
  }

  public static Plugin builtIn(String name, URL xml, ClassLoader classes) {
    return new Plugin(
        name, ProductVersion.VERSION, Origin.BUILT_IN, Optional.empty(), () -> open(xml), classes);
  }

  public boolean isBuiltIn() {
    return origin == Origin.BUILT_IN;
  }

  /** Lagoon's own bundles, where they share one class path rather than run in OSGi. */
  public static List<Plugin> onClassPath() {
    ClassLoader classes = Plugin.class.getClassLoader();
    var found = new TreeMap<String, Plugin>();
    try {
      for (URL xml : Collections.list(classes.getResources(PluginArchive.XML))) {
        String root =
            xml.toString().substring(0, xml.toString().length() - PluginArchive.XML.length());
        if (root.contains("org.lagoon.")) {
          symbolicName(root)
              .filter(name -> name.startsWith("org.lagoon.") && !name.startsWith("org.lagoon.ui"))
              .ifPresent(name -> found.putIfAbsent(name, builtIn(name, xml, classes)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(found.values());
  }

  private static Optional<String> symbolicName(String root) throws IOException {
    try (InputStream in = URI.create(root + PluginArchive.MANIFEST).toURL().openStream()) {
      return PluginArchive.symbolicName(new java.util.jar.Manifest(in));
    } catch (FileNotFoundException _) {
      return Optional.empty();
    }
  }

  private static InputStream open(URL url) {
    try {
      return url.openStream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

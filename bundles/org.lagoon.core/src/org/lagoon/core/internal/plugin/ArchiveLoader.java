package org.lagoon.core.internal.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads a plug-in's classes. They see the JDK, Lagoon's public packages and their own jar, and so
 * see the same on the command line as in the workbench.
 */
final class ArchiveLoader extends ClassLoader {
  private final PluginArchive archive;
  private final List<Plugin> builtIn;

  ArchiveLoader(PluginArchive archive, List<Plugin> builtIn) {
    super(archive.name(), getPlatformClassLoader());
    this.archive = archive;
    this.builtIn = builtIn;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (Plugin bundle : builtIn) {
      if (name.startsWith(bundle.name() + ".") && !name.contains(".internal.")) {
        return bundle.classes().loadClass(name);
      }
    }
    try (InputStream in =
        archive
            .open(name.replace('.', '/') + ".class")
            .orElseThrow(() -> new ClassNotFoundException(name))) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  protected @Nullable URL findResource(String path) {
    if (archive.open(path).isEmpty()) {
      return null;
    }
    try {
      return URL.of(new URI("plugin", null, "/" + path, null), new Entry(path));
    } catch (URISyntaxException | MalformedURLException _) {
      return null;
    }
  }

  @Override
  protected Enumeration<URL> findResources(String path) {
    return Collections.enumeration(Stream.ofNullable(findResource(path)).toList());
  }

  private final class Entry extends URLStreamHandler {
    private final String path;

    Entry(String path) {
      this.path = path;
    }

    @Override
    protected URLConnection openConnection(URL address) {
      return new URLConnection(address) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() {
          return archive.open(path).orElseThrow();
        }
      };
    }
  }
}

package org.lagoon.ui.internal.session;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.Platform;
import org.lagoon.core.internal.plugin.Plugin;
import org.osgi.framework.wiring.BundleWiring;

/** Finds Lagoon's own plug-ins among the workbench's bundles. */
final class BuiltInPlugins {
  private BuiltInPlugins() {}

  /** Those that declare one of Lagoon's extension points, or extend one. */
  static List<Plugin> builtIn() {
    var names = new TreeSet<String>();
    for (IExtensionPoint point : Platform.getExtensionRegistry().getExtensionPoints()) {
      if (point.getUniqueIdentifier().startsWith("org.lagoon.")) {
        names.add(point.getContributor().getName());
        Stream.of(point.getExtensions())
            .forEach(extension -> names.add(extension.getContributor().getName()));
      }
    }
    return names.stream()
        .map(Platform::getBundle)
        .map(
            bundle ->
                Plugin.builtIn(
                    bundle.getSymbolicName(),
                    bundle.getEntry("plugin.xml"),
                    bundle.adapt(BundleWiring.class).getClassLoader()))
        .toList();
  }
}

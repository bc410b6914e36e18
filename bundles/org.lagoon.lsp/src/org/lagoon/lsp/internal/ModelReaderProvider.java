package org.lagoon.lsp.internal;

import java.nio.file.Path;
import java.util.List;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.core.internal.plugin.Plugin;
import org.lagoon.core.internal.plugin.PluginFolder;
import org.lagoon.dsl.internal.ModelReader;

/** The reader of models, which follows the plug-ins as they are installed and removed. */
public final class ModelReaderProvider {
  private final PluginFolder folder;
  private final List<Path> extra;
  private List<String> stamps;
  private ModelReader reader;

  /** This starts Xtext. The extra jars are used besides those in the folder. */
  public ModelReaderProvider(PluginFolder folder, List<Path> extra) {
    this.folder = folder;
    this.extra = extra;
    this.stamps = folder.stamps();
    this.reader = Engines.load(folder, extra).reader();
  }

  /** The same reader, until the folder changes. */
  ModelReader current() {
    List<String> now = folder.stamps();
    if (!now.equals(stamps)) {
      stamps = now;
      reader = reader.with(folder.load(Plugin.onClassPath(), extra));
    }
    return reader;
  }
}

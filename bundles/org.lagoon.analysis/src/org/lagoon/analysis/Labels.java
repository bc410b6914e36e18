package org.lagoon.analysis;

import org.lagoon.core.internal.plugin.PluginText;

/** Makes a plug-in's text fit for a terminal and for XML. */
final class Labels {
  private static final int LONGEST = 1000;

  private Labels() {}

  static String line(String text) {
    if (text.length() > LONGEST) {
      throw new IllegalArgumentException("a label or a cell can have 1,000 characters");
    }
    return PluginText.printable(text);
  }
}

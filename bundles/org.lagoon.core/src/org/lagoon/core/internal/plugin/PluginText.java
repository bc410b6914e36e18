package org.lagoon.core.internal.plugin;

import java.util.regex.Pattern;

/** Text that comes from a plug-in. */
public final class PluginText {
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+");

  private PluginText() {}

  /** On one line, without what a terminal would obey or XML cannot hold. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}

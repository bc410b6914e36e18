package org.lagoon.report.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/** Small matters of English. */
public final class English {
  /** A space at which no line breaks. */
  public static final char GLUE = '\u00a0';

  private static final Pattern TIGHT =
      Pattern.compile("(?<=[\\[(][-\\d.e∞]{1,30},) |(?<=≈) | (?=≈)");

  private English() {}

  /** Keeps an interval, and a figure with its name, on one line. */
  public static String glued(String text) {
    return TIGHT.matcher(text).replaceAll(String.valueOf(GLUE));
  }

  /** "a", "a and b", "a, b and c". */
  public static String listed(List<String> items) {
    return items.size() < 2
        ? String.join("", items)
        : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.getLast();
  }

  /** With a full stop. The first letter stays, since it may be a variable's name. */
  public static String stopped(String text) {
    return text.endsWith(".") ? text : text + ".";
  }
}

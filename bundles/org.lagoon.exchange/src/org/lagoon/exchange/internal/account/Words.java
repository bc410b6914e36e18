package org.lagoon.exchange.internal.account;

import java.util.List;

/** Small matters of English. */
public final class Words {
  private Words() {}

  /** "a", "a and b", "a, b and c". */
  public static String listed(List<String> items) {
    return items.size() < 2
        ? String.join("", items)
        : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.getLast();
  }

  /** With a full stop. The first letter stays, since it may be a variable's name. */
  static String stopped(String text) {
    return text.endsWith(".") ? text : text + ".";
  }
}

package org.lagoon.core.internal.diagnostic;

import java.util.Comparator;
import java.util.List;

/** A replacement of part of a text. */
public record Replacement(Span span, String replacement) {
  public static Replacement insert(int offset, String text) {
    return new Replacement(Span.at(offset), text);
  }

  /** Applies edits that do not overlap, all placed by the original text. */
  public static String apply(String text, List<Replacement> edits) {
    var result = new StringBuilder();
    int copied = 0;
    for (Replacement edit :
        edits.stream().sorted(Comparator.comparingInt(e -> e.span.start())).toList()) {
      result.append(text, copied, edit.span.start()).append(edit.replacement);
      copied = edit.span.end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}

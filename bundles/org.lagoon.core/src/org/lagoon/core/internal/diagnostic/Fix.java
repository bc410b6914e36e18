package org.lagoon.core.internal.diagnostic;

import java.util.List;

/** A quick fix: what it is called in a menu, and what it changes. */
public record Fix(String title, List<Edit> edits) {
  public Fix(String title, Edit... edits) {
    this(title, List.of(edits));
  }

  public static Fix replace(Span span, String replacement) {
    return new Fix("Change to " + replacement, new Edit(span, replacement));
  }
}

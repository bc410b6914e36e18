package org.lagoon.core.internal.diagnostic;

import java.util.List;

/** A quick fix: what it is called in a menu, and what it changes. */
public record Fix(String title, List<Replacement> edits) {
  public Fix(String title, Replacement... edits) {
    this(title, List.of(edits));
  }

  public static Fix replace(Span span, String replacement) {
    return new Fix("Change to " + replacement, new Replacement(span, replacement));
  }
}

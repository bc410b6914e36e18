package org.lagoon.core.internal.diagnostic;

/** The characters of a text from {@code start} up to, but without, {@code end}. */
public record Span(int start, int end) {
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  /** Whether a caret at this offset is inside the span or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public Span to(Span last) {
    return new Span(start, last.end);
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}

package org.lagoon.report.internal.text;

/** A stretch of text in one style. It is never markup, and holds no control character. */
public record Phrase(Style style, String text) {
  public enum Style {
    PLAIN,
    STRONG,
    /** A paper's {@link org.lagoon.report.internal.text.PaperNotation notation}. */
    NOTATION,
    /** Proved, or holding. */
    YES,
    /** Disproved, failing, or not to be relied on. */
    NO,
    OPEN
  }

  public Phrase {
    text = text.replaceAll("\\p{Cc}", " ");
  }

  public static Phrase plain(String text) {
    return new Phrase(Style.PLAIN, text);
  }

  public static Phrase strong(String text) {
    return new Phrase(Style.STRONG, text);
  }

  public static Phrase notation(String text) {
    return new Phrase(Style.NOTATION, text);
  }

  /** For a place that cannot set math. */
  public String readable() {
    return style == Style.NOTATION ? PaperNotation.inUnicode(text) : text;
  }
}

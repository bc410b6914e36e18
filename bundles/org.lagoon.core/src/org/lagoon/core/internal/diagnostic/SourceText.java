package org.lagoon.core.internal.diagnostic;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A model's text, and the name that messages call it by. */
public final class SourceText {
  private static final int SHOWN = 160;
  private static final int QUOTED = 60;
  private static final Pattern LAYOUT = Pattern.compile("(?:(?://|#)[^\\r\\n]*+|[\\s\\p{Z}]++)++");

  private final String name;
  private final String text;
  private final int[] lineStarts;

  public SourceText(String name, String text) {
    this.name = name;
    this.text = text;
    this.lineStarts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  private boolean startsLine(int offset) {
    char before = offset == 0 ? '\n' : text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** The file's name without its folder and extension. */
  public String stem() {
    return name.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Counted from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** A line, counted from 1, without its line end. */
  public Span lineSpan(int line) {
    if (line == lineStarts.length) {
      return new Span(lineStarts[line - 1], text.length());
    }
    int next = lineStarts[line];
    return new Span(lineStarts[line - 1], next - (text.startsWith("\r\n", next - 2) ? 2 : 1));
  }

  /** Counted from 1, in characters. */
  public int column(int offset) {
    return text.codePointCount(lineStarts[line(offset) - 1], offset) + 1;
  }

  /** The line end that the text uses. */
  public String lineEnd() {
    return text.contains("\r\n") ? "\r\n" : text.contains("\r") ? "\r" : "\n";
  }

  /** A piece of the text on one short line, to put in a sentence. */
  public String quote(Span span) {
    String piece = text.substring(span.start(), Math.min(span.end(), span.start() + 20 * QUOTED));
    String line = printable(LAYOUT.matcher(piece).replaceAll(" "));
    return line.length() <= QUOTED ? line : line.substring(0, QUOTED - 3).stripTrailing() + "...";
  }

  /** The line where the span starts, and carets under the span. */
  String underline(Span span) {
    int line = line(span.start());
    int lineEnd = line < lineStarts.length ? lineStarts[line] : text.length();
    int from = Math.max(lineStarts[line - 1], span.start() - SHOWN * 3 / 4);
    int to = Math.min(lineEnd, from + SHOWN);
    String before =
        (from > lineStarts[line - 1] ? "..." : "") + printable(text.substring(from, span.start()));
    String rest = printable(text.substring(span.start(), to)).stripTrailing();
    String marked = rest.substring(0, Math.min(span.length(), rest.length()));
    return (before + rest).stripTrailing()
        + (to < lineEnd ? "..." : "")
        + "\n"
        + " ".repeat(width(before))
        + "^".repeat(Math.max(1, width(marked)));
  }

  private static int width(String piece) {
    return (int)
        piece.codePoints().filter(c -> Character.getType(c) != Character.NON_SPACING_MARK).count();
  }

  /** Control characters would move a terminal's cursor. */
  private static String printable(String piece) {
    return piece.replaceAll("\\p{Cc}", " ");
  }
}

package org.lagoon.core.internal.data;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a column cannot be read, in words that are fit to show. */
public final class DataProblem extends Exception {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 40;

  /** What is at fault. */
  public enum Kind {
    FILE,
    SHEET,
    COLUMN,
    CONTENT,
    TOO_LARGE
  }

  private final Kind kind;
  private final String hint;
  private final @Nullable String nearestHeader;

  DataProblem(Kind kind, String message, String hint) {
    this(kind, message, hint, null);
  }

  DataProblem(Kind kind, String message, String hint, @Nullable String nearestHeader) {
    super(message, null, false, false);
    this.kind = kind;
    this.hint = hint;
    this.nearestHeader = nearestHeader;
  }

  /** A fault in a row, which is numbered as a spreadsheet would. */
  static DataProblem at(String file, long row, String predicate, String hint) {
    return new DataProblem(Kind.CONTENT, "row " + row + " of " + file + " " + predicate, hint);
  }

  /** A cell for a message: short, and on one line. */
  static String quoted(String cell) {
    var text = new StringBuilder("\"");
    cell.codePoints()
        .limit(LONGEST_QUOTE)
        .forEach(
            c -> text.appendCodePoint(Character.isISOControl(c) || CellText.isSpace(c) ? ' ' : c));
    return text + (cell.codePointCount(0, cell.length()) > LONGEST_QUOTE ? "...\"" : "\"");
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  public Kind kind() {
    return kind;
  }

  /** What to do about it. It may be empty. */
  public String hint() {
    return hint;
  }

  /** The header or sheet that a mistyped one was probably meant to be. */
  public Optional<String> nearestHeader() {
    return Optional.ofNullable(nearestHeader);
  }
}

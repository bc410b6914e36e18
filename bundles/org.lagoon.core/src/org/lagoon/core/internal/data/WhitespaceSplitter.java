package org.lagoon.core.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a line at its spaces and tabs, as R's read.table and NumPy's loadtxt do. */
final class WhitespaceSplitter {
  private WhitespaceSplitter() {}

  /**
   * If that gives too many cells, and cutting only at wide gaps gives the right number, a single
   * space belongs to its cell, as in Lake A or 1 250.
   */
  static List<String> of(String line, int expected) {
    List<String> cells = cut(line, false);
    if (cells.size() > expected && expected > 1 && line.indexOf('"') < 0) {
      List<String> wide = cut(line, true);
      boolean whole =
          wide.size() == expected
              && IntStream.range(0, expected).allMatch(i -> isOneCell(wide.get(i), i));
      return whole ? wide : cells;
    }
    return cells;
  }

  /** A first number before a single space is rather a year or a row's name than thousands. */
  private static boolean isOneCell(String cell, int column) {
    return cell.indexOf(' ') < 0
        || Character.isLetter(cell.charAt(0))
        || (column > 0 && ParsedNumber.of(cell) != null)
        || (cell.contains(":") && TimeColumns.isDate(cell));
  }

  /** A note that starts with # and a space is one cell, or is left out if it follows cells. */
  static List<String> cut(String line, boolean onlyAtWideGaps) {
    var cells = new ArrayList<String>();
    int at = afterSpaces(line, 0);
    while (at < line.length()) {
      if (line.charAt(at) == '#' && CellText.isComment(line.substring(at))) {
        return cells.isEmpty() ? List.of(line.substring(at)) : cells;
      }
      int close = line.charAt(at) == '"' ? closingQuote(line, at) : -1;
      int end = Math.max(at, close) + 1;
      while (close < 0 && end < line.length() && !isGap(line, end, onlyAtWideGaps)) {
        end++;
      }
      cells.add(
          close < 0
              ? line.substring(at, end)
              : line.substring(at + 1, close).replace("\\\"", "\"").replace("\"\"", "\""));
      at = afterSpaces(line, end);
    }
    return cells;
  }

  /** R writes a quotation mark inside quotes as \", and others write it twice. */
  private static int closingQuote(String line, int open) {
    for (int i = open + 1; i < line.length(); i++) {
      if (line.startsWith("\\\"", i) || line.startsWith("\"\"", i)) {
        i++;
      } else if (line.charAt(i) == '"') {
        return i + 1 == line.length() || CellText.isSpace(line.charAt(i + 1)) ? i : -1;
      }
    }
    return -1;
  }

  private static boolean isGap(String line, int at, boolean onlyWide) {
    char c = line.charAt(at);
    if (!CellText.isSpace(c)) {
      return false;
    }
    if (c == '\t' || at + 1 == line.length() || CellText.isSpace(line.charAt(at + 1))) {
      return true;
    }
    // One no-break or thin space before three digits groups thousands.
    boolean groups =
        c != ' '
            && Character.isDigit(line.charAt(at - 1))
            && at + 4 <= line.length()
            && ParsedNumber.areDigits(line, at + 1, at + 4);
    return !onlyWide && !groups && Character.getType(c) != Character.FORMAT;
  }

  private static int afterSpaces(String line, int from) {
    int at = from;
    while (at < line.length() && CellText.isSpace(line.charAt(at))) {
      at++;
    }
    return at;
  }
}

package org.lagoon.core.internal.data;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;

/** The text of cells, without what cannot be seen in a spreadsheet. */
final class CellText {
  private static final Set<String> GAPS =
      Set.of(
          "na", "n/a", "n.a.", "#n/a", "#nv", "<na>", "nan", "null", "none", "nd", "n.d.",
          "missing", "?", ".", "-", "--", "–", "—", "−");

  private CellText() {}

  /** Empty lines are kept, so that rows have a spreadsheet's numbers. */
  static CSVFormat.Builder format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true);
  }

  /** With no-break and zero-width spaces, marks of direction, and the end-of-file mark of DOS. */
  static boolean isSpace(int c) {
    return c < 128
        ? c == 0x1A || Character.isWhitespace(c)
        : Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  static String stripped(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** A row's cell without its spaces. It is empty if the row has none there. */
  static String at(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? stripped(cells.get(column)) : "";
  }

  /** Whether the cell says that its value is missing, as a spreadsheet's #DIV/0! does too. */
  static boolean isGap(String cell) {
    return GAPS.contains(cell.toLowerCase(Locale.ROOT))
        || (cell.startsWith("#") && cell.matches("#.*[!?#]"));
  }

  /** How many cells there are up to the last that holds something. */
  static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && stripped(cells.get(width - 1)).isEmpty()) {
      width--;
    }
    return width;
  }

  /** What two spellings of one header have in common. */
  static String folded(String header) {
    var text = new StringBuilder();
    boolean spaced = false;
    for (char c : Normalizer.normalize(header, Normalizer.Form.NFKC).toCharArray()) {
      if (!isSpace(c)) {
        text.append(spaced && !text.isEmpty() ? " " : "")
            .append(c == '’' ? '\'' : c == '–' || c == '−' ? '-' : c);
        spaced = false;
      } else {
        spaced |= Character.getType(c) != Character.FORMAT;
      }
    }
    // By way of upper case for ß and ı. The dot is what İ leaves.
    return text.toString()
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT)
        .replace("i\u0307", "i");
  }

  /** A spreadsheet's #N/A is no comment, so a space must follow the sign. */
  static boolean isComment(String firstCell) {
    String cell = stripped(firstCell);
    return cell.equals("#") || cell.startsWith("# ") || cell.startsWith("## ");
  }
}

package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lagoon.core.internal.data.FirstRows.Row;

/**
 * Finds a row whose cells have slid into other columns, through a separator too many or too few, by
 * holding it against what the columns hold in the first rows.
 */
final class ShiftedRowCheck {
  private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2} \\d{3}(\\.\\d+)?");
  private static final Pattern DECIMALS = Pattern.compile("-?\\d{1,3} \\d+");

  /** Wider tables are written by programs, and the search takes the square of the width. */
  private static final int WIDEST = 64;

  private enum Content {
    NUMBER,
    WORD,
    /** Nothing, a gap, or in a column: no rule. */
    ANY;

    static Content of(String cell) {
      return cell.isEmpty() || CellText.isGap(cell)
          ? ANY
          : ParsedNumber.of(cell) != null
              ? NUMBER
              : cell.chars().anyMatch(Character::isLetter) ? WORD : ANY;
    }
  }

  private final String file;
  private final ColumnLayout layout;
  private final Content[] usual;

  /** Whether some rows have a word there, or most have nothing. */
  private final boolean[] seldomNumber;

  private final int usualLength;

  /** For each column up to the one read: the median size, and whether there are decimals. */
  private final double[] sizes;

  private final boolean[] decimals;

  ShiftedRowCheck(String file, ColumnLayout layout) {
    this.file = file;
    this.layout = layout;
    int width = layout.header().cells().size();
    usual = new Content[width > WIDEST || layout.isSheet() ? 0 : width];
    seldomNumber = new boolean[usual.length];
    for (int column = 0; column < usual.length; column++) {
      List<Content> all = layout.cells(column).stream().map(Content::of).toList();
      long numbers = all.stream().filter(Content.NUMBER::equals).count();
      long words = all.stream().filter(Content.WORD::equals).count();
      usual[column] =
          column == layout.index() || numbers > words
              ? Content.NUMBER
              : words > 0 ? Content.WORD : Content.ANY;
      seldomNumber[column] = words > 0 || 2 * numbers <= all.size();
    }
    int[] lengths = layout.sample().stream().mapToInt(row -> row.cells().size()).sorted().toArray();
    usualLength = lengths.length == 0 ? width : lengths[lengths.length / 2];
    int searched = Math.min(usual.length - 1, layout.index() + 1);
    sizes = IntStream.range(0, searched).mapToDouble(this::medianSize).toArray();
    decimals = new boolean[sizes.length];
    for (int column = 0; column < sizes.length; column++) {
      decimals[column] =
          layout.cells(column).stream()
              .map(ParsedNumber::of)
              .anyMatch(figure -> figure != null && figure.mark() != ParsedNumber.NO_MARK);
    }
  }

  /** Of the rows in which the number cannot be the start of a longer one. */
  private double medianSize(int column) {
    double[] all =
        layout.sample().stream()
            .map(Row::cells)
            .filter(cells -> !THOUSANDS.matcher(pair(cells, column)).matches())
            .map(cells -> ParsedNumber.of(CellText.at(cells, column)))
            .mapToDouble(figure -> figure == null ? 0 : Double.parseDouble(figure.decimal()))
            .map(Math::abs)
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    return all.length == 0 ? Double.NaN : all[all.length / 2];
  }

  private static String pair(List<String> cells, int column) {
    return CellText.at(cells, column) + " " + CellText.at(cells, column + 1);
  }

  void check(long row, List<String> cells) throws DataProblem {
    if (usual.length < 3 && layout.index() + 1 >= usual.length) {
      return;
    }
    int last = CellText.width(cells) - 1;
    if (last > layout.index() && last < usual.length && seldomNumber[last]) {
      checkSplitNumbers(row, cells, last);
    }
    int mismatches = mismatches(cells, place -> place);
    if (mismatches == 0 || (mismatches == 1 && cells.size() == usualLength)) {
      return;
    }
    for (int at = 0; at <= layout.index(); at++) {
      int shiftAt = at;
      boolean mismatch =
          mismatches(cells.subList(0, Math.min(shiftAt + 1, cells.size())), place -> place) > 0;
      boolean extra =
          mismatch
              && (cells.size() >= usualLength
                  || Content.of(CellText.at(cells, shiftAt - 1)) == Content.WORD)
              && Content.of(CellText.at(cells, layout.index() + 1)) == Content.NUMBER
              && mismatches(
                      cells, place -> place < shiftAt ? place : place == shiftAt ? -1 : place - 1)
                  == 0;
      boolean lacking =
          mismatch
              && cells.size() < usualLength
              && mismatches(cells, place -> place < shiftAt ? place : place + 1) == 0;
      if (extra || lacking) {
        throw DataProblem.at(
            file,
            row,
            has(cells, shiftAt)
                + ", so its cells seem to have slid to the "
                + (extra ? "right" : "left"),
            extra
                ? "Put quotes around a text that holds a separator."
                : "Give the row a cell for each column, even an empty one.");
      }
    }
  }

  /** An unquoted 1,250 or 2,5 pushes a number into a last column that is often without one. */
  private void checkSplitNumbers(long row, List<String> cells, int last) throws DataProblem {
    boolean comma = layout.separator() == ',';
    if (!(comma || layout.isSpaced()) || Content.of(CellText.at(cells, last)) != Content.NUMBER) {
      return;
    }
    for (int column = 0; column < sizes.length; column++) {
      String pair = pair(cells, column);
      boolean split;
      if (THOUSANDS.matcher(pair).matches() && !Double.isNaN(sizes[column])) {
        double alone = Math.abs(Double.parseDouble(CellText.at(cells, column)));
        // The whole number is much more like the others than its first part is.
        split = sizes[column] > (usual[last] == Content.WORD ? 32 : 200) * alone;
      } else {
        split =
            comma
                && decimals[column]
                && usual[last] == Content.WORD
                && DECIMALS.matcher(pair).matches();
      }
      if (split) {
        throw DataProblem.at(
            file,
            row,
            has(cells, column)
                + " and "
                + quoted(CellText.at(cells, column + 1))
                + " after it, which may be the one number "
                + pair.replace(' ', layout.separator()),
            "Write that number without a separator in it. If they are two numbers, write the first as "
                + CellText.at(cells, column)
                + ".0.");
      }
    }
  }

  /** How many cells are unlike the column to which they are moved. One moved to -1 is left out. */
  private int mismatches(List<String> cells, IntUnaryOperator column) {
    int mismatches = 0;
    for (int place = 0; place < cells.size(); place++) {
      int to = column.applyAsInt(place);
      if (to >= 0 && to < usual.length && usual[to] != Content.ANY) {
        String cell = CellText.at(cells, place);
        // Most cells are plainly what they should be.
        boolean plain =
            cell.isEmpty()
                || Character.isDigit(cell.charAt(cell.length() - 1))
                    == (usual[to] == Content.NUMBER);
        Content content = plain ? Content.ANY : Content.of(cell);
        mismatches += content != Content.ANY && content != usual[to] ? 1 : 0;
      }
    }
    return mismatches;
  }

  private String has(List<String> cells, int column) {
    return "has "
        + quoted(CellText.at(cells, column))
        + " for "
        + quoted(ColumnLayout.name(layout.header(), column));
  }
}

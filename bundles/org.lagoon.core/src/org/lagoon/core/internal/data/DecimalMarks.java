package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.data.FirstRows.Row;

/** Settles from a whole column whether its points and commas mark decimals or thousands. */
final class DecimalMarks {
  private record Occurrence(long row, String cell, char mark) {}

  private final String file;
  private final ColumnLayout layout;
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private @Nullable Occurrence firstPoint;
  private @Nullable Occurrence firstComma;
  private @Nullable Occurrence settled;
  private boolean grouped;

  DecimalMarks(String file, ColumnLayout layout) {
    this.file = file;
    this.layout = layout;
  }

  /** Takes note of the value at a position in the column. */
  void see(int position, long row, String cell, ParsedNumber figure) throws DataProblem {
    char mark = figure.mark();
    grouped |= figure.grouped();
    if (figure.doubtful()) {
      (mark == '.' ? doubtfulPoints : doubtfulCommas).set(position);
      firstPoint = firstPoint == null && mark == '.' ? new Occurrence(row, cell, mark) : firstPoint;
      firstComma = firstComma == null && mark == ',' ? new Occurrence(row, cell, mark) : firstComma;
    } else if (mark != ParsedNumber.NO_MARK && settled == null) {
      settled = new Occurrence(row, cell, mark);
    } else if (settled != null && mark == ParsedNumber.other(settled.mark)) {
      throw DataProblem.at(
          file,
          row,
          "has "
              + quoted(cell)
              + ", but row "
              + settled.row
              + " has "
              + quoted(settled.cell)
              + ": the column mixes decimal points and decimal commas",
          "Use one of them throughout.");
    }
  }

  /**
   * The column, in which each doubtful mark was taken as decimal, with those mended that are not.
   */
  DataColumn settle(DataColumn column) throws DataProblem {
    if (settled == null) {
      if (firstComma != null && (firstPoint != null || !neighboursUse(',') || neighboursUse('.'))) {
        throw doubt(firstComma);
      }
      // The point is the rule where commas or spaces separate the cells, or nothing does.
      boolean usual =
          layout.separator() == ',' || layout.isSpaced() || layout.header().cells().size() == 1;
      if (firstPoint != null && (neighboursUse(',') || !(usual || neighboursUse('.')))) {
        throw doubt(firstPoint);
      }
      return column;
    }
    Occurrence other = settled.mark == '.' ? firstComma : firstPoint;
    if (other == null) {
      return column;
    }
    // Among 2,5 and 3,75, a lone 1.234 may as well be a typing error.
    if (!grouped) {
      throw doubt(other);
    }
    BitSet thousands = settled.mark == '.' ? doubtfulCommas : doubtfulPoints;
    var mended = new DataColumn.Builder();
    for (int i = 0; i < column.size(); i++) {
      String decimal = thousands.get(i) ? column.decimal(i).replace(".", "") : column.decimal(i);
      mended.add(decimal, Double.parseDouble(decimal));
    }
    return mended.build();
  }

  private boolean neighboursUse(char mark) {
    for (Row row : layout.sample()) {
      for (String cell : row.cells()) {
        ParsedNumber figure = ParsedNumber.of(cell);
        // 3. and 03.12 are dates.
        if (figure != null
            && !figure.doubtful()
            && figure.mark() == mark
            && !cell.endsWith(".")
            && !cell.matches("0\\d.*|\\d\\d?\\.(19|20)\\d\\d")) {
          return true;
        }
      }
    }
    return false;
  }

  private DataProblem doubt(Occurrence at) {
    String mark = at.mark == '.' ? "point" : "comma";
    return DataProblem.at(
        file,
        at.row,
        "has " + quoted(at.cell) + ", whose " + mark + " may mark decimals or thousands",
        settled == null
            ? "For decimals, write "
                + at.cell
                + "0 there. For thousands, save the column without separators."
            : "Write "
                + at.cell.replace(at.mark, settled.mark)
                + " or "
                + at.cell.replace(String.valueOf(at.mark), "")
                + ", as row "
                + settled.row
                + " has "
                + quoted(settled.cell)
                + ".");
  }
}

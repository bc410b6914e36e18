package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.data.DataProblem.Kind;
import org.lagoon.core.internal.data.FirstRows.Row;

/**
 * Where a column is in its file.
 *
 * @param index of the column among the header's cells
 * @param sample the first rows below the header
 * @param full whether each row must have a cell for each header, since none can be told to be
 *     missing
 */
record ColumnLayout(char separator, Row header, int index, List<Row> sample, boolean full) {
  /** The header is among so many lines. */
  static final int TITLE_ROWS = 1000;

  /** The separator that stands for any run of spaces and tabs. */
  static final char SPACES = ' ';

  /** The separator of a sheet, whose cells need none. */
  static final char SHEET = 0;

  /** A title may use the name too, so the header is the last row that has it before a value. */
  static @Nullable ColumnLayout find(FirstRows head, String name) {
    Row header = null;
    int index = 0;
    for (Row row : head.rows()) {
      if (header != null && ParsedNumber.of(row.cell(index)) != null) {
        break;
      }
      List<Integer> places = places(row, name);
      if (!places.isEmpty()
          && (header == null
              || header.isComment()
              || (!row.isComment()
                  && CellText.width(row.cells()) >= CellText.width(header.cells())))) {
        header = row;
        index = places.getFirst();
      }
    }
    return header == null
        ? null
        : new ColumnLayout(
            head.separator(), header, index, head.below(header), head.separator() == SPACES);
  }

  /** The very spelling comes first, since t and T may be two columns. */
  static List<Integer> places(Row row, String name) {
    String bare = CellText.stripped(name);
    String folded = CellText.folded(name);
    if (folded.isEmpty()) {
      return List.of();
    }
    List<Integer> same = places(row, i -> row.cell(i).equals(bare));
    return !same.isEmpty()
        ? same
        : places(
            row,
            i ->
                CellText.folded(row.cell(i)).equals(folded)
                    || CellText.folded(name(row, i)).equals(folded));
  }

  private static List<Integer> places(Row row, IntPredicate matches) {
    return IntStream.range(0, row.cells().size()).filter(matches).boxed().toList();
  }

  /** NumPy and gnuplot put # before the header. */
  static String name(Row header, int index) {
    return index == 0 && header.isComment()
        ? CellText.stripped(header.cell(0).substring(1))
        : header.cell(index);
  }

  String name() {
    return name(header, index);
  }

  boolean hasOneColumn() {
    return header.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1
        && (sample.isEmpty()
            || (index == 0 && CellText.width(sample.getFirst().cells()) == 1)
            || sample.getFirst().cells().stream().filter(cell -> !cell.isEmpty()).count() == 1);
  }

  boolean isSpaced() {
    return separator == SPACES;
  }

  boolean isSheet() {
    return separator == SHEET;
  }

  /** A column's cells in the first rows. */
  List<String> cells(int column) {
    return sample.stream().map(row -> row.cell(column)).toList();
  }

  /** Whether a number stands under the name, as it hardly does under a word of a title. */
  boolean leadsToValues() {
    return cells(index).stream().anyMatch(cell -> ParsedNumber.of(cell) != null);
  }

  void refuseTwins(String file, String name) throws DataProblem {
    List<Integer> places = places(header, name);
    if (places.size() > 1) {
      throw new DataProblem(
          Kind.COLUMN,
          "row "
              + header.number()
              + " of "
              + file
              + " has the header "
              + quoted(name)
              + " twice, in columns "
              + (places.get(0) + 1)
              + " and "
              + (places.get(1) + 1),
          "Rename one of them.");
    }
  }
}

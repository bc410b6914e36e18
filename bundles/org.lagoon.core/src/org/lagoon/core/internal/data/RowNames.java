package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.internal.data.FirstRows.Row;

/**
 * Recognises R's write.table, whose rows start with a name that has no header. A last column
 * without a header looks the same, so more than the count of cells must speak for it.
 */
final class RowNames {
  /** Headers of a column that may well number or name the rows itself. */
  private static final Set<String> LABELS =
      Set.of(
          "id", "no", "nr", "n", "t", "i", "index", "row", "obs", "sample", "plot", "site",
          "station", "name", "species");

  private RowNames() {}

  /** The layout with an empty header over the rows' names, if they have any. */
  static ColumnLayout apply(String file, ColumnLayout layout, String text) throws DataProblem {
    Row header = layout.header();
    List<Row> rows = layout.sample();
    int size = header.cells().size();
    long longer = rows.stream().filter(row -> row.cells().size() == size + 1).count();
    if (2 * longer <= rows.size()
        || CellText.width(header.cells()) < size
        || header.cell(0).isEmpty()
        || layout.cells(0).stream().distinct().count() < rows.size()
        || !areNames(file, layout, text)) {
      return layout;
    }
    List<String> headers =
        Stream.concat(
                Stream.of(""), IntStream.range(0, size).mapToObj(i -> ColumnLayout.name(header, i)))
            .toList();
    return new ColumnLayout(
        layout.separator(),
        new Row(header.number(), header.start(), header.end(), headers),
        layout.index() + 1,
        rows,
        true);
  }

  /** Whether each row has a cell more than the header, and the first cells count the rows. */
  static boolean mayBeNumbered(ColumnLayout layout) {
    int size = layout.header().cells().size();
    return layout.sample().size() > 1
        && layout.sample().stream().allMatch(row -> row.cells().size() == size + 1)
        && layout.sample().getFirst().cell(0).matches("[01]")
        && counts(layout.cells(0));
  }

  private static boolean areNames(String file, ColumnLayout layout, String text)
      throws DataProblem {
    List<Row> rows = layout.sample();
    int last = layout.header().cells().size();
    String firstHeader = ColumnLayout.name(layout.header(), 0);
    boolean timed = TimeColumns.named(firstHeader) != null;
    if (timed && holdsCalendar(layout.cells(1)) && !holdsCalendar(layout.cells(0))) {
      return true;
    }
    boolean quoted =
        Stream.concat(Stream.of(layout.header()), rows.stream())
            .allMatch(row -> text.startsWith("\"", row.start()));
    boolean numbered = layout.cells(0).stream().allMatch(cell -> cell.matches("\\d{1,7}"));
    // R puts no quotes around the numbers of a column.
    boolean bareNumber =
        rows.getFirst().cells().stream()
            .skip(1)
            .anyMatch(
                cell ->
                    ParsedNumber.of(cell) != null
                        && !text.substring(rows.getFirst().start() + 1, rows.getFirst().end())
                            .contains('"' + cell + '"'));
    if (layout.cells(last).stream().allMatch(String::isEmpty)) {
      if (quoted && numbered && bareNumber) {
        throw DataProblem.at(
            file,
            rows.getFirst().number(),
            "has a cell more than the header, so "
                + quoted(rows.getFirst().cell(0))
                + " may be the row's name or its "
                + quoted(firstHeader),
            "Give each column a header. In R, write the table with row.names = FALSE.");
      }
      return false;
    }
    // With commas, the extra cell may be the decimals of a number.
    boolean comma = layout.separator() == ',';
    boolean label = timed || LABELS.contains(CellText.folded(firstHeader));
    if (quoted && numbered) {
      return bareNumber || !comma;
    }
    if (quoted) {
      return (!label || ParsedNumber.of(rows.getFirst().cell(1)) == null)
          && !(comma && rows.stream().allMatch(RowNames::hasWholePair));
    }
    return !comma && mayBeNumbered(layout) && (!label || risesEvenly(layout.cells(1)));
  }

  private static boolean hasWholePair(Row row) {
    return IntStream.range(1, row.cells().size())
        .anyMatch(i -> row.cell(i).matches("-?\\d+") && row.cell(i + 1).matches("\\d+"));
  }

  /** As times do, and as a few measurements may by chance. */
  private static boolean risesEvenly(List<String> cells) {
    double[] times = cells.stream().mapToDouble(DateParser::number).toArray();
    double step = times[1] - times[0];
    return times.length > (counts(cells) ? 2 : 4)
        && IntStream.range(1, times.length)
            .allMatch(i -> Math.abs(times[i] - times[i - 1] - step) < 0.01 * step);
  }

  private static boolean holdsCalendar(List<String> cells) {
    return cells.stream()
            .allMatch(
                cell ->
                    ParsedNumber.of(cell) == null
                        && (DateParser.isName(cell) || TimeColumns.isDate(cell)))
        || (cells.size() > 1 && cells.stream().allMatch(TimeColumns::isYear) && counts(cells));
  }

  private static boolean counts(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.matches("\\d+"))
        && IntStream.range(1, cells.size())
            .allMatch(
                i -> DateParser.number(cells.get(i)) == DateParser.number(cells.get(i - 1)) + 1);
  }
}

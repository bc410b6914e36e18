package org.lagoon.core.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.data.FirstRows.Row;

/**
 * Finds a header whose names are divided by spaces, or which is a comment with separators of its
 * own. Any title has such words too, so a header must have one for each cell of the row below.
 */
final class LooseHeaderFinder {
  private static final Pattern COMMENT = Pattern.compile("^(#++|%++|//)\\s*+");
  private static final Pattern LEAD = Pattern.compile("^\\p{L}[\\p{L} ]*+:\\s++");
  private static final Pattern SEPARATOR = Pattern.compile("[\t;|,]");

  private LooseHeaderFinder() {}

  /** Null if there is none. */
  static @Nullable ColumnLayout find(FirstRows head, String text, String name) {
    ColumnLayout best = null;
    int bestRank = 0;
    int numeric = 0;
    for (Row row : head.rows()) {
      numeric = best != null && ParsedNumber.of(row.cell(best.index())) != null ? numeric + 1 : 0;
      // A line of a title may have a number there, but hardly two lines, or nothing else.
      if (numeric > 1 || (numeric > 0 && ParsedNumber.of(row.cell(0)) != null)) {
        break;
      }
      String line = CellText.stripped(text.substring(row.start(), row.end()));
      for (List<String> names : readings(head, line)) {
        var header = new Row(row.number(), row.start(), row.end(), names);
        List<Integer> places = ColumnLayout.places(header, name);
        if (!places.isEmpty()) {
          ColumnLayout layout = layout(head, text, header, places.getFirst());
          int rank = rank(layout, line);
          if (rank > bestRank
              || (rank == bestRank && best != null && !names.equals(best.header().cells()))) {
            best = layout;
            bestRank = rank;
            numeric = 0;
          }
        }
      }
    }
    return best;
  }

  /** The names of the likeliest header of a table with spaces, for a message. */
  static List<String> names(FirstRows head, String text) {
    List<Row> rows = head.rows();
    for (int i = 0; i + 1 < rows.size(); i++) {
      Row row = rows.get(i);
      Row next = rows.get(i + 1);
      if (next.hasNumber() && next.cells().size() > 1) {
        for (var names :
            readings(head, CellText.stripped(text.substring(row.start(), row.end())))) {
          int spare = next.cells().size() - names.size();
          if ((spare == 0 || spare == 1)
              && names.stream().allMatch(cell -> ParsedNumber.of(cell) == null)) {
            return names;
          }
        }
      }
    }
    return List.of();
  }

  private static ColumnLayout layout(FirstRows head, String text, Row header, int index) {
    boolean spaced = head.separator() == ColumnLayout.SPACES;
    List<Row> below = head.below(header);
    var asCut = new ColumnLayout(head.separator(), header, index, below, spaced);
    if (!spaced || RowNames.mayBeNumbered(asCut)) {
      return asCut;
    }
    List<Row> sample =
        below.stream()
            .map(
                row ->
                    row.cells().size() > header.cells().size()
                        ? new Row(
                            row.number(),
                            row.start(),
                            row.end(),
                            WhitespaceSplitter.of(
                                text.substring(row.start(), row.end()), header.cells().size()))
                        : row)
            .toList();
    return new ColumnLayout(head.separator(), header, index, sample, spaced);
  }

  /** 0 for no header. Notes may name the column too, so one that names a time counts for more. */
  private static int rank(ColumnLayout layout, String line) {
    int size = layout.header().cells().size();
    List<Row> first = layout.sample().stream().limit(3).toList();
    if (first.stream().noneMatch(row -> row.hasNumber() && row.cells().size() > 1)) {
      // NumPy's "# rain" over one column needs no more than this.
      return size == 1 && !first.isEmpty() && first.getFirst().hasNumber() ? 1 : 0;
    }
    boolean fits = first.stream().anyMatch(row -> row.hasNumber() && row.cells().size() == size);
    if (!layout.isSpaced() && !fits) {
      return 0;
    }
    boolean named = first.getFirst().cells().size() == size + 1;
    boolean timed =
        layout.header().cells().stream().anyMatch(cell -> TimeColumns.named(cell) != null);
    boolean direct = first.getFirst().hasNumber();
    return !fits && !named
        ? (direct && size > 1 ? 1 : 0)
        : 2
            + (direct ? 8 : 0)
            + (COMMENT.matcher(line).find() ? 0 : 4)
            + (fits ? 2 : 0)
            + (timed ? 1 : 0);
  }

  /** The ways to cut a line into names. */
  private static List<List<String>> readings(FirstRows head, String line) {
    String bare = COMMENT.matcher(line).replaceFirst("");
    boolean comment = bare.length() < line.length();
    if (!comment && head.separator() != ColumnLayout.SPACES) {
      return List.of();
    }
    var readings = new ArrayList<List<String>>();
    for (String names :
        comment ? List.of(bare, LEAD.matcher(bare).replaceFirst("")) : List.of(bare)) {
      boolean separated = comment && SEPARATOR.matcher(names).find();
      if (separated) {
        readings.add(
            SEPARATOR
                .splitAsStream(names)
                .map(cell -> CellText.stripped(cell.replace("\"", "")))
                .toList());
      }
      if (!separated || names.contains("\t")) {
        readings.add(withUnits(WhitespaceSplitter.cut(names, false)));
        readings.add(WhitespaceSplitter.cut(names, true));
      }
    }
    return readings.stream().distinct().toList();
  }

  /** Joins "rain" and "(mm)". */
  private static List<String> withUnits(List<String> words) {
    var names = new ArrayList<String>();
    boolean open = false;
    for (String word : words) {
      boolean unit = !names.isEmpty() && (open || word.startsWith("(") || word.startsWith("["));
      names.add(unit ? names.removeLast() + " " + word : word);
      open = unit && !word.endsWith(")") && !word.endsWith("]");
    }
    return names;
  }
}

package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lagoon.core.internal.data.DataProblem.Kind;
import org.lagoon.core.internal.data.FirstRows.Row;
import org.lagoon.core.internal.diagnostic.SpellingSuggester;

/** Says what a file has in place of the column that was asked for. */
final class MissingColumnError {
  private static final int LISTED = 12;

  private MissingColumnError() {}

  /** The names in {@code spaced} are those that spaces divide. */
  static DataProblem problem(String file, String name, List<FirstRows> heads, List<String> spaced) {
    if (heads.getFirst().rows().isEmpty()) {
      return new DataProblem(
          Kind.CONTENT, file + " is empty", "It needs a header, and a row for each value.");
    }
    List<String> headers = List.of();
    for (FirstRows head : heads) {
      List<String> found = headers(head);
      // A comma may be part of a name, so an earlier separator that cuts anything is believed.
      headers = headers.size() <= 1 && found.size() > headers.size() ? found : headers;
    }
    headers = headers.size() <= 1 && spaced.size() > 1 ? spaced : headers;
    String message = file + " has no column " + quoted(name);
    return among(Kind.COLUMN, message, name, headers);
  }

  /** A problem whose hint lists the headers, or the sheets, that there are. */
  static DataProblem among(Kind kind, String message, String name, List<String> headers) {
    if (headers.isEmpty()) {
      return new DataProblem(kind, message, "Put a row of headers above the numbers.");
    }
    String list =
        headers.stream().limit(LISTED).map(DataProblem::quoted).collect(Collectors.joining(", "));
    String more = headers.size() > LISTED ? " and " + (headers.size() - LISTED) + " more" : "";
    Optional<String> nearest = nearest(name, headers);
    return new DataProblem(
        kind,
        message,
        nearest.map(header -> "Did you mean " + quoted(header) + "? ").orElse("")
            + "It has "
            + list
            + more
            + ".",
        nearest.orElse(null));
  }

  /** Of the rows of words that numbers follow, the widest. */
  static List<String> headers(FirstRows head) {
    List<String> best = List.of();
    List<Row> rows = head.rows();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean last = i + 1 == rows.size();
      if (!row.hasNumber()
          && (last ? best.isEmpty() : rows.get(i + 1).hasNumber() || i == 0)
          && CellText.width(row.cells()) >= best.size()
          && (last
              || row.cells().size() > 1
              || best.isEmpty()
              || rows.get(i + 1).cells().size() == 1)
          && row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter))) {
        best =
            IntStream.range(0, row.cells().size())
                .mapToObj(k -> ColumnLayout.name(row, k))
                .filter(cell -> !cell.isEmpty())
                .toList();
      }
    }
    return best;
  }

  private static Optional<String> nearest(String name, List<String> headers) {
    List<String> longer =
        headers.stream()
            .filter(header -> CellText.folded(header).startsWith(CellText.folded(name)))
            .toList();
    return SpellingSuggester.nearest(name, headers)
        .or(() -> longer.size() == 1 ? Optional.of(longer.getFirst()) : Optional.empty())
        // The language's texts cannot hold these.
        .filter(header -> header.chars().noneMatch(c -> c == '"' || Character.isISOControl(c)));
  }
}

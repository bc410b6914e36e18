package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.data.DataProblem.Kind;
import org.lagoon.core.internal.data.Head.Row;
import org.lagoon.core.internal.system.Limits;

/**
 * Where a column is in its file.
 *
 * @param index of the column among the header's cells
 * @param sample the first rows below the header
 */
record Layout(char separator, Row header, int index, List<Row> sample) {
  /** The header is among so many lines. */
  static final int TITLE_ROWS = 1000;

  /** A name or a number may hold a later one of these, but hardly an earlier one. */
  private static final String SEPARATORS = "\t;|,";

  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t ]*+(\r\n|\r|\n)");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern TWO_WHOLE_NUMBERS =
      Pattern.compile("(0|-?[1-9]\\d*+),(0|[1-9]\\d*+)");

  static Layout find(DataText file, String name) throws IOException, DataProblem {
    String text = start(file);
    int from = text.startsWith("\uFEFF") ? 1 : 0;
    Matcher declaration = DECLARATION.matcher(text).region(from, text.length());
    boolean declared = declaration.lookingAt();
    var heads = new ArrayList<Head>();
    for (char separator : (declared ? declaration.group(1) : SEPARATORS).toCharArray()) {
      heads.add(Head.of(text, declared ? declaration.end() : from, separator));
    }
    Layout layout =
        heads.stream()
            .map(head -> find(head, name))
            .filter(found -> found != null && (declared || !found.cutsCells(text)))
            .max(
                Comparator.comparingLong((Layout found) -> found.header.number())
                    .thenComparingInt(found -> found.header.cells().size())
                    .thenComparing(found -> found.separator == ';'))
            .orElseThrow(() -> MissingColumn.problem(file.name(), name, heads));
    List<Integer> places = places(layout.header, name);
    if (places.size() > 1) {
      throw new DataProblem(
          Kind.COLUMN,
          "row "
              + layout.header.number()
              + " of "
              + file.name()
              + " has the header "
              + quoted(name)
              + " twice, in columns "
              + (places.get(0) + 1)
              + " and "
              + (places.get(1) + 1),
          "Rename one of them.");
    }
    long above =
        text.substring(0, layout.header.end()).lines().filter(line -> !line.isEmpty()).count();
    if (file.lines() - above > Limits.DATA_ROWS) {
      throw DataText.tooManyRows(file.name());
    }
    if (!declared) {
      layout.refusePairs(file.name(), text);
    }
    return layout;
  }

  /** Whole lines, enough for a title, the header and some rows. */
  private static String start(DataText file) throws IOException {
    var text = new StringBuilder();
    try (Reader in = new BufferedReader(file.open())) {
      int lines = 0;
      int previous = 0;
      for (int c = in.read(); c >= 0; previous = c, c = in.read()) {
        if (previous == '\n' || (previous == '\r' && c != '\n')) {
          if (++lines > TITLE_ROWS || text.length() > Limits.DATA_LINE) {
            break;
          }
        }
        text.append((char) c);
      }
    }
    return text.toString();
  }

  /** A title may use the name too, so the header is the last row that has it before a value. */
  private static @Nullable Layout find(Head head, String name) {
    Row header = null;
    int index = 0;
    for (Row row : head.rows()) {
      if (header != null && Figure.of(row.cell(index)) != null) {
        break;
      }
      List<Integer> places = places(row, name);
      if (!places.isEmpty()
          && (header == null
              || header.isComment()
              || (!row.isComment() && Cells.width(row.cells()) >= Cells.width(header.cells())))) {
        header = row;
        index = places.getFirst();
      }
    }
    return header == null ? null : new Layout(head.separator(), header, index, head.below(header));
  }

  /** The very spelling comes first, since t and T may be two columns. */
  private static List<Integer> places(Row row, String name) {
    String bare = Cells.stripped(name);
    String folded = Cells.folded(name);
    if (folded.isEmpty()) {
      return List.of();
    }
    List<Integer> same = places(row, i -> row.cell(i).equals(bare));
    return !same.isEmpty()
        ? same
        : places(
            row,
            i ->
                Cells.folded(row.cell(i)).equals(folded)
                    || Cells.folded(name(row, i)).equals(folded));
  }

  private static List<Integer> places(Row row, IntPredicate matches) {
    return IntStream.range(0, row.cells().size()).filter(matches).boxed().toList();
  }

  /** NumPy and gnuplot put # before the header. */
  static String name(Row header, int index) {
    return index == 0 && header.isComment()
        ? Cells.stripped(header.cell(0).substring(1))
        : header.cell(index);
  }

  String name() {
    return name(header, index);
  }

  boolean hasOneColumn() {
    return header.cells().stream().filter(cell -> !cell.isEmpty()).count() == 1
        && (sample.isEmpty()
            || (index == 0 && Cells.width(sample.getFirst().cells()) == 1)
            || sample.getFirst().cells().stream().filter(cell -> !cell.isEmpty()).count() == 1);
  }

  /** Whether the true separator is another one, as for the comma in "rain, mm;year". */
  private boolean cutsCells(String text) {
    return header.cells().size() > 1
        && !sample.isEmpty()
        && SEPARATORS
            .chars()
            .takeWhile(c -> c != separator)
            .anyMatch(c -> holds(text, header, c) && holds(text, sample.getFirst(), c));
  }

  private boolean holds(String text, Row row, int other) {
    String unquoted = QUOTED.matcher(text.substring(row.start(), row.end())).replaceAll("q");
    return Pattern.compile(Pattern.quote(String.valueOf(separator)))
        .splitAsStream(unquoted)
        .anyMatch(cell -> cell.strip().indexOf(other) >= 0);
  }

  /** With no separator in sight, 3,5 may be one number or two. Then 4, 3,05 or quotes settle it. */
  private void refusePairs(String file, String text) throws DataProblem {
    if (separator != ','
        && !sample.isEmpty()
        && sample.stream()
            .allMatch(
                row ->
                    TWO_WHOLE_NUMBERS
                        .matcher(text.substring(row.start(), row.end()).strip())
                        .matches())) {
      Row row = sample.getFirst();
      throw DataProblem.at(
          file,
          row.number(),
          "has "
              + quoted(row.cell(0))
              + ", which may be one number with a decimal comma or two cells",
          "For decimal commas, put the line sep=; first in the file. For two columns, give each a header.");
    }
  }
}

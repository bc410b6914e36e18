package org.lagoon.core.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The first rows of a file that are not empty, as one separator would cut them. */
record FirstRows(char separator, List<Row> rows) {
  private static final Pattern LINE = Pattern.compile("[^\r\n]*+(\r\n?|\n|$)");

  /**
   * A row and its place in the text.
   *
   * @param number as a spreadsheet numbers it
   */
  record Row(long number, int start, int end, List<String> cells) {
    String cell(int index) {
      return index < cells.size() ? cells.get(index) : "";
    }

    boolean isComment() {
      return cell(0).startsWith("#");
    }

    boolean hasNumber() {
      return cells.stream().anyMatch(cell -> ParsedNumber.of(cell) != null);
    }
  }

  /** Quotes are read leniently, since a title is free text. */
  static FirstRows of(String text, int from, char separator) throws IOException {
    if (separator == ColumnLayout.SPACES) {
      return spaced(text, from);
    }
    var format = CellText.format(separator).setTrailingData(true).setLenientEof(true).get();
    var records = new ArrayList<CSVRecord>();
    try (CSVParser parser = CSVParser.parse(text.substring(from), format)) {
      parser.forEach(records::add);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    var rows = new ArrayList<Row>();
    for (int i = 0; i < records.size(); i++) {
      List<String> cells = records.get(i).stream().map(CellText::stripped).toList();
      int start = from + (int) records.get(i).getCharacterPosition();
      int end =
          i + 1 < records.size()
              ? from + (int) records.get(i + 1).getCharacterPosition()
              : text.length();
      if (CellText.width(cells) > 0) {
        rows.add(new Row(i + 1, start, end, cells));
      }
    }
    return new FirstRows(separator, rows);
  }

  private static FirstRows spaced(String text, int from) {
    var rows = new ArrayList<Row>();
    Matcher line = LINE.matcher(text).region(from, text.length());
    for (int number = 1; line.find(); number++) {
      List<String> cells = WhitespaceSplitter.cut(line.group(), false);
      if (!cells.isEmpty()) {
        rows.add(new Row(number, line.start(), line.end(), cells));
      }
    }
    return new FirstRows(ColumnLayout.SPACES, rows);
  }

  /** The rows below one, without comments. */
  List<Row> below(Row header) {
    return rows.stream()
        .filter(row -> row.number > header.number && !CellText.isComment(row.cell(0)))
        .toList();
  }
}

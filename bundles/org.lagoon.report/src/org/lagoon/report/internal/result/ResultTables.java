package org.lagoon.report.internal.result;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.report.internal.csv.CsvWriter;
import org.lagoon.report.internal.csv.NumberTable;

/** A result's tables, for people and for CSV. */
public final class ResultTables {
  private static final int DIGITS = 6;

  /** A longer cell pushes its own row aside, and leaves the others narrow. */
  private static final int WIDEST = 40;

  private ResultTables() {}

  /** With every digit. */
  public static NumberTable csv(AnalysisResult.Table table) {
    return new NumberTable(
        table.columns(),
        table.rows().size(),
        (row, column) -> {
          Object cell = table.rows().get(row).get(column);
          return cell instanceof Double number
              ? number.isNaN() ? "" : Numerals.of(number)
              : CsvWriter.text(cell.toString());
        });
  }

  /** A cell for people to read: a whole number in full, and any other rounded. */
  public static String readable(Object cell) {
    if (!(cell instanceof Double number)) {
      return cell.toString();
    }
    boolean whole = number == Math.rint(number) && (Math.abs(number) < 1e15 || number.isInfinite());
    return number.isNaN() ? "" : whole ? Numerals.of(number) : Numerals.rounded(number, DIGITS);
  }

  /** The text, and then each table in aligned columns. */
  public static void print(AnalysisResult result, Writer out) throws IOException {
    String gap = "";
    for (String paragraph : result.paragraphs()) {
      out.write(gap + paragraph + "\n");
      gap = "\n";
    }
    for (AnalysisResult.Table table : result.tables()) {
      out.write(gap + (table.title().isEmpty() ? "" : table.title() + "\n"));
      gap = "\n";
      int[] widths = table.columns().stream().mapToInt(String::length).toArray();
      for (List<Object> row : table.rows()) {
        Arrays.setAll(widths, i -> Math.max(widths[i], readable(row.get(i)).length()));
      }
      out.write(line(table.columns(), widths));
      for (List<Object> row : table.rows()) {
        out.write(line(row, widths));
      }
    }
  }

  private static String line(List<?> cells, int[] widths) {
    var line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String cell = readable(cells.get(i));
      line.append("  ")
          .append(cell)
          .repeat(' ', Math.max(0, Math.min(widths[i], WIDEST) - cell.length()));
    }
    return line.toString().stripTrailing() + "\n";
  }
}

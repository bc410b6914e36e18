package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/**
 * Gives the cells of a sheet the text that they would have in a CSV file, with all their digits.
 */
final class SheetCells {
  /** Quoted text, escaped characters and colours, whose letters stand for no part of a date. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]|general|standard");

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(?:SUM|AVERAGE|MEDIAN|GEOMEAN|STDEV|VAR|MIN|MAX|COUNT)[A-Z.]{0,3}\\(([A-Z]{1,3})\\d+:\\1(\\d{1,7})\\)");

  /** The day after 9999-12-31. */
  private static final int LAST_DAY = 2_958_466;

  private final boolean uncalculated;
  private final Map<Integer, Boolean> dateFormats = new HashMap<>();

  SheetCells(boolean uncalculated) {
    this.uncalculated = uncalculated;
  }

  List<String> of(Row row) {
    var cells = new ArrayList<String>(row.getCellCount());
    for (Cell cell : row) {
      cells.add(cell == null ? "" : CellText.stripped(text(cell)));
    }
    return cells;
  }

  /** Refuses a cell of the column for what its text does not show. */
  void check(String file, long number, Row row, ColumnLayout layout) throws DataProblem {
    Cell cell = row.getOptionalCell(layout.index()).orElse(null);
    if (cell == null || cell.getFormula() == null) {
      return;
    }
    String has =
        "has the formula " + quoted("=" + cell.getFormula()) + " for " + quoted(layout.name());
    if (lacksValue(cell)) {
      throw DataProblem.at(
          file,
          number,
          has + ", but no value is saved with it",
          "Open the file in a spreadsheet, recalculate it and save it. If the formula shows nothing, fill in the value or delete the row.");
    }
    String formula = cell.getFormula().replace("$", "");
    Matcher range = AGGREGATE.matcher(formula);
    if (formula.startsWith("SUBTOTAL(")
        || (range.find()
            && range.group(1).equals(CellAddress.convertNumToColString(layout.index()))
            && (range.start() == 0 || formula.charAt(range.start() - 1) == '('))) {
      throw DataProblem.at(
          file,
          number,
          has + ", which is a total or a mean of that column rather than a measurement",
          "Delete the row. If it is a measurement, replace the formula with its value.");
    }
  }

  /** A library that cannot calculate saves a formula with no value, or with 0. */
  private boolean lacksValue(Cell cell) {
    return cell.getFormula() != null
        && (cell.getValue() == null || (uncalculated && "0".equals(cell.getRawValue())));
  }

  private String text(Cell cell) {
    @Nullable Object value = lacksValue(cell) ? null : cell.getValue();
    if (value instanceof BigDecimal) {
      double number = Double.parseDouble(cell.getRawValue());
      return isDate(cell) && number >= 0 && number < LAST_DAY
          ? date(cell, number)
          : number(cell, number);
    }
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text = value == null ? "" : value.toString();
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  /** A sheet holds doubles, and saves a typed 1.1 as 1.1000000000000001. */
  private static String number(Cell cell, double number) {
    if (number == 0 || Double.isInfinite(number)) {
      return cell.getRawValue();
    }
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    String shortest = Double.toString(number);
    // With a fourth decimal, the point of 1.234 cannot be taken to group thousands.
    return shortest.length() - shortest.indexOf('.') == 4 && !shortest.contains("E")
        ? shortest + "0"
        : shortest;
  }

  private static String date(Cell cell, double number) {
    LocalDateTime date = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
    if (number < 1) {
      return date.toLocalTime().toString();
    }
    return date.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? date.toLocalDate().toString()
        : date.toLocalDate() + " " + date.toLocalTime();
  }

  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id != null
        && dateFormats.computeIfAbsent(id, _ -> isDate(id, cell.getDataFormatString()));
  }

  /** The formats without a text are built in, and these are the dates of East Asia among them. */
  private static boolean isDate(int id, @Nullable String format) {
    if (format == null) {
      return (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    }
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    return codes.chars().anyMatch(c -> "ymdhs".indexOf(c) >= 0);
  }
}

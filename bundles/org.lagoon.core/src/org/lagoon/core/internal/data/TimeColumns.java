package org.lagoon.core.internal.data;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that tell the time, by their headers and their first cells. */
final class TimeColumns {
  enum Unit {
    YEAR("year years yr yrs yyyy yy jahr jahre annee an ano anno jaar ar aar vuosi rok год 年"),
    SEASON("season quarter qtr half semester trimester saison quartal jahreszeit"),
    MONTH("month months mon mo monat mois mes mese maand manad maned месяц 月"),
    WEEK("week weeks wk woche kw semaine semana settimana"),
    DAY("day days dd doy yday jday tag jour dia giorno dag 日"),
    HOUR("hour hours hr hh stunde heure hora uhrzeit"),
    DATE("date dates datum fecha data dato datetime timestamp yearmonth yyyymm yyyymmdd дата 日付"),
    STEP("time step timestep generation gen period census zeit temps tiempo");

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> headers;

    Unit(String headers) {
      this.headers = Set.of(headers.split(" "));
    }
  }

  /** Later columns of a wide table hardly label its rows. */
  private static final int SEARCHED = 64;

  private final ColumnLayout layout;
  private final Map<Unit, Integer> columns = new EnumMap<>(Unit.class);

  TimeColumns(ColumnLayout layout) {
    this.layout = layout;
    int[] others =
        IntStream.range(0, Math.min(SEARCHED, layout.header().cells().size()))
            .filter(column -> column != layout.index())
            .toArray();
    for (int column : others) {
      Unit unit = unit(column);
      if (unit != null) {
        columns.putIfAbsent(unit, column);
      }
    }
    if (!columns.containsKey(Unit.YEAR)) {
      Arrays.stream(others)
          .filter(this::countsYears)
          .findFirst()
          .ifPresent(column -> columns.put(Unit.YEAR, column));
    }
  }

  /** The unit that a header names, as in "Year" or "time (d)". */
  static @Nullable Unit named(String header) {
    String word = DateParser.plain(CellText.folded(header)).replaceFirst("\\s*[(\\[].*", "");
    return Arrays.stream(Unit.values())
        .filter(unit -> unit.headers.contains(word))
        .findFirst()
        .orElse(null);
  }

  /** The column, or -1. */
  int of(Unit unit) {
    return columns.getOrDefault(unit, -1);
  }

  boolean contains(int column) {
    return columns.containsValue(column);
  }

  private @Nullable Unit unit(int column) {
    Unit named = named(ColumnLayout.name(layout.header(), column));
    boolean dated = named == Unit.DATE || named == Unit.MONTH || named == Unit.STEP;
    if (mostly(column, cell -> isDate(cell) && (dated || ParsedNumber.of(cell) == null))) {
      return Unit.DATE;
    }
    if (mostly(column, cell -> DateParser.month(cell) > 0)) {
      return Unit.MONTH;
    }
    if (named == Unit.SEASON) {
      return named;
    }
    if (named == null || !mostly(column, cell -> !Double.isNaN(DateParser.number(cell)))) {
      return null;
    }
    // A spreadsheet's dates may have been saved as their numbers.
    return named == Unit.DATE ? Unit.STEP : named;
  }

  static boolean isDate(String cell) {
    return DateParser.date(cell, true) != null || DateParser.date(cell, false) != null;
  }

  /** Whatever the header: whole numbers of the size of years, which mostly move by one. */
  private boolean countsYears(int column) {
    boolean named =
        Arrays.stream(DateParser.plain(layout.header().cell(column)).split("\\P{L}+"))
            .anyMatch(word -> named(word) == Unit.YEAR);
    if (!(named || column < layout.index()) || !mostly(column, TimeColumns::isYear)) {
      return false;
    }
    double[] years =
        layout.cells(column).stream()
            .filter(TimeColumns::isYear)
            .mapToDouble(DateParser::number)
            .toArray();
    long near =
        IntStream.range(1, years.length)
            .filter(i -> Math.abs(years[i] - years[i - 1]) == 1)
            .count();
    return named || (near > 0 && 2 * near >= years.length - 1);
  }

  static boolean isYear(String cell) {
    return cell.length() == 4 && cell.matches("1\\d{3}|2[01]\\d\\d");
  }

  /** Of the cells that are not empty, at least half. */
  private boolean mostly(int column, Predicate<String> test) {
    List<String> filled = layout.cells(column).stream().filter(cell -> !cell.isEmpty()).toList();
    return !filled.isEmpty() && 2 * filled.stream().filter(test).count() >= filled.size();
  }
}

package org.lagoon.core.internal.data;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.data.TimeColumns.Unit;

/**
 * One way to read a time from some cells of a row.
 *
 * @param time a number for those cells, or NaN
 * @param period after which the times start again, as months do, or 0
 * @param counted whether steps of one are expected, unless the table shows another step twice
 */
record TimeFormat(
    List<Integer> columns, ToDoubleFunction<List<String>> time, int period, boolean counted) {
  private static final int MOST_SEASONS = 12;

  /** Every way that the table's columns allow. Of two that fit alike, the earlier is the better. */
  static List<TimeFormat> all(ColumnLayout layout, TimeColumns found) {
    var all = new ArrayList<TimeFormat>();
    int year = found.of(Unit.YEAR);
    int month = found.of(Unit.MONTH);
    int day = found.of(Unit.DAY);
    if (found.of(Unit.DATE) >= 0) {
      addDates(all, layout, found);
    }
    if (year >= 0) {
      addPartsOfYears(all, layout, found);
      all.add(counter(year, 0));
    }
    if (month >= 0 && year < 0 && day >= 0) {
      for (int length : List.of(365, 366)) {
        all.add(
            new TimeFormat(
                List.of(month, day),
                cells -> days(date(length == 365 ? 2001 : 2000, month(cells.get(0)), cells.get(1))),
                length,
                false));
      }
    }
    if (month >= 0) {
      // Months may be counted on past the end of a year.
      if (layout.cells(month).stream().anyMatch(cell -> month(cell) > 13)) {
        all.add(counter(month, 0));
      } else if (year < 0) {
        all.add(new TimeFormat(List.of(month), cells -> month(cells.getFirst()), 12, true));
      }
    }
    if (all.isEmpty()) {
      addCounters(all, layout, found);
    }
    return all;
  }

  private static void addDates(List<TimeFormat> all, ColumnLayout layout, TimeColumns found) {
    int date = found.of(Unit.DATE);
    List<Integer> clocks =
        IntStream.range(0, layout.header().cells().size())
            .filter(
                column ->
                    column == found.of(Unit.HOUR)
                        || layout.sample().getFirst().cell(column).matches("\\d\\d?(:\\d\\d){1,2}"))
            .limit(1)
            .boxed()
            .toList();
    for (boolean dayFirst : List.of(true, false)) {
      for (int clock : clocks) {
        all.add(
            new TimeFormat(
                List.of(date, clock),
                cells -> days(DateParser.date(String.join(" ", cells), dayFirst)),
                0,
                false));
      }
      addScales(all, List.of(date), cells -> DateParser.date(cells.getFirst(), dayFirst));
    }
    // 2001/02 is a winter, if 2002/03 follows.
    if (layout.cells(date).stream().allMatch(cell -> cell.matches("\\d{4}\\D+\\d*"))) {
      all.add(counter(date, 0));
    }
  }

  /** A yearly census need not be taken on the same day, nor a daily one at the same hour. */
  private static void addScales(
      List<TimeFormat> all,
      List<Integer> columns,
      Function<List<String>, @Nullable LocalDateTime> read) {
    List<ToDoubleFunction<LocalDateTime>> scales =
        List.of(
            LocalDateTime::getYear,
            date -> 12.0 * date.getYear() + date.getMonthValue(),
            date -> Math.floor(days(date)),
            TimeFormat::days);
    for (ToDoubleFunction<LocalDateTime> scale : scales) {
      all.add(
          new TimeFormat(
              columns,
              cells -> {
                LocalDateTime date = read.apply(cells);
                return date == null ? Double.NaN : scale.applyAsDouble(date);
              },
              0,
              false));
    }
  }

  private static void addPartsOfYears(
      List<TimeFormat> all, ColumnLayout layout, TimeColumns found) {
    int year = found.of(Unit.YEAR);
    int month = found.of(Unit.MONTH);
    int day = found.of(Unit.DAY);
    int hour = found.of(Unit.HOUR);
    if (month >= 0 && day >= 0) {
      Function<List<String>, @Nullable LocalDateTime> date =
          cells -> date(DateParser.number(cells.get(0)), month(cells.get(1)), cells.get(2));
      if (hour >= 0) {
        all.add(
            new TimeFormat(
                List.of(year, month, day, hour),
                cells -> 24 * days(date.apply(cells)) + DateParser.number(cells.get(3)),
                0,
                true));
      }
      all.add(
          new TimeFormat(List.of(year, month, day), cells -> days(date.apply(cells)), 0, false));
    }
    if (month >= 0) {
      all.add(withinYear(year, month, 12, TimeFormat::month));
    }
    if (day >= 0) {
      all.add(
          new TimeFormat(
              List.of(year, day),
              cells ->
                  days(date(DateParser.number(cells.get(0)), 1, "1"))
                      + DateParser.number(cells.get(1)),
              0,
              false));
    }
    int week = found.of(Unit.WEEK);
    if (week >= 0) {
      all.add(withinYear(year, week, 52, DateParser::number));
      all.add(new TimeFormat(List.of(year, week), TimeFormat::isoWeek, 0, true));
    }
    int season = found.of(Unit.SEASON) >= 0 ? found.of(Unit.SEASON) : found.of(Unit.STEP);
    List<String> seasons =
        season < 0 ? List.of() : layout.cells(season).stream().distinct().toList();
    int count = seasons.size();
    // The series may start in any of its seasons.
    for (int first = 0; count <= MOST_SEASONS && first < count; first++) {
      int shift = first;
      all.add(
          withinYear(
              year,
              season,
              count,
              cell ->
                  seasons.contains(cell) ? (seasons.indexOf(cell) + shift) % count : Double.NaN));
    }
  }

  /** A day or a time may be a measurement too, so only one to the left of the values counts. */
  private static void addCounters(List<TimeFormat> all, ColumnLayout layout, TimeColumns found) {
    int[] columns =
        Stream.of(Unit.WEEK, Unit.DAY, Unit.HOUR, Unit.STEP)
            .mapToInt(found::of)
            .filter(column -> column >= 0 && column < layout.index())
            .toArray();
    for (int column : columns) {
      all.add(counter(column, 0));
    }
    for (int column : columns) {
      List<Integer> periods =
          column == found.of(Unit.WEEK)
              ? List.of(52)
              : column == found.of(Unit.DAY)
                  ? List.of(365)
                  : column == found.of(Unit.HOUR) ? List.of(24) : List.of();
      periods.forEach(period -> all.add(counter(column, period)));
    }
  }

  private static TimeFormat counter(int column, int period) {
    return new TimeFormat(
        List.of(column), cells -> DateParser.number(cells.getFirst()), period, true);
  }

  private static TimeFormat withinYear(
      int year, int column, int parts, ToDoubleFunction<String> part) {
    return new TimeFormat(
        List.of(year, column),
        cells -> parts * DateParser.number(cells.get(0)) + part.applyAsDouble(cells.get(1)),
        0,
        true);
  }

  private static double month(String cell) {
    int named = DateParser.month(cell);
    return named > 0 ? named : DateParser.number(cell);
  }

  private static double isoWeek(List<String> cells) {
    LocalDateTime first = date(DateParser.number(cells.get(0)), 1, "4");
    return first == null
        ? Double.NaN
        : (days(first) - first.getDayOfWeek().getValue() + 4) / 7 + DateParser.number(cells.get(1));
  }

  private static @Nullable LocalDateTime date(double year, double month, String day) {
    try {
      return Double.isNaN(year)
          ? null
          : LocalDate.of((int) year, (int) month, (int) DateParser.number(day)).atStartOfDay();
    } catch (DateTimeException _) {
      return null;
    }
  }

  private static double days(@Nullable LocalDateTime date) {
    return date == null ? Double.NaN : date.toEpochSecond(ZoneOffset.UTC) / 86_400.0;
  }
}

package org.lagoon.core.internal.data;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Years, months and dates as cells spell them. */
final class DateParser {
  /** Spelled out, since an archive's Java has no data for other languages than English. */
  private static final List<String> MONTH_NAMES =
      List.of(
          "january januar janner janvier enero gennaio janeiro januari",
          "february februar fevrier febrero febbraio fevereiro februari",
          "march marz mrz mars marzo marco maart mrt marts",
          "april avril abril aprile",
          "may mai mayo maggio maio mei maj",
          "june juni juin junio giugno junho",
          "july juli juillet julio luglio julho",
          "august aout agosto augustus augusti",
          "september septembre septiembre settembre setembro",
          "october oktober octobre octubre ottobre outubro",
          "november novembre noviembre novembro",
          "december dezember decembre diciembre dicembre dezembro desember");

  private static final Map<String, Integer> MONTHS = abbreviations();
  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day|\\.)?");
  private static final Pattern SEASON =
      Pattern.compile("(?i)spring|summer|autumn|fall|winter|q[1-4]");
  private static final Pattern MARKED_NUMBER = Pattern.compile("(\\d{1,9})(?![\\ds]).*");
  private static final Pattern YEARS =
      Pattern.compile("(\\d{4})\\s*+(?:[-–—/]|\\.\\.|to|bis)\\s*+(\\d{4}|\\d\\d)\\D*+");
  private static final Set<String> FILLERS =
      Set.of("t", "z", "m", "am", "utc", "gmt", "st", "nd", "rd", "th", "de", "年", "月", "日");
  private static final int LONGEST = 40;

  private DateParser() {}

  private static Map<String, Integer> abbreviations() {
    var months = new HashMap<String, Integer>();
    for (int month = 1; month <= 12; month++) {
      for (String name : MONTH_NAMES.get(month - 1).split(" ", -1)) {
        for (int length = 3; length <= name.length(); length++) {
          months.putIfAbsent(name.substring(0, length), month);
        }
      }
    }
    return months;
  }

  /** In lower case, and without accents. */
  static String plain(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return lower.chars().allMatch(c -> c < 128)
        ? lower
        : Normalizer.normalize(lower, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
  }

  /** From 1 to 12 for a month's name, and otherwise 0. */
  static int month(String cell) {
    return MONTHS.getOrDefault(
        plain(cell.endsWith(".") ? cell.substring(0, cell.length() - 1) : cell), 0);
  }

  /** Whether the cell names a month, a day of the week or a season. */
  static boolean isName(String cell) {
    return month(cell) > 0 || WEEKDAY.matcher(cell).matches() || SEASON.matcher(cell).matches();
  }

  /** A year or a count, as in 1990, 1990.25, 1990/91 or 1990*. Otherwise NaN. */
  static double number(String cell) {
    ParsedNumber figure = ParsedNumber.of(cell);
    if (figure != null) {
      // A spreadsheet may show a year as 1,990.
      boolean year = figure.doubtful() && cell.matches("1.[89]..|2.0..");
      return Double.parseDouble(year ? figure.decimal().replace(".", "") : figure.decimal());
    }
    Matcher marked = MARKED_NUMBER.matcher(cell);
    return marked.matches() && !isSpan(cell) ? Double.parseDouble(marked.group(1)) : Double.NaN;
  }

  /** Whether the cell is like 1990-1992, and so longer than a winter. */
  static boolean isSpan(String cell) {
    // Spares the pattern for 2020-01-31.
    if (cell.length() < 7 || (cell.length() >= 10 && cell.charAt(7) == '-')) {
      return false;
    }
    Matcher years = YEARS.matcher(cell);
    if (!years.matches()) {
      return false;
    }
    int last = Integer.parseInt(years.group(2));
    return last > 12 && Math.floorMod(last - Integer.parseInt(years.group(1)), 100) > 1;
  }

  /** A date, perhaps with a time, or the start of a month, a quarter or a week. Otherwise null. */
  static @Nullable LocalDateTime date(String cell, boolean dayFirst) {
    var parts = new Parts();
    try {
      return cell.length() <= LONGEST && parts.cut(cell) ? parts.date(dayFirst) : null;
    } catch (DateTimeException _) {
      return null;
    }
  }

  /** The numbers and words of one cell. */
  private static final class Parts {
    private final int[] numbers = new int[LONGEST];
    private final int[] digits = new int[LONGEST];
    private int count;
    private int month;
    private int beforeMonth;
    private String unit = "";

    boolean cut(String cell) {
      int start = 0;
      while (start < cell.length()) {
        boolean number = ParsedNumber.areDigits(cell, start, start + 1);
        boolean word = Character.isLetter(cell.charAt(start));
        int end = start + 1;
        while (end < cell.length()
            && (number
                ? ParsedNumber.areDigits(cell, end, end + 1)
                : word && Character.isLetter(cell.charAt(end)))) {
          end++;
        }
        if (number && end - start <= 9) {
          digits[count] = end - start;
          numbers[count++] = Integer.parseInt(cell, start, end, 10);
        } else if (number || (word && !takeWord(plain(cell.substring(start, end))))) {
          return false;
        }
        start = end;
      }
      return count > 0;
    }

    private boolean takeWord(String word) {
      if (MONTHS.containsKey(word) && month == 0) {
        month = month(word);
        beforeMonth = count;
        return true;
      }
      if (word.equals("q") || word.equals("w") || word.equals("pm")) {
        unit = word;
        return true;
      }
      unit = word.equals("am") ? word : unit;
      return FILLERS.contains(word) || WEEKDAY.matcher(word).matches();
    }

    @Nullable LocalDateTime date(boolean dayFirst) {
      boolean yearFirst = digits[0] == 4;
      if (month > 0) {
        if (count == 1) {
          return yearFirst || (digits[0] == 2 && beforeMonth == 0)
              ? at(year(0), month, 1, 1)
              : null;
        }
        return at(year(yearFirst ? 0 : 1), month, numbers[yearFirst ? 1 : 0], 2);
      }
      if (digits[0] == 8) {
        return at(numbers[0] / 10_000, numbers[0] / 100 % 100, numbers[0] % 100, 1);
      }
      if (count == 1) {
        return digits[0] == 6 ? at(numbers[0] / 100, numbers[0] % 100, 1, 1) : null;
      }
      if (count == 2) {
        return yearFirst != (digits[1] == 4)
            ? partOfYear(numbers[yearFirst ? 0 : 1], numbers[yearFirst ? 1 : 0])
            : null;
      }
      return yearFirst
          ? at(numbers[0], numbers[1], numbers[2], 3)
          : at(year(2), numbers[dayFirst ? 1 : 0], numbers[dayFirst ? 0 : 1], 3);
    }

    private LocalDateTime partOfYear(int year, int part) {
      return unit.equals("w")
          ? LocalDate.of(year, 1, 4)
              .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, part)
              .with(DayOfWeek.MONDAY)
              .atStartOfDay()
          : at(year, unit.equals("q") ? 3 * part - 2 : part, 1, 2);
    }

    private int year(int place) {
      return numbers[place] + (digits[place] > 2 ? 0 : numbers[place] < 50 ? 2000 : 1900);
    }

    /** The numbers from {@code clock} on are the hour, the minute and the second. */
    private LocalDateTime at(int year, int monthOfYear, int day, int clock) {
      int hour =
          unit.endsWith("m") ? numbers[clock] % 12 + (unit.equals("pm") ? 12 : 0) : numbers[clock];
      return LocalDateTime.of(year, monthOfYear, day, 0, numbers[clock + 1], numbers[clock + 2])
          .plusHours(hour);
    }
  }
}

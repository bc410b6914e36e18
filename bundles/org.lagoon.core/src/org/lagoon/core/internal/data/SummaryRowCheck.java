package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Code;

/** Checks the labels of a column's rows for one that is no measurement, such as a total. */
final class SummaryRowCheck {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iU)((grand|sub|annual|yearly|overall)[ -]?)?(totals?|sum|mean|average|avg|median|summe|gesamt\\w*|insgesamt|mittel(wert)?|totale|totaal|somme|moyenne|suma|soma|promedio|σ)\\b.*");

  private static final Pattern SPREAD =
      Pattern.compile(
          "(?iU)(s\\.?[de]\\.?m?|std?\\W*(dev|err)\\w*|std|standard[ _]?\\w+|var(iance)?|cv)[.:]?");
  private static final Pattern EXTREME = Pattern.compile("(?i)(min(imum)?|max(imum)?|range)[.:]?");
  private static final Pattern COUNT = Pattern.compile("(?i)(count|n)[.:]?");

  /** Words that may also name a site or a treatment, and so prove nothing alone. */
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?iU)(.*\\W(total|sum|mean|average|avg)|annual\\b.*|ann|year(ly)?|yr|all\\b.*|overall|jahr|année|anual"
              + "|m[eé]dia|durchschnitt|gemiddeld\\w*|ø|⌀|∑|合计|合計|平均|итого|всего)[.:]?|"
              + String.join("|", SPREAD.pattern(), EXTREME.pattern(), COUNT.pattern()));

  /** So many columns may hold labels, besides those of the time. */
  private static final int WATCHED = 6;

  /** With fewer, an honest last value is too often the sum of the others. */
  private static final int UNLABELLED_SUM = 6;

  /** A smaller whole sum may well be the last of some sparse counts. */
  private static final int CHANCE_SUM = 20;

  /** What a label is like. */
  private enum Shape {
    EMPTY,
    /** A number, a date, or the name of a month or the like. */
    TIME,
    /** Several years, as in 1990-1992. */
    SPAN,
    OTHER;

    static Shape of(String label) {
      if (label.isEmpty()) {
        return EMPTY;
      }
      if (ParsedNumber.areDigits(label, 0, label.length())) {
        return TIME;
      }
      if (DateParser.isSpan(label)) {
        return SPAN;
      }
      return !mayBeWord(label)
              || TimeColumns.isDate(label)
              || DateParser.isName(label)
              || !Double.isNaN(DateParser.number(label))
          ? TIME
          : OTHER;
    }
  }

  private record Suspect(long row, String label) {}

  private final String file;
  private final int index;

  /** The first column with labels, or -1. */
  private final int first;

  /** The columns whose labels are times, and the other columns of words. */
  private final int[] timed;

  private final int[] worded;

  /** A column of row numbers without a header, which count a summary too, or -1. */
  private final int counter;

  private final RunningStatistics totals = new RunningStatistics();
  private final RunningStatistics belowFirst = new RunningStatistics();
  private List<String> previous = List.of();
  private boolean numbered = true;
  private boolean summaries;
  private boolean unlabelled;
  private long hashedRow;
  private @Nullable Suspect last;
  private long chanceRow;
  private @Nullable Suspect top;
  private @Nullable ParsedNumber topFigure;

  SummaryRowCheck(String file, ColumnLayout layout, TimeColumns times) {
    this.file = file;
    index = layout.index();
    int[] others =
        IntStream.range(0, layout.header().cells().size())
            .filter(column -> column != index && (column < WATCHED || times.contains(column)))
            .filter(column -> layout.cells(column).stream().anyMatch(cell -> !cell.isEmpty()))
            .toArray();
    first = others.length == 0 ? -1 : others[0];
    counter =
        first >= 0 && layout.header().cell(first).isEmpty() && !times.contains(first) ? first : -1;
    timed =
        IntStream.of(others)
            .filter(column -> times.contains(column) || (column == first && first < index))
            .filter(column -> holdsTimes(layout.cells(column)))
            .toArray();
    worded =
        IntStream.of(others)
            .filter(column -> IntStream.of(timed).noneMatch(other -> other == column))
            .toArray();
  }

  private static boolean holdsTimes(List<String> labels) {
    long times = labels.stream().filter(label -> Shape.of(label) == Shape.TIME).count();
    long others =
        labels.stream()
            .filter(
                label -> !label.isEmpty() && Shape.of(label) != Shape.TIME && !namesSummary(label))
            .count();
    return times > 1 && times >= 2 * others;
  }

  private static boolean namesSummary(String label) {
    return mayBeWord(label)
        && label.length() < 100
        && (SUMMARY.matcher(label).matches() || STATISTIC.matcher(label).matches());
  }

  private static boolean mayBeWord(String label) {
    return !label.isEmpty()
        && !(Character.isDigit(label.charAt(0))
            && Character.isDigit(label.charAt(label.length() - 1)));
  }

  void see(long row, List<String> cells, ParsedNumber figure, double value) throws DataProblem {
    String label = CellText.at(cells, first);
    checkHash(row, CellText.at(cells, 0));
    boolean inTime = false;
    Suspect suspect = null;
    for (int column : timed) {
      String time = CellText.at(cells, column);
      Shape shape = Shape.of(time);
      inTime |= shape == Shape.TIME && column != counter;
      if (shape == Shape.SPAN || (shape == Shape.OTHER && namesSummary(time))) {
        throw total(new Suspect(row, time));
      }
      // Where a year stands only beside its first row, a missing one says nothing.
      if ((shape == Shape.OTHER || (shape == Shape.EMPTY && !unlabelled))
          && totals.isSumOrMean(figure)) {
        suspect = new Suspect(row, time);
      }
      unlabelled |= shape == Shape.EMPTY;
    }
    boolean summary = mayBeWord(label) && SUMMARY.matcher(label).matches() && !isSummer(label);
    suspect = suspect != null ? suspect : byWords(row, cells, figure, inTime);
    boolean hasDigit = label.chars().anyMatch(Character::isDigit);
    boolean afterNumbers = first >= 0 && first < index && numbered && totals.count() > 1;
    if (summary && (afterNumbers || (!summaries && totals.isSum(figure)))) {
      throw total(new Suspect(row, label));
    }
    boolean addsUp =
        totals.isExactSum(value)
            && ((first >= 0 && first < index)
                ? totals.nonZero() > 2 || afterNumbers
                : totals.nonZero() >= UNLABELLED_SUM
                    && label.isEmpty()
                    && totals.isFarAboveAll(value));
    boolean byChance =
        addsUp && !(first >= 0 && first < index) && value < CHANCE_SUM && value == Math.rint(value);
    chanceRow = byChance ? row : 0;
    addsUp &= !byChance;
    boolean odd =
        summary
            ? totals.count() > 0 && !summaries
            : !hasDigit && !inTime && (addsUp || (afterNumbers && !label.isEmpty()));
    suspect = suspect == null && odd ? new Suspect(row, label) : suspect;
    // Several summaries may end a table, and the first is the one to name.
    boolean goesOn =
        summary || (last != null && !inTime && (label.isEmpty() || namesSummary(label)));
    last = goesOn && last != null ? last : suspect;
    summaries |= summary;
    numbered &= hasDigit;
    if (totals.count() > 0) {
      belowFirst.add(value);
      top = top != null && top.label.equals(label) ? null : top;
    } else if (namesSummary(label)) {
      top = new Suspect(row, label);
      topFigure = figure;
    }
    totals.add(value);
    previous = cells;
  }

  private boolean isSummer(String label) {
    return label.equalsIgnoreCase("sum")
        && CellText.folded(CellText.at(previous, first)).startsWith("spr");
  }

  /** A word such as SD marks a summary if the value bears it out, or if the row has no time. */
  private @Nullable Suspect byWords(
      long row, List<String> cells, ParsedNumber figure, boolean inTime) {
    for (int column : worded) {
      String word = CellText.at(cells, column);
      if ((!inTime || (column < index && totals.isSum(figure)))
          && namesSummary(word)
          && !word.equals(CellText.at(previous, column))
          && !isSummer(word)
          && (inTime
              || IntStream.of(timed).anyMatch(time -> time != counter)
              || bearsOut(word, figure))) {
        return new Suspect(row, word);
      }
    }
    return null;
  }

  private boolean bearsOut(String word, ParsedNumber figure) {
    if (SPREAD.matcher(word).matches()) {
      return totals.isSpread(figure);
    }
    if (EXTREME.matcher(word).matches()) {
      return totals.isExtreme(figure);
    }
    return COUNT.matcher(word).matches() ? totals.isCount(figure) : totals.isSumOrMean(figure);
  }

  private void checkHash(long row, String firstCell) throws DataProblem {
    boolean hashed = index > 0 && firstCell.startsWith("#");
    if (totals.count() == 0) {
      hashedRow = hashed ? row : 0;
    } else if (hashed != hashedRow > 0) {
      throw DataProblem.at(
          file,
          hashed ? row : hashedRow,
          "starts with #, so it may be a comment or a measurement",
          "Delete the row, or its #.");
    }
  }

  /** Refuses a first or last row that is unlike the others. */
  void end() throws DataProblem {
    if (top != null && topFigure != null && belowFirst.isSumOrMean(topFigure)) {
      throw total(top);
    }
    if (hashedRow == 0 && last != null) {
      throw total(last);
    }
  }

  /** For a last row that may be a total, but may as well be a measurement. */
  Optional<DataWarning> warning() {
    return chanceRow == 0
        ? Optional.empty()
        : Optional.of(
            new DataWarning(
                Code.DATA_POSSIBLE_TOTAL,
                "row "
                    + chanceRow
                    + " of "
                    + file
                    + " is the sum of the rows above it, so it may be a total",
                "It is read as a measurement. Delete the row if it is a total."));
  }

  private DataProblem total(Suspect at) {
    return DataProblem.at(
        file,
        at.row,
        (at.label.isEmpty() ? "has no label" : "is labelled " + quoted(at.label))
            + ", and looks like a total or a mean rather than a measurement",
        "Delete the row. If it is a measurement, label it with a number or a date.");
  }
}

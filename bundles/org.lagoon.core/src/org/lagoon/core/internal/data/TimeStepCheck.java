package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.data.FirstRows.Row;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.number.Numerals;

/** Checks that a table's years or dates advance by equal steps, as the model takes them to. */
final class TimeStepCheck {
  /** Of a step, for times with decimals, such as 1990.08 and 1990.17. */
  private static final double TOLERANCE = 0.2;

  private enum Fault {
    SKIP("skips ahead", 2, "Add the rows that are missing."),
    SHORT_STEP("takes a shorter step than usual", 2, "Keep rows that are equally far apart."),
    BACKWARD("runs backward", 4, "Sort the rows, with the earliest first."),
    REPEAT("repeats", 4, "Keep one row for each time, such as those of one site."),
    UNREADABLE("breaks off", 5, "Give the row its time, or delete it if it is no measurement.");

    private final String verb;

    /** How strongly it speaks against a timeline. */
    private final int weight;

    private final String advice;

    Fault(String verb, int weight, String advice) {
      this.verb = verb;
      this.weight = weight;
      this.advice = advice;
    }
  }

  private final String file;
  private final ColumnLayout layout;
  private final TimeFormat timeline;
  private final double step;
  private List<String> previousCells = List.of();
  private double previous = Double.NaN;
  private long previousRow;
  private int unreadable;
  private long faults;
  private long weight;
  private @Nullable DataWarning first;

  private TimeStepCheck(String file, ColumnLayout layout, TimeFormat timeline, double step) {
    this.file = file;
    this.layout = layout;
    this.timeline = timeline;
    this.step = step;
  }

  /** Follows the timeline that fits the first rows best, if the table has any. */
  static Optional<TimeStepCheck> of(String file, ColumnLayout layout, TimeColumns columns) {
    return TimeFormat.all(layout, columns).stream()
        .map(timeline -> trial(file, layout, timeline))
        .min(Comparator.comparingLong(trial -> trial.weight))
        .map(best -> new TimeStepCheck(file, layout, best.timeline, best.step));
  }

  private static TimeStepCheck trial(String file, ColumnLayout layout, TimeFormat timeline) {
    var trial = new TimeStepCheck(file, layout, timeline, usualStep(layout, timeline));
    layout.sample().forEach(row -> trial.see(row.number(), row.cells(), 0));
    return trial;
  }

  private static double usualStep(ColumnLayout layout, TimeFormat timeline) {
    DoubleStream.Builder all = DoubleStream.builder();
    List<String> before = List.of();
    double last = Double.NaN;
    for (Row row : layout.sample()) {
      before = timeCells(timeline, row.cells(), before);
      double time = timeline.time().applyAsDouble(before);
      all.add(difference(timeline, last, time));
      last = time;
    }
    double[] steps = all.build().filter(step -> step > 0).sorted().toArray();
    double median = steps.length == 0 ? 1 : steps[(steps.length - 1) / 2];
    boolean once = Arrays.stream(steps).filter(step -> step == median).count() < 2;
    return timeline.counted() && once && median == Math.rint(median) ? 1 : median;
  }

  /** A year may be written only beside its first month, as in a merged cell. */
  private static List<String> timeCells(
      TimeFormat timeline, List<String> row, List<String> before) {
    int size = timeline.columns().size();
    var cells = new ArrayList<String>(size);
    for (int i = 0; i < size; i++) {
      String cell = CellText.at(row, timeline.columns().get(i));
      cells.add(cell.isEmpty() && i + 1 < size && !before.isEmpty() ? before.get(i) : cell);
    }
    return cells;
  }

  private static double difference(TimeFormat timeline, double from, double to) {
    double change = to - from;
    int period = timeline.period();
    return period == 0 ? change : change - period * Math.ceil(change / period - 0.75);
  }

  /** Takes a row with a value, below so many empty rows. */
  void see(long row, List<String> all, long emptyRows) {
    List<String> cells = timeCells(timeline, all, previousCells);
    double time = timeline.time().applyAsDouble(cells);
    if (Double.isNaN(time)) {
      unreadable++;
      note(Fault.UNREADABLE, row, cells, 0);
      return;
    }
    double change = difference(timeline, previous, time);
    double expected = step * (1 + unreadable);
    double slack = change == Math.rint(change) && step == Math.rint(step) ? 0 : TOLERANCE * step;
    if (change <= 0) {
      note(change == 0 ? Fault.REPEAT : Fault.BACKWARD, row, cells, 0);
      // Such as two days of one month, which a finer timeline tells apart.
      weight += change == 0 && !cells.equals(previousCells) ? 2 : 0;
    } else if (change > expected + slack) {
      note(Fault.SKIP, row, cells, emptyRows);
    } else if (change < step - slack) {
      note(Fault.SHORT_STEP, row, cells, 0);
    } else if (emptyRows > 0 && timeline.counted() && change == emptyRows + 1) {
      note(Fault.SKIP, row, cells, emptyRows);
    }
    previous = time;
    previousCells = cells;
    previousRow = row;
    unreadable = 0;
  }

  private void note(Fault fault, long row, List<String> cells, long emptyRows) {
    weight += fault.weight;
    if (faults++ > 0) {
      return;
    }
    String written = String.join(" ", cells).strip();
    String names =
        timeline.columns().stream()
            .map(column -> ColumnLayout.name(layout.header(), column))
            .collect(Collectors.joining(" "))
            .strip();
    String message =
        "row "
            + row
            + " of "
            + file
            + " has "
            + (written.isEmpty() ? "no time" : quoted(written))
            + (previousRow == 0 ? "" : " after " + quoted(String.join(" ", previousCells)))
            + (emptyRows > 0 ? " and the empty row " + (row - 1) : "")
            + ", so "
            + (names.isEmpty() ? "the time" : quoted(names))
            + " "
            + fault.verb;
    first = new DataWarning(Code.DATA_ORDER, message, fault.advice);
  }

  Optional<DataWarning> warning() {
    String more =
        faults == 2
            ? " One later row is out of step too."
            : " " + Numerals.grouped(faults - 1) + " later rows are out of step too.";
    return Optional.ofNullable(first)
        .map(
            warning ->
                new DataWarning(
                    warning.code(),
                    warning.message(),
                    "Each row is read as one step of time. "
                        + warning.hint()
                        + (faults > 1 ? more : "")));
  }
}

package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.number.Numerals;

/** Watches a column for a number such as -999, which may stand for a missing value. */
final class MissingValueCheck {
  /** Repeated digits, and the ends of the ranges of 16 and 32 bits. */
  private static final Pattern CODE =
      Pattern.compile(
          "-(9\\.?9*|9+\\.9+|888+|777+|6999|3276[78]|214748364[78])|99+(\\.9+)?|32767|65535");

  /** The least of the huge numbers that fill gridded data. */
  private static final double FILL = 1e20;

  private record Occurrence(long row, String cell, long count) {}

  private final String file;
  private final String name;
  private final Map<Double, Occurrence> codes = new LinkedHashMap<>();
  private double lowest;
  private double highest;

  MissingValueCheck(String file, String name) {
    this.file = file;
    this.name = name;
  }

  void see(long row, String cell, double value) {
    if (isCode(value) && (codes.size() < 100 || codes.containsKey(value))) {
      codes.merge(
          value,
          new Occurrence(row, cell, 1),
          (first, _) -> new Occurrence(first.row, first.cell, first.count + 1));
    } else {
      lowest = Math.min(lowest, value);
      highest = Math.max(highest, value);
    }
  }

  private boolean isCode(double value) {
    // A value within the range so far can be no outlier.
    if (value >= lowest && value <= highest) {
      return false;
    }
    double size = Math.abs(value);
    if (size >= FILL) {
      return size == FILL
          || size == 1e30
          || size == 1e36
          || near(size, 9.969e36)
          || near(size, 3.4e38);
    }
    return size >= 9
        && CODE.matcher(
                value == (long) value ? Long.toString((long) value) : Double.toString(value))
            .matches();
  }

  private static boolean near(double size, double fill) {
    return Math.abs(size / fill - 1) < 0.001;
  }

  /** The shorter a code, the further it must lie from the other values. */
  private boolean standsOut(double code) {
    if (code < 0) {
      return code > -10 ? lowest == 0 && highest > 0 : lowest > code * (code > -100 ? 0.5 : 0.8);
    }
    return highest < code * (code < 100 ? 0.15 : code < 1000 ? 0.4 : 0.8);
  }

  Optional<DataWarning> warning() {
    return codes.entrySet().stream()
        .filter(code -> standsOut(code.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .map(
            at ->
                new DataWarning(
                    Code.DATA_MISSING_CODE,
                    "row "
                        + at.row
                        + " of "
                        + file
                        + " has "
                        + quoted(at.cell)
                        + " for "
                        + quoted(name)
                        + ", which looks like a code for a missing value",
                    "It is read as a number"
                        + (at.count > 1 ? ", in " + Numerals.grouped(at.count) + " rows" : "")
                        + ". If the value is missing, fill it in."));
  }
}

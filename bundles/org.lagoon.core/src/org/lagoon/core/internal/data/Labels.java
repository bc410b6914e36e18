package org.lagoon.core.internal.data;

import static org.lagoon.core.internal.data.DataProblem.quoted;

import java.util.List;
import java.util.regex.Pattern;

/** Watches the labels of a column's rows for one that is no measurement, such as a total. */
final class Labels {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?iU)((grand|sub|annual|yearly|overall)[ -]?)?(totals?|sum|mean|average|avg|median|summe|gesamt\\w*|insgesamt|mittel(wert)?|totale|totaal|somme|moyenne|suma|soma|promedio|σ)\\b.*");

  private final String file;
  private final int index;
  private int count;
  private int nonZero;
  private double sum;
  private boolean numbered = true;
  private boolean hashed;
  private boolean summaries;
  private String suspect = "";
  private long suspectRow;

  Labels(String file, int index) {
    this.file = file;
    this.index = index;
  }

  void see(long row, List<String> cells, double value) throws DataProblem {
    int place = index == 0 ? 1 : 0;
    String label = place < cells.size() ? Cells.stripped(cells.get(place)) : "";
    if (index > 0 && count > 0 && hashed != label.startsWith("#")) {
      throw DataProblem.at(
          file,
          hashed ? suspectRow : row,
          "starts with #, so it may be a comment or a measurement",
          "Delete the row, or its #.");
    }
    if (count == 0 && index > 0 && label.startsWith("#")) {
      hashed = true;
      suspectRow = row;
    }
    boolean hasDigit = label.chars().anyMatch(Character::isDigit);
    boolean summary =
        !label.isEmpty() && Character.isLetter(label.charAt(0)) && SUMMARY.matcher(label).matches();
    boolean afterNumbers = index > 0 && numbered && count > 1;
    if (summary && afterNumbers) {
      throw total(row, label);
    }
    boolean addsUp =
        index > 0 && (nonZero > 2 || afterNumbers) && Math.abs(value - sum) <= 1e-9 * Math.abs(sum);
    if (!hashed) {
      boolean odd =
          summary
              ? count > 0 && !summaries
              : !hasDigit && (addsUp || (afterNumbers && !label.isEmpty()));
      // Several summaries may end a table, and the first is the one to name.
      if (odd) {
        suspectRow = row;
        suspect = label;
      } else if (!summary) {
        suspectRow = 0;
      }
    }
    summaries |= summary;
    numbered &= hasDigit;
    nonZero += value == 0 ? 0 : 1;
    sum += value;
    count++;
  }

  /** Refuses a last row that is unlike the others. */
  void end() throws DataProblem {
    if (!hashed && suspectRow > 0) {
      throw total(suspectRow, suspect);
    }
  }

  private DataProblem total(long row, String label) {
    return DataProblem.at(
        file,
        row,
        (label.isEmpty() ? "has no label" : "is labelled " + quoted(label))
            + ", and looks like a total or a mean rather than a measurement",
        "Delete the row. If it is a measurement, label it with a number or a date.");
  }
}

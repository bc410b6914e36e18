package org.lagoon.core.internal.data;

import java.math.BigDecimal;
import java.util.Optional;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Rational;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;

/**
 * A measured coefficient: a column of a data file, as a sequence from position 0.
 *
 * @param file the path as the model writes it
 * @param sheet if the model names one
 * @param header the column's name as the model writes it
 */
public record MeasuredSeries(
    String name,
    String file,
    Optional<String> sheet,
    String header,
    boolean periodic,
    DataColumn column) {
  public int size() {
    return column.size();
  }

  /** The row that a position picks, or -1. */
  public int row(double position) {
    long whole = (long) position;
    if (whole != position || Math.abs(position) >= 0x1p53) {
      return -1;
    }
    return periodic
        ? Math.floorMod(whole, size())
        : whole >= 0 && whole < size() ? (int) whole : -1;
  }

  /** The exact value, which is undefined unless the position picks a row. */
  public Real at(Real position) {
    Real whole = position.floor();
    if (!whole.isWhole() || position.minus(whole).signum() != 0) {
      return Wide.UNDEFINED;
    }
    int row = row((periodic ? whole.mod(Real.whole(size())) : whole).toDouble());
    return row < 0 ? Wide.UNDEFINED : column.exact(row);
  }

  /** Encloses the values at the whole numbers among these positions. */
  public Interval over(Interval positions) {
    double first = Math.ceil(positions.low());
    int only = first == Math.floor(positions.high()) ? row(first) : -1;
    return only >= 0
        ? enclosure(only)
        : enclosure(column.lowestRow()).hull(enclosure(column.highestRow()));
  }

  private Interval enclosure(int row) {
    return Rational.of(new BigDecimal(column.numeral(row))).enclosure();
  }

  /** Whether every value is a whole number. */
  public boolean isWhole() {
    return column.isWhole();
  }
}

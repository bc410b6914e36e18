package org.lagoon.report.internal.diagram;

import org.lagoon.analysis.internal.sweep.AxisValues;
import org.lagoon.core.internal.system.SweepAxis;
import org.lagoon.report.internal.plot.Axis;
import org.lagoon.report.internal.plot.AxisRange;

/** The cells of a picture along a varied name. Each shows one point, so some may be left out. */
final class CellAxis {
  private final SweepAxis varied;
  private final AxisValues positions;
  private final int cells;
  private final double from;

  /** From one cell to the next, which is negative if the values fall. */
  private final double spacing;

  CellAxis(SweepAxis varied, int most) {
    this.varied = varied;
    this.positions = new AxisValues(varied);
    this.from = varied.from().toDouble();
    double to = varied.to().toDouble();
    this.cells = from == to ? 1 : Math.min(varied.count(), most);
    this.spacing =
        cells > 1 ? to / (cells - 1) - from / (cells - 1) : from == 0 ? 1 : Math.abs(from) / 10;
  }

  int cells() {
    return cells;
  }

  double width() {
    return Math.abs(spacing);
  }

  boolean falls() {
    return spacing < 0;
  }

  private int index(int cell) {
    return cells == 1 ? 0 : (int) Math.round(cell * (varied.count() - 1.0) / (cells - 1));
  }

  double value(int cell) {
    return positions.at(index(cell));
  }

  String text(int cell) {
    return positions.text(index(cell));
  }

  /** The cell that shows the point of this index, or -1. */
  int showing(int index) {
    int cell = (int) Math.round(index * (cells - 1.0) / Math.max(1, varied.count() - 1));
    return index(cell) == index ? cell : -1;
  }

  /** The first cell that is nearest to this point, or a later one, of a coarser grid. */
  int firstNear(int index, int count) {
    return count == 1
        ? index * cells
        : (int) Math.clamp(Math.ceil((index - 0.5) * (cells - 1) / (count - 1)), 0, cells);
  }

  /** The cell at a coordinate, or -1. */
  int at(double coordinate) {
    double cell = Math.floor((coordinate - from) / spacing + 0.5);
    return cell >= 0 && cell < cells ? (int) cell : -1;
  }

  AxisRange extent() {
    double first = from - spacing / 2;
    double last = value(cells - 1) + spacing / 2;
    return new AxisRange(Math.min(first, last), Math.max(first, last));
  }

  /** Whole values, such as lags, get whole ticks. */
  Axis axis(boolean history) {
    boolean whole = varied.from().isWhole() && varied.value(index(cells > 1 ? 1 : 0)).isWhole();
    return new Axis(
        history ? "history of " + varied.name() : varied.name(),
        whole ? Axis.Scale.TIME : Axis.Scale.LINEAR);
  }
}

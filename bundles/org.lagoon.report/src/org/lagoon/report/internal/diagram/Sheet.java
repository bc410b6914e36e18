package org.lagoon.report.internal.diagram;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lagoon.analysis.internal.sweep.Sweep;
import org.lagoon.core.internal.system.Varied;
import org.lagoon.report.internal.plot.Axis;
import org.lagoon.report.internal.plot.Extent;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.Series;
import org.lagoon.report.internal.plot.Viewport;

/**
 * The cells of a picture, column by column.
 *
 * @param variables the positions of those that are drawn
 * @param done the cells that hold their own point, and not a coarser grid's
 */
record Sheet(
    Sweep sweep,
    List<Integer> variables,
    Ruler across,
    Optional<Ruler> upward,
    List<Cell> cells,
    BitSet done) {

  int rows() {
    return upward.map(Ruler::cells).orElse(1);
  }

  /** The name of one of the variables that are drawn. */
  String name(int drawn) {
    return sweep.drawable().get(variables.get(drawn));
  }

  Stream<double[]> numbers() {
    return cells.stream()
        .filter(Cell.Values.class::isInstance)
        .map(cell -> ((Cell.Values) cell).numbers());
  }

  /** A plot without lines over the varied names, with this axis upward if only one is varied. */
  Plot plot(String title, Axis otherwise, List<Series> series) {
    List<Varied> varied = sweep.plan().varied();
    return new Plot(
        title,
        across.axis(sweep.isVariable(varied.getFirst())),
        upward.map(ruler -> ruler.axis(sweep.isVariable(varied.getLast()))).orElse(otherwise),
        series);
  }

  Viewport whole(Extent otherwise) {
    return new Viewport(across.extent(), upward.map(Ruler::extent).orElse(otherwise));
  }

  /** The position of the cell at a place, or -1. */
  int at(double x, double y) {
    int column = across.at(x);
    int row = upward.map(ruler -> ruler.at(y)).orElse(0);
    return column < 0 || row < 0 ? -1 : column * rows() + row;
  }

  /** The statuses that occur. */
  List<Swatch> failures() {
    return cells.stream()
        .filter(Cell.Failed.class::isInstance)
        .map(cell -> ((Cell.Failed) cell).fate())
        .distinct()
        .sorted()
        .map(Swatch::of)
        .toList();
  }
}

package org.lagoon.exchange.internal.plot;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.simulator.internal.Run;

/** The plot of variables against time. */
public final class TimeSeries {
  private TimeSeries() {}

  static Plot plot(DifferenceSystem system, Axis y, List<Series> series) {
    return new Plot(system.name(), timeAxis(system), y, series);
  }

  static Axis timeAxis(DifferenceSystem system) {
    return new Axis("time " + system.time(), Axis.Scale.TIME);
  }

  static Axis valueAxis(List<String> names, boolean log) {
    String label = names.size() <= 4 ? String.join(", ", names) : "value";
    return log
        ? new Axis(label + " (log scale)", Axis.Scale.LOG)
        : new Axis(label, Axis.Scale.LINEAR);
  }

  /** Collects the plot of a run of any length in bounded memory. */
  public static final class Recorder {
    private static final int MOST_POINTS = 8192;
    private static final int COLUMNS = 1500;

    private final DifferenceSystem system;
    private final Axis axis;
    private final Points[] points;

    public Recorder(DifferenceSystem system, boolean log) {
      this.system = system;
      this.axis = valueAxis(system.variables(), log);
      this.points =
          Stream.generate(Points::new).limit(system.equations().size()).toArray(Points[]::new);
    }

    public void add(Run run) {
      for (int variable = 0; variable < points.length; variable++) {
        if (points[variable].size() == MOST_POINTS) {
          double[] x = points[variable].x();
          double[] y = points[variable].y();
          // Columns that double in width nest, so thinning again loses no peak.
          double width =
              Math.scalb(2.0, Math.getExponent((x[x.length - 1] - x[0]) / (2 * COLUMNS)));
          points[variable] = new Points();
          Thinning.byColumn(x, y, 0, x.length, width, points[variable]);
        }
        points[variable].add((double) run.time(), axis.coordinate(run.value(variable)));
      }
    }

    public Plot plot() {
      List<String> names = system.variables();
      return TimeSeries.plot(
          system,
          axis,
          IntStream.range(0, points.length)
              .mapToObj(
                  i ->
                      new Series(
                          names.get(i),
                          points[i].x(),
                          points[i].y(),
                          Series.Look.STEPS,
                          Pen.nth(i)))
              .toList());
    }
  }
}

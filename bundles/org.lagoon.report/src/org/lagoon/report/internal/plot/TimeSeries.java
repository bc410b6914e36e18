package org.lagoon.report.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.analysis.internal.run.Solution;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.DifferenceSystem;

/** The plot of variables against time. */
public final class TimeSeries {
  private TimeSeries() {}

  /** Some variables, by position, under several histories. */
  public static Plot of(
      DifferenceSystem system, List<Solution> solutions, List<Integer> variables, boolean log) {
    List<String> names = system.variables();
    Axis axis = valueAxis(variables.stream().map(names::get).toList(), log);
    var times = new HashMap<Integer, double[]>();
    var series = new ArrayList<Series>();
    for (int variable : variables) {
      for (int history = 0; history < solutions.size(); history++) {
        Solution solution = solutions.get(history);
        series.add(
            new Series(
                names.get(variable) + (solutions.size() > 1 ? " (" + solution.name() + ")" : ""),
                times.computeIfAbsent(solution.size(), TimeSeries::times),
                log
                    ? coordinates(
                        solution.size(), time -> axis.coordinate(solution.at(variable, time)))
                    : solution.doubles(variable),
                Series.Kind.STEPS,
                SeriesStyle.of(variable, variables.size() == 1, history)));
      }
    }
    return plot(system, axis, series);
  }

  /** The distance between two solutions: the sum of the variables' absolute differences. */
  public static Plot separation(DifferenceSystem system, Solution first, Solution second) {
    var axis = new Axis("distance (log scale)", Axis.Scale.LOG);
    int size = Math.min(first.size(), second.size());
    double[] distances =
        coordinates(
            size,
            time -> {
              Wide sum = Wide.of(0);
              for (int variable = 0; variable < system.equations().size(); variable++) {
                sum = sum.plus(first.at(variable, time).minus(second.at(variable, time)).abs());
              }
              return axis.coordinate(sum);
            });
    // Once the two agree to the last digit, more time would only squeeze the descent.
    int last =
        IntStream.range(0, size).filter(time -> !Double.isNaN(distances[time])).max().orElse(size);
    int shown = Math.min(size, last + last / 10 + 5);
    return plot(
        system,
        axis,
        List.of(
            new Series(
                "between " + first.name() + " and " + second.name(),
                times(shown),
                Arrays.copyOf(distances, shown),
                Series.Kind.STEPS,
                SeriesStyle.nth(0))));
  }

  private static double[] times(int size) {
    return coordinates(size, time -> time);
  }

  static double[] coordinates(int size, IntToDoubleFunction coordinate) {
    var coordinates = new double[size];
    Arrays.setAll(coordinates, coordinate);
    return coordinates;
  }

  private static Plot plot(DifferenceSystem system, Axis y, List<Series> series) {
    return new Plot(system.name(), timeAxis(system), y, series);
  }

  private static Axis timeAxis(DifferenceSystem system) {
    return new Axis(
        system
            .step()
            .map(
                step ->
                    "step "
                        + system.time()
                        + "  ("
                        + step.time()
                        + " = "
                        + (step.size() instanceof Expr.Literal size
                            ? size.digits()
                            : step.size() instanceof Expr.Parameter size ? size.name() : "step")
                        + " "
                        + system.time()
                        + ")")
            .orElse("time " + system.time()),
        Axis.Scale.TIME);
  }

  private static Axis valueAxis(List<String> names, boolean log) {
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
    private final PointList[] points;

    public Recorder(DifferenceSystem system, boolean log) {
      this.system = system;
      this.axis = valueAxis(system.variables(), log);
      this.points =
          Stream.generate(PointList::new)
              .limit(system.equations().size())
              .toArray(PointList[]::new);
    }

    public void add(long time, IntFunction<Wide> values) {
      for (int variable = 0; variable < points.length; variable++) {
        if (points[variable].size() == MOST_POINTS) {
          double[] x = points[variable].x();
          double[] y = points[variable].y();
          // Columns that double in width nest, so thinning again loses no peak.
          double width =
              Math.scalb(2.0, Math.getExponent((x[x.length - 1] - x[0]) / (2 * COLUMNS)));
          points[variable] = new PointList();
          Downsampling.byColumn(x, y, 0, x.length, width, points[variable]);
        }
        points[variable].add((double) time, axis.coordinate(values.apply(variable)));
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
                          Series.Kind.STEPS,
                          SeriesStyle.nth(i)))
              .toList());
    }
  }
}

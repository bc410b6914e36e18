package org.lagoon.report.internal.plot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A chart, without regard to what draws it. */
public record Plot(
    String title,
    Axis x,
    Axis y,
    List<Series> series,
    List<BoundsBand> bands,
    List<Markers> marks) {
  /** A longer legend would leave no room for the plot. */
  public static final int LEGEND_ENTRIES = 16;

  /** A band's end further from the values than this share of their range stays out of view. */
  private static final double BAND_REACH = 0.5;

  public Plot(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, List.of(), List.of());
  }

  /** Marks have no say in what is in view, so that the axes stay put when they arrive. */
  public Plot marked(List<Markers> found) {
    return new Plot(title, x, y, series, bands, found);
  }

  public Plot with(List<BoundsBand> proved) {
    return new Plot(title, x, y, series, proved, marks);
  }

  public Plot titled(String other) {
    return new Plot(other, x, y, series, bands, marks);
  }

  public boolean isOverTime() {
    return x.scale() == Axis.Scale.TIME;
  }

  /** A sentence that says so if the legend leaves lines out. */
  public Optional<String> legendRemark() {
    return series.size() > LEGEND_ENTRIES
        ? Optional.of(
            "The legend names the first " + LEGEND_ENTRIES + " of " + series.size() + " lines.")
        : Optional.empty();
  }

  /** Whether some point has no place on the axes. */
  public boolean hasGaps() {
    return series.stream().anyMatch(s -> Arrays.stream(s.y()).anyMatch(Double::isNaN));
  }

  /** The values at a place: those of the nearest step, nearest first, or else the place's own. */
  public String read(double atX, double atY) {
    if (!isOverTime()) {
      return x.label() + " = " + x.text(atX) + "     " + y.label() + " = " + y.text(atY);
    }
    double time = Math.rint(atX);
    return series.stream()
        .filter(
            s ->
                s.firstFrom(time) < s.size()
                    && s.x()[s.firstFrom(time)] == time
                    && !Double.isNaN(s.y()[s.firstFrom(time)]))
        .sorted(Comparator.comparingDouble(s -> Math.abs(s.y()[s.firstFrom(time)] - atY)))
        .limit(2)
        .map(s -> "     " + s.label() + " = " + y.text(s.y()[s.firstFrom(time)]))
        .collect(Collectors.joining("", x.label() + " = " + x.text(time), ""));
  }

  /** The part of the plane that shows every point within a stretch of time. */
  public Viewport during(AxisRange times) {
    return new Viewport(
        times,
        height(
            series.stream()
                .map(
                    s ->
                        Arrays.copyOfRange(
                            s.y(),
                            s.firstFrom(times.low()),
                            s.firstFrom(Math.nextUp(times.high()))))));
  }

  /** The part of the plane that shows every point. */
  public Viewport extent() {
    return new Viewport(
        x.extent(series.stream().map(Series::x)), height(series.stream().map(Series::y)));
  }

  /** Shows the values, and those ends of bands that would not squash them. */
  private AxisRange height(Stream<double[]> values) {
    AxisRange lines = y.extent(values);
    AxisRange reach = lines.part(-BAND_REACH, 1 + BAND_REACH);
    AxisRange shown = lines;
    for (BoundsBand band : bands) {
      for (double end : new double[] {band.low(), band.high()}) {
        if (reach.low() <= end && end <= reach.high()) {
          double margin = lines.length() / 50;
          shown =
              new AxisRange(
                  Math.min(shown.low(), end - margin), Math.max(shown.high(), end + margin));
        }
      }
    }
    return shown;
  }
}

package org.lagoon.report.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.report.internal.plot.Axis;
import org.lagoon.report.internal.plot.Pen;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.Series;

/** A result's plots, in the form that charts and pictures draw. */
public final class ResultPlots {
  private ResultPlots() {}

  public static Plot of(AnalysisResult.Plot plot) {
    var all = new ArrayList<Series>();
    for (AnalysisResult.Series series : plot.series()) {
      double[] x = series.x();
      double[] y =
          Arrays.stream(series.y()).map(v -> Double.isFinite(v) ? v : Double.NaN).toArray();
      boolean rising = IntStream.range(1, x.length).allMatch(i -> x[i - 1] < x[i]);
      Series.Look look =
          !series.isJoined() || x.length == 1
              ? Series.Look.DOTS
              : rising ? Series.Look.CURVE : Series.Look.PATH;
      all.add(new Series(series.label(), x, y, look, Pen.nth(all.size())));
    }
    return new Plot(
        plot.title(),
        new Axis(plot.across(), Axis.Scale.LINEAR),
        new Axis(plot.upward(), Axis.Scale.LINEAR),
        all);
  }
}

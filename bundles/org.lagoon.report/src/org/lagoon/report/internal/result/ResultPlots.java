package org.lagoon.report.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.report.internal.plot.Axis;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.Series;
import org.lagoon.report.internal.plot.SeriesStyle;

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
      Series.Kind look =
          !series.isJoined() || x.length == 1
              ? Series.Kind.DOTS
              : rising ? Series.Kind.CURVE : Series.Kind.PATH;
      all.add(new Series(series.label(), x, y, look, SeriesStyle.nth(all.size())));
    }
    return new Plot(
        plot.title(),
        new Axis(plot.across(), Axis.Scale.LINEAR),
        new Axis(plot.upward(), Axis.Scale.LINEAR),
        all);
  }
}

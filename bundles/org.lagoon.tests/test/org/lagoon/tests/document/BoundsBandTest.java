package org.lagoon.tests.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lagoon.report.internal.plot.Axis;
import org.lagoon.report.internal.plot.AxisRange;
import org.lagoon.report.internal.plot.BoundsBand;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.Series;
import org.lagoon.report.internal.plot.SeriesStyle;

class BoundsBandTest {
  private static Plot lineFromOneToTwo(double low, double high) {
    var line =
        new Series(
            "x", new double[] {0, 1}, new double[] {1, 2}, Series.Kind.STEPS, SeriesStyle.nth(0));
    return new Plot(
            "", new Axis("n", Axis.Scale.TIME), new Axis("x", Axis.Scale.LINEAR), List.of(line))
        .with(List.of(new BoundsBand("", low, high, 0)));
  }

  @Test
  void aNearEndIsBroughtIntoViewAndAFarOneDoesNotSquashTheLine() {
    for (double far : new double[] {90, SampleVerdicts.INFINITY}) {
      AxisRange shown = lineFromOneToTwo(0.7, far).extent().y();
      assertTrue(shown.low() < 0.7 && shown.high() < 2.1, shown::toString);
    }
  }

  @Test
  void onALogAxisZeroIsInfinitelyFarDown() {
    List<BoundsBand> bands =
        BoundsBand.of(SampleVerdicts.result(SampleVerdicts.open("")), List.of(0, 1), true);
    assertEquals(-SampleVerdicts.INFINITY, bands.getFirst().low());
    assertEquals(-0.60206, bands.getLast().low(), 1e-5);
    BoundsBand cut = bands.getFirst().near(new AxisRange(-5, 5));
    assertTrue(Double.isFinite(cut.low()) && cut.low() < -5);
    assertEquals(0.30103, cut.high(), 1e-5);
  }
}

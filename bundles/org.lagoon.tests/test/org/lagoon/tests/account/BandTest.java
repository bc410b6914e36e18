package org.lagoon.tests.account;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lagoon.report.internal.plot.Axis;
import org.lagoon.report.internal.plot.Band;
import org.lagoon.report.internal.plot.Extent;
import org.lagoon.report.internal.plot.Pen;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.Series;

class BandTest {
  private static Plot lineFromOneToTwo(double low, double high) {
    var line =
        new Series("x", new double[] {0, 1}, new double[] {1, 2}, Series.Look.STEPS, Pen.nth(0));
    return new Plot(
            "", new Axis("n", Axis.Scale.TIME), new Axis("x", Axis.Scale.LINEAR), List.of(line))
        .with(List.of(new Band("", low, high, 0)));
  }

  @Test
  void aNearEndIsBroughtIntoViewAndAFarOneDoesNotSquashTheLine() {
    for (double far : new double[] {90, Samples.INFINITY}) {
      Extent shown = lineFromOneToTwo(0.7, far).extent().y();
      assertTrue(shown.low() < 0.7 && shown.high() < 2.1, shown::toString);
    }
  }

  @Test
  void onALogAxisZeroIsInfinitelyFarDown() {
    List<Band> bands = Band.of(Samples.result(Samples.open("")), List.of(0, 1), true);
    assertEquals(-Samples.INFINITY, bands.getFirst().low());
    assertEquals(-0.60206, bands.getLast().low(), 1e-5);
    Band cut = bands.getFirst().near(new Extent(-5, 5));
    assertTrue(Double.isFinite(cut.low()) && cut.low() < -5);
    assertEquals(0.30103, cut.high(), 1e-5);
  }
}

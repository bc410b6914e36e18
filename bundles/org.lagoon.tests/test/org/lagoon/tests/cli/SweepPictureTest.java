package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.SweepRequest;
import org.lagoon.analysis.internal.sweep.AxisValues;
import org.lagoon.analysis.internal.sweep.Sweep;
import org.lagoon.analysis.internal.sweep.SweepAnalysis;
import org.lagoon.analysis.internal.sweep.SweepBatch;
import org.lagoon.analysis.internal.sweep.SweepQuantity;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.SweepAxis;
import org.lagoon.report.internal.diagram.Diagram;
import org.lagoon.report.internal.diagram.DiagramBuilder;
import org.lagoon.report.internal.diagram.Panel;
import org.lagoon.report.internal.diagram.Swatch;
import org.lagoon.simulator.internal.sweep.RunStatus;
import org.lagoon.tests.Models;

class SweepPictureTest {
  private static final int SIDE = 100;

  private static SweepRequest.Range varied(String name, String from, String to, int count) {
    return new SweepRequest.Range(name, from, to, count);
  }

  private static Sweep sweep(String model, SweepQuantity quantity, SweepRequest.Range... varied) {
    return Sweep.of(
        Models.load(model), SweepRequest.of(quantity.word(), varied).steps(1000).keep(100));
  }

  private Diagram draw(String model, SweepQuantity quantity, SweepRequest.Range... varied)
      throws IOException {
    Sweep sweep = sweep(model, quantity, varied);
    var diagramBuilder = new DiagramBuilder(sweep);
    SweepAnalysis.run(sweep, Monitor.NONE, diagramBuilder::add);
    return diagramBuilder.diagram();
  }

  private static int pixel(Diagram diagram, double x, double y) {
    Panel panel = diagram.panels().getFirst();
    int column = (int) (panel.whole().x().fraction(x) * SIDE);
    int row = (int) ((1 - panel.whole().y().fraction(y)) * SIDE);
    return panel.raster().paint(panel.whole(), SIDE, SIDE, false)[row * SIDE + column];
  }

  private static List<String> labels(Diagram diagram) {
    return diagram.panels().getFirst().swatches().stream().map(Swatch::label).toList();
  }

  /** The logistic map rests at 1 - 1/r, and at 3.2 alternates between 0.513 and 0.799. */
  @Test
  void aBifurcationDiagramIsDarkOnTheBranchesAlone() throws IOException {
    String logistic = "param r = 2\nx(n+1) = r*x(n)*(1 - x(n))\ninit x = 0.3";
    Diagram diagram = draw(logistic, SweepQuantity.ORBIT, varied("r", "3.2", "2.5", 2));
    assertNotEquals(0, pixel(diagram, 2.5, 0.6));
    assertNotEquals(0, pixel(diagram, 3.2, 0.513045));
    assertNotEquals(0, pixel(diagram, 3.2, 0.799455));
    assertEquals(0, pixel(diagram, 3.2, 0.6));
    assertEquals(0, pixel(diagram, 2.5, 0.799455));
    assertEquals("r = 3.2     x = 0.799455", diagram.read(3.1, 0.7));
  }

  @Test
  void exponentsAreBlueBelow0AndOrangeAbove() throws IOException {
    Diagram diagram =
        draw(
            SweepCommandTest.RICKER,
            SweepQuantity.LYAPUNOV,
            varied("r", "1.5", "3", 2),
            varied("x", "0.1", "0.2", 2));
    int stable = pixel(diagram, 1.5, 0.1);
    int chaotic = pixel(diagram, 3, 0.1);
    assertTrue((stable & 0xFF) > (stable >> 16 & 0xFF));
    assertTrue((chaotic & 0xFF) < (chaotic >> 16 & 0xFF));
  }

  @Test
  void minusInfinityLeavesTheScaleToTheOtherExponents() throws IOException {
    String model = "param r = 3\nx(n+1) = r*(x(n)^2 - x(n)^3)\ninit x = 0.6";
    Panel curve =
        draw(model, SweepQuantity.LYAPUNOV, varied("r", "3", "6.5", 8)).panels().getFirst();
    assertTrue(curve.whole().y().length() < 10);
    assertEquals("minus infinity", curve.plot().series().getLast().label());
    assertEquals(
        List.of("minus infinity"),
        labels(
            draw(
                model,
                SweepQuantity.LYAPUNOV,
                varied("r", "3", "5", 2),
                varied("x", "0.5", "0.6", 2))));
  }

  @Test
  void eachFailureHasAColourThatNoResultHas() throws IOException {
    String model =
        "param a = 1\nparam lag = 0\nparam c = 1/a\nx(n+1) = sqrt(a)*x(n - lag) + 0*c\ninit x = 1";
    Diagram diagram =
        draw(model, SweepQuantity.PERIOD, varied("a", "-1", "9", 11), varied("lag", "0", "0.5", 2));
    assertEquals(
        List.of("period 1", "no period found", "diverged", "undefined", "bad-lag", "invalid"),
        labels(diagram));
    assertEquals(
        6, diagram.panels().getFirst().swatches().stream().map(Swatch::colour).distinct().count());
    assertEquals("a = 9     lag = 0     diverged", diagram.read(9, 0));
  }

  /** Of two competitors that suppress each other alike, the one that starts larger wins. */
  @Test
  void basinsAreNamedByWhereTheyEnd() throws IOException {
    String model = "x(n+1) = x(n)*exp(1 - x(n) - 2*y(n))\ny(n+1) = y(n)*exp(1 - y(n) - 2*x(n))";
    Diagram diagram =
        draw(
            model, SweepQuantity.FINAL, varied("x", "0.1", "0.5", 3), varied("y", "0.2", "0.6", 3));
    assertEquals(List.of("ends near x = 0, y = 1", "ends near x = 1, y = 0"), labels(diagram));
    List<Swatch> swatches = diagram.panels().getFirst().swatches();
    assertEquals(swatches.getFirst().colour(), pixel(diagram, 0.1, 0.6) & 0xFFFFFF);
    assertEquals(swatches.getLast().colour(), pixel(diagram, 0.5, 0.2) & 0xFFFFFF);
  }

  @Test
  void whatATheoremCoversIsDarkerThanWhatOnlyTheProverShows() {
    var diagramBuilder =
        new DiagramBuilder(
            sweep(SweepCommandTest.RICKER, SweepQuantity.VERDICT, varied("r", "0", "2", 3)));
    List<String> published = List.of("permanent+attractive", "permanent", "undecided");
    for (int point = 0; point < 3; point++) {
      diagramBuilder.add(
          new SweepBatch.Proof(
              point, RunStatus.OK, "permanent+attractive", published.get(point), List.of()));
    }
    Diagram diagram = diagramBuilder.diagram();
    assertEquals(
        List.of(
            "permanent, attractive (theorem)",
            "permanent, attractive (prover; theorem: permanent)",
            "permanent, attractive (prover)"),
        labels(diagram));
    assertTrue(pixel(diagram, 0, 0.5) < pixel(diagram, 1, 0.5));
    assertTrue(pixel(diagram, 1, 0.5) < pixel(diagram, 2, 0.5));
  }

  @Test
  void aCoarseGridFillsThePictureButGivesNoReading() throws IOException {
    Sweep fine = sweep(SweepCommandTest.RICKER, SweepQuantity.ORBIT, varied("r", "1", "1.5", 101));
    Sweep coarse = sweep(SweepCommandTest.RICKER, SweepQuantity.ORBIT, varied("r", "1", "1.5", 3));
    var diagramBuilder = new DiagramBuilder(fine);
    SweepAnalysis.run(coarse, Monitor.NONE, batch -> diagramBuilder.addCoarse(coarse, batch));
    Diagram rough = diagramBuilder.diagram();
    SweepAnalysis.run(fine, Monitor.NONE, diagramBuilder::add);
    assertEquals("r = 1.1", rough.read(1.1, 1));
    assertTrue(rough.remarks().endsWith("Unfinished."));
    assertEquals("r = 1.1     x = 1", diagramBuilder.diagram().read(1.1, 1));
    assertTrue(diagramBuilder.diagram().isFinished());
  }

  @Test
  void aMapOfMorePointsThanPixelsKeepsTrueOnes() throws IOException {
    String model = "param a = 0\nparam b = 0\nx(n+1) = a + b\ninit x = 0";
    Diagram diagram =
        draw(model, SweepQuantity.FINAL, varied("a", "0", "5000", 5001), varied("b", "0", "1", 2));
    assertTrue(diagram.isFinished());
    assertEquals("a = 5000     b = 1     x = 5001", diagram.read(5000, 1));
  }

  @Test
  void quickPositionsAndNumeralsAreTheExactOnes() {
    var random = new Random(6);
    for (int i = 0; i < 2000; i++) {
      SweepAxis varied =
          new SweepAxis(
              "r",
              Real.exact(random.nextInt(999) + "e-3"),
              Real.exact(random.nextInt(99) - 50 + "e-1"),
              2 + i);
      int index = random.nextInt(varied.count());
      assertEquals(Numerals.of(varied.value(index)), new AxisValues(varied).text(index));
      double tiny = Double.parseDouble((random.nextInt(400) - 200.5) * (i % 3) + "e-" + i % 300);
      assertEquals(Numerals.of(BigDecimal.valueOf(tiny)), Numerals.of(tiny));
    }
  }
}

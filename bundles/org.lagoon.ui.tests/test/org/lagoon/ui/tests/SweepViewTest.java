package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.ui.tests.WorkbenchDriver.act;
import static org.lagoon.ui.tests.WorkbenchDriver.await;
import static org.lagoon.ui.tests.WorkbenchDriver.awaitResult;
import static org.lagoon.ui.tests.WorkbenchDriver.command;
import static org.lagoon.ui.tests.WorkbenchDriver.editor;
import static org.lagoon.ui.tests.WorkbenchDriver.enter;
import static org.lagoon.ui.tests.WorkbenchDriver.field;
import static org.lagoon.ui.tests.WorkbenchDriver.open;
import static org.lagoon.ui.tests.WorkbenchDriver.page;
import static org.lagoon.ui.tests.WorkbenchDriver.press;
import static org.lagoon.ui.tests.WorkbenchDriver.replace;
import static org.lagoon.ui.tests.WorkbenchDriver.see;
import static org.lagoon.ui.tests.WorkbenchDriver.select;
import static org.lagoon.ui.tests.WorkbenchDriver.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.report.internal.diagram.Diagram;
import org.lagoon.report.internal.plot.Viewport;
import org.lagoon.ui.internal.sweep.SweepView;
import org.lagoon.ui.internal.views.TimeSeriesView;

class SweepViewTest extends WorkbenchFixture {
  private static final String LOGISTIC =
      """
      param scale = 1
      param r = 2 in 1..3.5
      param lag = 0
      x(n+1) = r*x(n)*(1 - x(n - lag)/scale)
      init x = 0.3
      """;

  private static SweepView sweepOf(Path folder) throws IOException {
    open(folder, LOGISTIC);
    SweepView sweep = view(SweepView.ID, SweepView.class);
    awaitPicture(sweep);
    return sweep;
  }

  private static void awaitPicture(SweepView sweep) {
    await(
        "the sweep is done",
        () -> !sweep.isBusy() && sweep.diagram().filter(Diagram::isFinished).isPresent());
  }

  private static String read(SweepView sweep, double x, double y) {
    return see(() -> sweep.diagram().map(diagram -> diagram.read(x, y)).orElse(""));
  }

  private static void mouse(SweepView sweep, int type, double x, double y) {
    act(
        () -> {
          Control area = sweep.canvas().chart().getPlotArea().getControl();
          Viewport shown = sweep.canvas().viewport();
          var event = new Event();
          event.x = (int) (shown.x().fraction(x) * area.getSize().x);
          event.y = (int) ((1 - shown.y().fraction(y)) * area.getSize().y);
          event.button = 1;
          area.notifyListeners(type, event);
        });
  }

  /** The map rests at scale * (1 - 1/r). */
  @Test
  void theFirstPictureNeedsNoChoiceAndFollowsSlidersAndText(@TempDir Path folder)
      throws IOException {
    SweepView sweep = sweepOf(folder);
    assertEquals("r = 2.5     x = 0.6", read(sweep, 2.5, 0));
    enter(parameters.root(), "The value of scale", "2");
    awaitPicture(sweep);
    assertEquals("r = 2.5     x = 1.2", read(sweep, 2.5, 0));
    replace("r*x(n)", "r*$x(n)");
    await("it is stale", () -> sweep.status().message().startsWith("Stale"));
    assertTrue(see(() -> sweep.diagram().isEmpty() && sweep.canvas().plot().isPresent()));
    replace("$", "0.8*");
    awaitResult();
    awaitPicture(sweep);
    assertEquals("r = 2.5     x = 1", read(sweep, 2.5, 0));
  }

  @Test
  void aDragZoomsAndAClickSendsItsPoint(@TempDir Path folder) throws IOException {
    SweepView sweep = sweepOf(folder);
    mouse(sweep, SWT.MouseDown, 2, 0.7);
    mouse(sweep, SWT.MouseMove, 3, 0.4);
    mouse(sweep, SWT.MouseUp, 3, 0.4);
    awaitPicture(sweep);
    Diagram zoomed = see(sweep::diagram).orElseThrow();
    assertEquals(2, zoomed.sweep().plan().varied().getFirst().from().toDouble(), 0.03);
    assertEquals(0.7, see(() -> sweep.canvas().viewport().y().high()), 0.03);
    mouse(sweep, SWT.MouseDown, 2.5, 0.5);
    mouse(sweep, SWT.MouseUp, 2.5, 0.5);
    awaitResult();
    Instance ran = see(() -> editor().session().result()).orElseThrow().instance();
    assertEquals(2.5, ran.parameters().get(1).toDouble(), 0.02);
    assertSame(zoomed, see(sweep::diagram).orElseThrow());
    press(sweep.root(), "Fit");
    assertEquals("1", see(() -> field(sweep.root(), "The start of the first").getText()));
  }

  /** With a lag of 1, the equilibrium is stable below r = 2. */
  @Test
  void aMapOverALagIsExportedAndComesBack(@TempDir Path folder) throws IOException {
    SweepView sweep = sweepOf(folder);
    select(sweep.root(), "What to find", "Period");
    select(sweep.root(), "The second parameter", "lag");
    enter(sweep.root(), "The end of the second", "1");
    awaitPicture(sweep);
    assertEquals("r = 3.25     lag = 0     period 2", read(sweep, 3.25, 0));
    Path csv = folder.resolve("map.csv");
    act(() -> sweep.exportTo(csv));
    await("it is saved", () -> sweep.notes().message().startsWith("Saved"));
    assertTrue(Files.readAllLines(csv).containsAll(List.of("1.5,1,1,ok", "3.5,1,,diverged")));
    act(() -> sweep.exportTo(folder.resolve("map.svg")));
    await("it is drawn", () -> Files.exists(folder.resolve("map.svg")));
    act(() -> page().closeAllEditors(false));
    open(folder.resolve("model.lag"));
    awaitPicture(sweep);
    assertEquals("r = 3.25     lag = 0     period 2", read(sweep, 3.25, 0));
  }

  @Test
  void workStopsWhenCancelledAndWhileHidden(@TempDir Path folder) throws IOException {
    SweepView sweep = sweepOf(folder);
    enter(sweep.root(), "The number of steps at", "1e7");
    assertTrue(see(sweep::isBusy));
    view(TimeSeriesView.ID, TimeSeriesView.class);
    assertFalse(see(sweep::isBusy));
    view(SweepView.ID, SweepView.class);
    await("it goes on", sweep::isBusy);
    act(() -> command("cancel"));
    assertFalse(see(sweep::isBusy));
    assertTrue(see(() -> sweep.status().message()).contains("cancelled"));
    await("no work is left", SweepViewTest::isIdle);
  }

  static boolean isIdle() {
    return Arrays.stream(Job.getJobManager().find(null))
        .noneMatch(job -> job.getName().equals("Sweeping"));
  }

  @Test
  void whatCannotBeSweptIsSaidInPlace(@TempDir Path folder) throws IOException {
    SweepView sweep = sweepOf(folder);
    enter(sweep.root(), "The end of the first", "3,5");
    assertTrue(see(() -> sweep.notes().message()).contains("Use a point"));
    select(sweep.root(), "The first parameter", "x");
    select(sweep.root(), "What to find", "Verdict");
    await("it is refused", () -> sweep.status().message().contains("vary parameters only"));
  }
}

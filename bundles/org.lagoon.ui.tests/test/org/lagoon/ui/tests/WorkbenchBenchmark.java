package org.lagoon.ui.tests;

import static org.lagoon.ui.tests.WorkbenchDriver.act;
import static org.lagoon.ui.tests.WorkbenchDriver.all;
import static org.lagoon.ui.tests.WorkbenchDriver.await;
import static org.lagoon.ui.tests.WorkbenchDriver.awaitResult;
import static org.lagoon.ui.tests.WorkbenchDriver.editor;
import static org.lagoon.ui.tests.WorkbenchDriver.enter;
import static org.lagoon.ui.tests.WorkbenchDriver.marks;
import static org.lagoon.ui.tests.WorkbenchDriver.mouse;
import static org.lagoon.ui.tests.WorkbenchDriver.open;
import static org.lagoon.ui.tests.WorkbenchDriver.page;
import static org.lagoon.ui.tests.WorkbenchDriver.press;
import static org.lagoon.ui.tests.WorkbenchDriver.replace;
import static org.lagoon.ui.tests.WorkbenchDriver.see;
import static org.lagoon.ui.tests.WorkbenchDriver.select;
import static org.lagoon.ui.tests.WorkbenchDriver.slide;
import static org.lagoon.ui.tests.WorkbenchDriver.type;
import static org.lagoon.ui.tests.WorkbenchDriver.view;
import static org.lagoon.ui.tests.WorkbenchDriver.workspace;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.ui.internal.chart.PlotCanvas;
import org.lagoon.ui.internal.sweep.SweepView;
import org.lagoon.ui.internal.views.EquationsView;
import org.lagoon.ui.internal.views.TimeSeriesView;

/** Measures the workbench for {@code ./build bench}. It reports, and holds nothing to a time. */
class WorkbenchBenchmark extends WorkbenchFixture {
  private static final int WARM_UP = 5;
  private static final int SAMPLES = 40;

  private final List<String> report = new ArrayList<>();

  @Test
  void measure(@TempDir Path folder) throws IOException {
    String liu = Files.readString(workspace().resolve("examples/liu-liu-2011.lag"));
    view(EquationsView.ID, EquationsView.class);
    open(folder, liu);
    measureSweeps();
    marking();
    sliding("Liu and Liu, 6 lines");
    zooming("Liu and Liu, 6 lines");
    startAfresh();
    open(Files.writeString(folder.resolve("ricker.lag"), RICKER));
    sliding("Ricker in chaos");
    zooming("Ricker in chaos");
    editing();
    Files.write(Path.of("target", "bench.txt"), report);
  }

  /** The very first picture includes making the view, while the model is still being proved. */
  private void measureSweeps() {
    long start = System.nanoTime();
    SweepView sweep = view(SweepView.ID, SweepView.class);
    await("there is a picture", () -> sweep.diagram().isPresent());
    paint(sweep.canvas());
    report.add(
        String.format(
            Locale.ROOT,
            "Sweep, the very first picture: %.0f ms (target 1000 ms)",
            (System.nanoTime() - start) / 1e6));
    select(sweep.root(), "What to find", "Exponent");
    select(sweep.root(), "The second parameter", "x");
    time(
        "Sweep, the first picture of a new map",
        1000,
        i -> {
          enter(sweep.root(), "The end of the first", "1." + (500 + i));
          await("there is a picture", () -> sweep.diagram().isPresent());
          paint(sweep.canvas());
        },
        () -> {});
    var steps = new AtomicInteger(100_000);
    Runnable begin =
        () -> {
          enter(sweep.root(), "The number of steps at", Integer.toString(steps.incrementAndGet()));
          await("Cancel is offered", () -> sweep.status().message().startsWith("Sweeping"));
        };
    begin.run();
    time(
        "Sweep, from Cancel until its work has ended",
        200,
        _ -> {
          act(sweep::cancel);
          await("no work is left", SweepViewTest::isIdle);
        },
        begin);
    view(TimeSeriesView.ID, TimeSeriesView.class);
  }

  private void marking() {
    time(
        "Key to error mark",
        300,
        _ -> {
          type("$");
          await("it is marked", () -> !marks().isEmpty());
        },
        () -> {
          replace("$", "");
          awaitResult();
        });
  }

  private void sliding(String model) {
    enter(parameters.root(), "The number of steps", "1000");
    awaitResult();
    int from = model.startsWith("Ricker") ? 280 : 20;
    time(
        "Slider to painted plot, 1,000 steps, " + model,
        50,
        i -> {
          double before = see(() -> firstStep());
          slide(parameters, from + 1 + i);
          await("the plot is new", () -> firstStep() != before);
          paint(series.canvas());
        },
        () -> {});
  }

  private double firstStep() {
    return series.canvas().plot().map(plot -> plot.series().getFirst().y()[1]).orElse(0.0);
  }

  private void zooming(String model) {
    enter(parameters.root(), "The number of steps", "1e6");
    await("the plot is long", () -> series.canvas().viewport().x().high() == 1e6);
    time(
        "Zoom, 1,000,000 steps, " + model,
        100,
        i -> {
          mouse(series, SWT.MouseWheel, 200, 100, i % 2 == 0 ? 3 : -3);
          paint(series.canvas());
        },
        () -> {});
    mouse(series, SWT.MouseDown, 200, 100, 1);
    time(
        "Pan, 1,000,000 steps, " + model,
        100,
        i -> {
          mouse(series, SWT.MouseMove, 190 - i, 100, 0);
          paint(series.canvas());
        },
        () -> {});
    mouse(series, SWT.MouseUp, 100, 100, 1);
    press(series.root(), "Fit");
    enter(parameters.root(), "The number of steps", "100");
  }

  /** Waits for the toolkit's next frame, in which the plot area is painted. */
  private void paint(PlotCanvas canvas) {
    var painted = new AtomicBoolean();
    Listener listener = _ -> painted.set(true);
    Control area = see(() -> canvas.chart().getPlotArea().getControl());
    act(
        () -> {
          area.addListener(SWT.Paint, listener);
          area.redraw();
        });
    await("it is painted", painted::get);
    act(() -> area.removeListener(SWT.Paint, listener));
  }

  /** Each edit changes the equation, so each compiles a class and typesets a sheet. */
  private void editing() {
    act(() -> Display.getCurrent().setTracking(true));
    String last = "(1 - ";
    for (int edit = 0; edit <= 1000; edit++) {
      String next = "(1." + (1000 + edit) + " - ";
      replace(last, next);
      last = next;
      act(() -> editor().session().check(false));
      awaitResult();
      if (edit % 250 == 0) {
        report.add(String.format(Locale.ROOT, "After %4d edits: %s", edit, resources()));
      }
    }
  }

  private static String resources() {
    System.gc();
    long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    int widgets = see(() -> all(page().getWorkbenchWindow().getShell(), Control.class).size());
    long graphics =
        see(
            () ->
                (long)
                    Objects.requireNonNullElse(
                            Display.getCurrent().getDeviceData().objects, new Object[0])
                        .length);
    return String.format(
        Locale.ROOT,
        "heap %.1f MB, %d classes, %d controls, %d graphics handles made and not freed",
        heap / 1e6,
        ManagementFactory.getClassLoadingMXBean().getLoadedClassCount(),
        widgets,
        graphics);
  }

  private void time(String what, int target, IntConsumer action, Runnable between) {
    var millis = new double[SAMPLES];
    for (int i = -WARM_UP; i < SAMPLES; i++) {
      long start = System.nanoTime();
      action.accept(i + WARM_UP);
      millis[Math.max(i, 0)] = (System.nanoTime() - start) / 1e6;
      between.run();
    }
    Arrays.sort(millis);
    report.add(
        String.format(
            Locale.ROOT,
            "%s: median %.0f ms, worst %.0f ms (target %d ms)",
            what,
            millis[SAMPLES / 2],
            millis[SAMPLES - 1],
            target));
  }
}

package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.ui.tests.WorkbenchDriver.act;
import static org.lagoon.ui.tests.WorkbenchDriver.all;
import static org.lagoon.ui.tests.WorkbenchDriver.await;
import static org.lagoon.ui.tests.WorkbenchDriver.begin;
import static org.lagoon.ui.tests.WorkbenchDriver.command;
import static org.lagoon.ui.tests.WorkbenchDriver.dialog;
import static org.lagoon.ui.tests.WorkbenchDriver.editor;
import static org.lagoon.ui.tests.WorkbenchDriver.field;
import static org.lagoon.ui.tests.WorkbenchDriver.legend;
import static org.lagoon.ui.tests.WorkbenchDriver.line;
import static org.lagoon.ui.tests.WorkbenchDriver.marks;
import static org.lagoon.ui.tests.WorkbenchDriver.open;
import static org.lagoon.ui.tests.WorkbenchDriver.page;
import static org.lagoon.ui.tests.WorkbenchDriver.press;
import static org.lagoon.ui.tests.WorkbenchDriver.see;
import static org.lagoon.ui.tests.WorkbenchDriver.slide;
import static org.lagoon.ui.tests.WorkbenchDriver.type;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A newcomer's first ten minutes. releng/restart-test ends the same journey with a real restart.
 */
class JourneyTest extends WorkbenchFixture {
  @Test
  void fromAnEmptyModelToChaosAndBack(@TempDir Path folder) throws IOException {
    makeAnEmptyModel();
    type(RICKER.replace("r*(1", "r(1"));
    await(
        "the mistake is marked",
        () -> marks().size() == 1 && marks().getFirst().startsWith("E209"));
    takeTheFirstQuickFix();
    await("the mark is gone", () -> marks().isEmpty());
    assertEquals(RICKER, see(() -> editor().get()));

    await("the plot settles at the equilibrium", () -> attractorSize() == 1);
    assertEquals(1, see(() -> line(series, 0)[100]), 1e-12);
    dragTo(2.2);
    assertEquals(2, see(this::attractorSize));
    // Around any cycle of Ricker's map, the mean is 1.
    assertEquals(2, see(() -> line(series, 0)[99] + line(series, 0)[100]), 1e-6);
    dragTo(3);
    assertTrue(see(this::attractorSize) > 12);

    rename("x(n+1)", "N");
    assertEquals(RICKER.replace("x(", "N(").replace("init x", "init N"), see(() -> editor().get()));
    await("the legend has the new name", () -> legend(series).equals(List.of("N")));

    Path picture = folder.resolve("chaos.png");
    act(() -> series.exportTo(picture));
    await("the export is done", () -> series.notes().message().startsWith("Saved"));
    var image = ImageIO.read(picture.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertTrue(
        Arrays.stream(pixels).filter(pixel -> pixel == 0xFF0072B2).count() > 5000,
        "The picture shows the line");

    press(series.root(), "Log");
    double[] before = awaitLogAxis();
    Path file = see(() -> editor().session().file());
    act(() -> page().saveEditor(editor(), false));
    startAfresh();
    open(file);
    assertArrayEquals(before, awaitLogAxis());
    assertEquals("3", see(() -> field(parameters.root(), "The value of r").getText()));
  }

  private double[] awaitLogAxis() {
    await(
        "the axis is logarithmic",
        () ->
            series
                .canvas()
                .plot()
                .filter(plot -> plot.y().label().equals("N (log scale)"))
                .isPresent());
    return see(() -> line(series, 0));
  }

  private static void makeAnEmptyModel() {
    begin(() -> command("new"));
    Shell dialog = dialog("New Model");
    act(
        () -> {
          var templates = all(dialog, org.eclipse.swt.widgets.List.class).getFirst();
          templates.setSelection(templates.indexOf("Empty"));
          templates.notifyListeners(SWT.Selection, new Event());
        });
    press(dialog, "Create");
    await("the editor is open", () -> editor() != null);
  }

  private static void takeTheFirstQuickFix() {
    act(() -> command("quickFix"));
    Supplier<Optional<Table>> list =
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .flatMap(shell -> all(shell, Table.class).stream())
                .filter(
                    table ->
                        table.getItemCount() > 0 && table.getItem(0).getText().equals("Insert *"))
                .findFirst();
    await("the fix is offered", () -> list.get().isPresent());
    act(() -> list.get().orElseThrow().notifyListeners(SWT.DefaultSelection, new Event()));
  }

  /** The slider goes from 0.1 in steps of 0.01. */
  private void dragTo(double r) {
    int target = (int) Math.round(100 * r) - 10;
    for (int position = see(() -> all(parameters.root(), Scale.class).getFirst().getSelection());
        position <= target;
        position++) {
      slide(parameters, position);
    }
    double first = 0.125 * Math.exp(r * 0.875);
    await("the plot is that of r = " + r, () -> Math.abs(line(series, 0)[1] - first) < 1e-12);
  }

  private long attractorSize() {
    return Arrays.stream(line(series, 0)).skip(80).map(x -> Math.rint(1e4 * x)).distinct().count();
  }

  private static void rename(String at, String name) {
    act(() -> editor().selectAndReveal(editor().get().indexOf(at), 0));
    begin(() -> command("rename"));
    Shell dialog = dialog("Rename");
    act(() -> all(dialog, Text.class).getFirst().setText(name));
    press(dialog, "OK");
    await("the name has changed", () -> !editor().get().contains(at));
  }
}

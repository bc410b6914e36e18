package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lagoon.ui.tests.WorkbenchDriver.act;
import static org.lagoon.ui.tests.WorkbenchDriver.all;
import static org.lagoon.ui.tests.WorkbenchDriver.await;
import static org.lagoon.ui.tests.WorkbenchDriver.awaitResult;
import static org.lagoon.ui.tests.WorkbenchDriver.begin;
import static org.lagoon.ui.tests.WorkbenchDriver.command;
import static org.lagoon.ui.tests.WorkbenchDriver.dialog;
import static org.lagoon.ui.tests.WorkbenchDriver.editor;
import static org.lagoon.ui.tests.WorkbenchDriver.enter;
import static org.lagoon.ui.tests.WorkbenchDriver.line;
import static org.lagoon.ui.tests.WorkbenchDriver.open;
import static org.lagoon.ui.tests.WorkbenchDriver.press;
import static org.lagoon.ui.tests.WorkbenchDriver.see;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.ui.internal.sweep.SweepView;
import org.lagoon.ui.internal.views.EquationsView;
import org.lagoon.ui.internal.views.TimeSeriesView;

/** The UI thread has a small stack here, as on macOS, so it must not walk a deep formula. */
class DeepModelTest extends WorkbenchFixture {
  private static final String DEEP =
      IntStream.range(1, 20)
          .mapToObj(
              i ->
                  "let a"
                      + i
                      + "(u) = "
                      + "abs(".repeat(80)
                      + "a"
                      + (i - 1)
                      + "(u)"
                      + ")".repeat(80)
                      + " + r\n")
          .collect(
              Collectors.joining(
                  "", "param r = 1\nlet a0(u) = u + r\n", "x(n+1) = a19(x(n))\ninit x = 0\n"));

  @Test
  void commandsAndFieldsWorkOnALongChainOfDefinitions(@TempDir Path folder) throws IOException {
    open(folder, DEEP);
    enter(parameters.root(), "The value of r", "1+1");
    await("the value is taken", () -> line(series, 0).length > 1 && line(series, 0)[1] == 40);

    act(
        () -> {
          // The command comes before the changed text has been checked.
          editor().viewer().getTextWidget().append("\n");
          editor().selectAndReveal(DEEP.indexOf("x(n)"), 0);
          command("definition");
        });
    assertEquals(DEEP.indexOf("x(n+1)"), see(() -> editor().caret()));

    awaitResult();
    begin(() -> command("rename"));
    Shell dialog = dialog("Rename");
    act(() -> all(dialog, Text.class).getFirst().setText("y"));
    press(dialog, "OK");
    await("the name has changed", () -> editor().get().equals(DEEP.replace('x', 'y') + "\n"));
  }

  @Test
  void theSweepViewAndCopyingWorkOnALongChainOfDefinitions(@TempDir Path folder)
      throws IOException {
    open(folder, DEEP);
    SweepView sweep = WorkbenchDriver.view(SweepView.ID, SweepView.class);
    await(
        "a parameter is offered",
        () -> all(sweep.root(), Combo.class).stream().anyMatch(list -> list.getText().equals("r")));
    WorkbenchDriver.view(TimeSeriesView.ID, TimeSeriesView.class);
    EquationsView equations = WorkbenchDriver.view("org.lagoon.ui.equations", EquationsView.class);
    await(
        "the equations are copied",
        () -> {
          equations.getViewSite().getActionBars().getGlobalActionHandler("copy").run();
          var clipboard = new Clipboard(Display.getCurrent());
          Object copied = clipboard.getContents(TextTransfer.getInstance());
          clipboard.dispose();
          return String.valueOf(copied).contains("19");
        });
  }
}

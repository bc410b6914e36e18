package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lagoon.ui.tests.User.act;
import static org.lagoon.ui.tests.User.all;
import static org.lagoon.ui.tests.User.await;
import static org.lagoon.ui.tests.User.awaitResult;
import static org.lagoon.ui.tests.User.begin;
import static org.lagoon.ui.tests.User.command;
import static org.lagoon.ui.tests.User.dialog;
import static org.lagoon.ui.tests.User.editor;
import static org.lagoon.ui.tests.User.enter;
import static org.lagoon.ui.tests.User.line;
import static org.lagoon.ui.tests.User.open;
import static org.lagoon.ui.tests.User.press;
import static org.lagoon.ui.tests.User.see;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The UI thread has a small stack here, as on macOS, so it must not walk a deep formula. */
class DeepModelTest extends InWorkbench {
  private static final String DEEP =
      "param r = 1\nx(n+1) = x(n)" + "\n + r".repeat(4000) + "\ninit x = 0\n";

  @Test
  void commandsAndFieldsWorkOnAVeryLongSum(@TempDir Path folder) throws IOException {
    open(folder, DEEP);
    enter(parameters.root(), "The value of r", "2" + "+0".repeat(4000));
    await("the value is taken", () -> line(series, 0).length > 1 && line(series, 0)[1] == 8000);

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
}

package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.ui.tests.User.act;
import static org.lagoon.ui.tests.User.await;
import static org.lagoon.ui.tests.User.editor;
import static org.lagoon.ui.tests.User.page;
import static org.lagoon.ui.tests.User.see;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.ui.internal.files.Models;
import org.lagoon.ui.internal.files.XppFiles;

class XppFilesTest extends InWorkbench {
  private static void export(Path file) {
    act(
        () ->
            XppFiles.export(
                page().getWorkbenchWindow().getShell(),
                editor().session(),
                () -> Optional.of(file)));
  }

  private static String readAndClose(String title) {
    Shell dialog = User.dialog(title);
    String details = see(() -> User.all(dialog, Text.class).getFirst().getText());
    User.press(dialog, "Close");
    return details;
  }

  @Test
  void anOpenedMapIsImportedAndRunsAndReplacesNothing(@TempDir Path folder) throws IOException {
    Path mine = Files.writeString(User.workspace().resolve("doubling.lag"), "// mine");
    Path ode =
        Files.writeString(
            folder.resolve("doubling.ode"),
            "x(t+1)=2*delay(x,1)\ninit x=3\n",
            StandardCharsets.UTF_16);
    for (int times = 0; times < 2; times++) {
      act(() -> Models.openOrImport(page(), ode));
      assertTrue(readAndClose("Import XPPAUT").contains("doubling.ode:1:10: warning W601"));
      User.awaitResult();
      assertEquals("doubling-2.lag", see(() -> editor().getEditorInput().getName()));
    }
    assertEquals(24, see(() -> User.line(series, 0))[3]);
    assertEquals("// mine", Files.readString(mine));
  }

  @Test
  void aRefusalNamesTheConstructAndMakesNoModel(@TempDir Path folder) throws IOException {
    Path ode = Files.writeString(folder.resolve("noise.ode"), "wiener w\nx(t+1)=w\n");
    act(() -> Models.openOrImport(page(), ode));
    assertTrue(readAndClose("Import XPPAUT").contains("wiener cannot be imported"));
    assertFalse(Files.exists(User.workspace().resolve("noise.lag")));
  }

  @Test
  void anExportHasWhatIsOnTheScreenAndAMistakeStopsIt(@TempDir Path folder) throws IOException {
    User.open(folder, RICKER);
    User.slide(parameters, 0);
    User.replace("0.125", "0.25");
    Path ode = folder.resolve("out.ode");
    export(ode);
    await("the file is written", () -> Files.exists(ode));
    String text = Files.readString(ode);
    assertTrue(text.contains("par r=0.1\n") && text.contains("init x=0.25\n"), text);
    User.replace("exp", "epx");
    export(ode);
    assertTrue(readAndClose("Export as XPPAUT").contains("E201"));
    assertEquals(text, Files.readString(ode));
  }
}

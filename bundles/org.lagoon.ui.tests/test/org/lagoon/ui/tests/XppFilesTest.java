package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.ui.tests.WorkbenchDriver.act;
import static org.lagoon.ui.tests.WorkbenchDriver.await;
import static org.lagoon.ui.tests.WorkbenchDriver.editor;
import static org.lagoon.ui.tests.WorkbenchDriver.page;
import static org.lagoon.ui.tests.WorkbenchDriver.see;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.ui.internal.files.ModelOpener;
import org.lagoon.ui.internal.files.XppFiles;

class XppFilesTest extends WorkbenchFixture {
  private static void export(Path file) {
    act(
        () ->
            XppFiles.export(
                page().getWorkbenchWindow().getShell(),
                editor().session(),
                () -> Optional.of(file)));
  }

  private static String readAndClose(String title) {
    Shell dialog = WorkbenchDriver.dialog(title);
    String details = see(() -> WorkbenchDriver.all(dialog, Text.class).getFirst().getText());
    WorkbenchDriver.press(dialog, "Close");
    return details;
  }

  @Test
  void anOpenedMapIsImportedAndRunsAndReplacesNothing(@TempDir Path folder) throws IOException {
    Path mine = Files.writeString(WorkbenchDriver.workspace().resolve("doubling.lag"), "// mine");
    Path ode =
        Files.writeString(
            folder.resolve("doubling.ode"),
            "x(t+1)=2*delay(x,1)\ninit x=3\n",
            StandardCharsets.UTF_16);
    for (int times = 0; times < 2; times++) {
      act(() -> ModelOpener.openOrImport(page(), ode));
      assertTrue(readAndClose("Import XPPAUT").contains("doubling.ode:1:10: warning W601"));
      WorkbenchDriver.awaitResult();
      assertEquals("doubling-2.lag", see(() -> editor().getEditorInput().getName()));
    }
    assertEquals(24, see(() -> WorkbenchDriver.line(series, 0))[3]);
    assertEquals("// mine", Files.readString(mine));
  }

  @Test
  void aRefusalNamesTheConstructAndMakesNoModel(@TempDir Path folder) throws IOException {
    Path ode = Files.writeString(folder.resolve("noise.ode"), "wiener w\nx(t+1)=w\n");
    act(() -> ModelOpener.openOrImport(page(), ode));
    assertTrue(readAndClose("Import XPPAUT").contains("wiener cannot be imported"));
    assertFalse(Files.exists(WorkbenchDriver.workspace().resolve("noise.lag")));
  }

  @Test
  void anExportHasWhatIsOnTheScreenAndAMistakeStopsIt(@TempDir Path folder) throws IOException {
    WorkbenchDriver.open(folder, RICKER);
    WorkbenchDriver.slide(parameters, 0);
    WorkbenchDriver.replace("0.125", "0.25");
    Path ode = folder.resolve("out.ode");
    export(ode);
    await("the file is written", () -> Files.exists(ode));
    String text = Files.readString(ode);
    assertTrue(text.contains("par r=0.1\n") && text.contains("init x=0.25\n"), text);
    WorkbenchDriver.replace("exp", "epx");
    export(ode);
    assertTrue(readAndClose("Export as XPPAUT").contains("E201"));
    assertEquals(text, Files.readString(ode));
  }
}

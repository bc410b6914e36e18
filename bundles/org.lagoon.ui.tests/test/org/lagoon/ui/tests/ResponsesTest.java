package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.ui.tests.WorkbenchDriver.act;
import static org.lagoon.ui.tests.WorkbenchDriver.all;
import static org.lagoon.ui.tests.WorkbenchDriver.await;
import static org.lagoon.ui.tests.WorkbenchDriver.begin;
import static org.lagoon.ui.tests.WorkbenchDriver.command;
import static org.lagoon.ui.tests.WorkbenchDriver.dialog;
import static org.lagoon.ui.tests.WorkbenchDriver.editor;
import static org.lagoon.ui.tests.WorkbenchDriver.enter;
import static org.lagoon.ui.tests.WorkbenchDriver.field;
import static org.lagoon.ui.tests.WorkbenchDriver.line;
import static org.lagoon.ui.tests.WorkbenchDriver.marks;
import static org.lagoon.ui.tests.WorkbenchDriver.open;
import static org.lagoon.ui.tests.WorkbenchDriver.page;
import static org.lagoon.ui.tests.WorkbenchDriver.press;
import static org.lagoon.ui.tests.WorkbenchDriver.see;
import static org.lagoon.ui.tests.WorkbenchDriver.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.core.internal.plugin.PluginInstaller;
import org.lagoon.core.internal.response.ResponseDraft;
import org.lagoon.ui.internal.responses.ResponsesView;
import org.lagoon.ui.internal.session.WorkbenchService;

class ResponsesTest extends WorkbenchFixture {
  private final PluginInstaller installer =
      WorkbenchService.of(PlatformUI.getWorkbench()).installer();

  @Test
  void theWizardGoesFromAFormulaToAModelThatRuns() throws Exception {
    ResponsesView responses = view(ResponsesView.ID, ResponsesView.class);
    begin(() -> command("newResponse"));
    Shell wizard = dialog("New Response");
    act(() -> field(wizard, "What models call it").setText("squareRoot"));
    act(() -> field(wizard, "What one predator eats").setText("attack*sqrt(pery)/most"));
    await("the mistake is named", () -> says(wizard, "Did you mean prey?"));
    assertFalse(see(() -> wizard.getDefaultButton().isEnabled()));
    act(() -> field(wizard, "What one predator eats").setText("attack*sqrt(prey)/most"));
    await("the formula is taken", () -> says(wizard, "squareRoot(prey, attack, most)"));
    press(wizard, "Install");
    await("its model runs", () -> page().getActiveEditor() != null && line(series, 1).length > 1);
    assertEquals(0.2 * Math.exp(Math.sqrt(0.8) - 0.22), see(() -> line(series, 1)[1]), 1e-12);

    view(ResponsesView.ID, ResponsesView.class);
    await(
        "its curve is shown",
        () -> responses.plot().filter(plot -> plot.title().equals("squareRoot")).isPresent());
    assertEquals(
        Math.sqrt(5),
        see(() -> responses.plot().orElseThrow().series().getFirst().y()[200]),
        1e-12);

    installer.remove("squareRoot");
    await(
        "the model misses it",
        () -> marks().stream().anyMatch(mark -> mark.contains("unknown name squareRoot")));
  }

  @Test
  void anOpenModelFollowsWhatIsInstalledFromOutside(@TempDir Path folder) throws Exception {
    open(folder, "x(n+1) = twice(rogers(x(n), log(4), 0)) init x = 2");
    assertTrue(see(() -> editor().session().error().isPresent()));
    for (int factor : List.of(2, 4)) {
      installer.install(
          ResponseDraft.ofFormula("twice", "x", factor + "*x", "", "").archive("twice"));
      await(
          "it runs with " + factor,
          () -> line(series, 0).length > 1 && Math.abs(line(series, 0)[1] - 1.5 * factor) < 1e-12);
    }
    installer.remove("twice");
  }

  @Test
  void aBrokenJarIsNamedAndTheOthersAreShown() throws Exception {
    Files.writeString(
        Files.createDirectories(installer.folder().path()).resolve("torn.jar"), "torn");
    ResponsesView responses = view(ResponsesView.ID, ResponsesView.class);
    Shell window = see(() -> page().getWorkbenchWindow().getShell());
    await(
        "it is named",
        () ->
            all(window, Link.class).stream()
                .anyMatch(link -> link.getText().contains("broken: torn.jar")));
    act(() -> responses.select("holling1"));
    await(
        "a curve is shown",
        () -> responses.plot().filter(plot -> plot.title().equals("holling1")).isPresent());
    enter(window, "The value of a", "3");
    await(
        "it follows the field",
        () -> responses.plot().orElseThrow().series().getFirst().y()[200] == 15);
    installer.remove("torn");
  }

  private static boolean says(Shell dialog, String words) {
    return all(dialog, Label.class).stream().anyMatch(label -> label.getText().contains(words));
  }
}

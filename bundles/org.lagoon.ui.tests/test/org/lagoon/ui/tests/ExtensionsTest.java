package org.lagoon.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.ui.tests.WorkbenchDriver.act;
import static org.lagoon.ui.tests.WorkbenchDriver.all;
import static org.lagoon.ui.tests.WorkbenchDriver.await;
import static org.lagoon.ui.tests.WorkbenchDriver.command;
import static org.lagoon.ui.tests.WorkbenchDriver.enter;
import static org.lagoon.ui.tests.WorkbenchDriver.open;
import static org.lagoon.ui.tests.WorkbenchDriver.page;
import static org.lagoon.ui.tests.WorkbenchDriver.press;
import static org.lagoon.ui.tests.WorkbenchDriver.replace;
import static org.lagoon.ui.tests.WorkbenchDriver.see;
import static org.lagoon.ui.tests.WorkbenchDriver.select;
import static org.lagoon.ui.tests.WorkbenchDriver.slide;
import static org.lagoon.ui.tests.WorkbenchDriver.view;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.core.internal.plugin.PluginArchive;
import org.lagoon.core.internal.plugin.PluginInstaller;
import org.lagoon.ui.internal.analysis.AnalysisView;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.sweep.SweepView;

class ExtensionsTest extends WorkbenchFixture {
  private static final String XML =
      """
      <plugin>
        <extension point="org.lagoon.analysis.analyses">
          <analysis name="multiples" title="Multiples" class="org.lagoon.ui.tests.SampleExtension"/>
        </extension>
        <extension point="org.lagoon.analysis.measures">
          <measure name="doubled" title="Doubled" class="org.lagoon.ui.tests.SampleExtension"/>
        </extension>
      </plugin>
      """;

  private final PluginInstaller installer =
      WorkbenchService.of(PlatformUI.getWorkbench()).installer();

  private void install() throws Exception {
    String path = "org/lagoon/ui/tests/SampleExtension.class";
    try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("/" + path))) {
      installer.install(
          PluginArchive.of(
              "sample", Map.of("plugin.xml", XML.getBytes(UTF_8), path, in.readAllBytes())));
    }
  }

  private static void awaitValue(AnalysisView view, String value) {
    await(
        "the table has " + value,
        () -> {
          Table table = all(view.root(), Table.class).getFirst();
          return table.getItemCount() == 1 && table.getItem(0).getText(1).equals(value);
        });
  }

  private static void awaitStatus(AnalysisView view, String words) {
    await("the view says " + words, () -> view.status().message().contains(words));
  }

  @Test
  void anAnalysisFollowsItsPluginItsFieldsTheTextAndTheSliders(@TempDir Path folder)
      throws Exception {
    open(folder, RICKER);
    AnalysisView view = see(() -> AnalysisView.open(page(), "multiples"));
    awaitStatus(view, "No installed plug-in");
    install();
    awaitValue(view, "3");
    assertEquals("Multiples", see(view::getPartName));
    enter(view.root(), "The factor", "10");
    assertTrue(see(() -> view.notes().message()).contains("from 0 to 9"));
    enter(view.root(), "The factor", "4");
    awaitValue(view, "6");
    replace("1.5", "2");
    awaitValue(view, "8");
    slide(parameters, 0);
    awaitValue(view, "0.4");
    assertEquals(
        0.4, see(() -> view.pane().canvas().plot().orElseThrow().series().getFirst().y()[1]));

    Path csv = folder.resolve("table.csv");
    Path svg = folder.resolve("plot.svg");
    act(() -> view.pane().exportTable(csv));
    act(() -> view.pane().exportPlot(svg));
    await("both are saved", () -> Files.exists(csv) && Files.exists(svg));
    assertEquals("name,value\n\"r, multiplied\",0.4\n", Files.readString(csv));

    enter(view.root(), "The factor", "0");
    awaitStatus(view, "plug-in sample: the analysis multiples failed");
    press(view.root(), "Wait");
    awaitStatus(view, "Analysing");
    act(() -> command("cancel"));
    awaitStatus(view, "cancelled");
    installer.remove("sample");
    awaitStatus(view, "No installed plug-in");
    act(() -> page().hideView(view));
  }

  @Test
  void theSweepViewOffersAMeasureWhileItIsInstalled(@TempDir Path folder) throws Exception {
    open(folder, "param r = 1 in 1..3\nx(n+1) = r\ninit x = 1");
    SweepView sweep = view(SweepView.ID, SweepView.class);
    install();
    await("it is offered", () -> all(sweep.root(), Combo.class).getFirst().indexOf("Doubled") >= 0);
    select(sweep.root(), "What to find", "Doubled");
    awaitReading(sweep, "count = 500");
    select(sweep.root(), "The variable to draw", "twice");
    awaitReading(sweep, "twice = 4");
    installer.remove("sample");
    awaitReading(sweep, "x = 2");
  }

  private static void awaitReading(SweepView sweep, String words) {
    await(
        words, () -> sweep.diagram().filter(drawn -> drawn.read(2, 0).endsWith(words)).isPresent());
  }
}

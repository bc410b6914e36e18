package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ISeries;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.lagoon.report.internal.plot.Series;
import org.lagoon.ui.internal.editor.ModelEditor;
import org.lagoon.ui.internal.files.ModelOpener;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.views.ChartView;
import org.lagoon.ui.internal.views.ParametersView;
import org.lagoon.ui.internal.views.TimeSeriesView;

/** Works the real workbench from outside its thread, and waits as a person would. */
final class WorkbenchDriver {
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  private WorkbenchDriver() {}

  static <T> T see(Supplier<T> look) {
    return PlatformUI.getWorkbench().getDisplay().syncCall(look::get);
  }

  static void act(Runnable action) {
    PlatformUI.getWorkbench().getDisplay().syncExec(action);
  }

  /** For an action that opens a dialog, and so does not return. */
  static void begin(Runnable action) {
    PlatformUI.getWorkbench().getDisplay().asyncExec(action);
  }

  static void await(String what, BooleanSupplier done) {
    long start = System.nanoTime();
    while (!see(done::getAsBoolean)) {
      assertTrue(System.nanoTime() - start < PATIENCE_NANOS, "Gave up waiting until " + what);
      LockSupport.parkNanos(1_000_000);
    }
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static ModelEditor editor() {
    return (ModelEditor) page().getActiveEditor();
  }

  static Path workspace() {
    return WorkbenchService.of(PlatformUI.getWorkbench()).workspace().folder();
  }

  static void startAfresh() {
    await(
        "the workbench has started", () -> Files.exists(workspace().resolve(".metadata/started")));
    act(
        () -> {
          for (Shell dialog : page().getWorkbenchWindow().getShell().getShells()) {
            if (!dialog.isDisposed() && dialog.isVisible()) {
              dialog.close();
            }
          }
          page().closeAllEditors(false);
        });
    view(TimeSeriesView.ID, TimeSeriesView.class);
    view(ParametersView.ID, ParametersView.class);
  }

  static void open(Path file) {
    act(() -> ModelOpener.open(page(), file));
    awaitResult();
  }

  static Path open(Path folder, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("model.lag"), text);
    open(file);
    return file;
  }

  static void awaitResult() {
    await(
        "the text is checked and run",
        () -> {
          ModelSession session = editor().session();
          return session
                  .analysis()
                  .filter(a -> a.source().text().equals(editor().get()))
                  .isPresent()
              && session.progress().isEmpty();
        });
  }

  static <T> T view(String id, Class<T> type) {
    return see(
        () -> {
          try {
            return type.cast(page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
          } catch (PartInitException e) {
            throw new AssertionError(e);
          }
        });
  }

  static void command(String id) {
    try {
      page()
          .getWorkbenchWindow()
          .getService(IHandlerService.class)
          .executeCommand(id.contains(".") ? id : "org.lagoon.ui." + id, null);
    } catch (CommandException e) {
      throw new AssertionError(e);
    }
  }

  /** Types at the caret, a character at a time. */
  static void type(String text) {
    text.chars()
        .forEach(
            c ->
                act(
                    () -> {
                      StyledText widget = editor().viewer().getTextWidget();
                      int caret = widget.getCaretOffset();
                      widget.insert(Character.toString(c));
                      widget.setCaretOffset(caret + 1);
                    }));
  }

  static void replace(String old, String replacement) {
    act(
        () ->
            editor()
                .viewer()
                .getTextWidget()
                .replaceTextRange(editor().get().indexOf(old), old.length(), replacement));
  }

  static List<String> marks() {
    var marks = new ArrayList<String>();
    editor()
        .viewer()
        .getAnnotationModel()
        .getAnnotationIterator()
        .forEachRemaining(mark -> marks.add(mark.getText()));
    return marks;
  }

  static <T> List<T> all(Control root, Class<T> type) {
    var found = new ArrayList<T>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  static Shell dialog(String title) {
    Supplier<Optional<Shell>> find =
        () ->
            Arrays.stream(Display.getCurrent().getShells())
                .filter(s -> s.isVisible() && s.getText().startsWith(title))
                .findFirst();
    await("the dialog " + title + " is open", () -> find.get().isPresent());
    return see(find).orElseThrow();
  }

  static void press(Control root, String label) {
    act(
        () -> {
          Button button = button(root, label);
          assertTrue(button.isEnabled(), label + " is disabled");
          button.setSelection(!button.getSelection());
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  private static Button button(Control root, String label) {
    return all(root, Button.class).stream()
        .filter(b -> b.getText().replace("&", "").startsWith(label))
        .findFirst()
        .orElseThrow();
  }

  /** Opens a button's menu, and picks an item. */
  static void pick(Control root, String label, String item) {
    var shown = new AtomicReference<Menu>();
    Listener watcher = event -> shown.set(event.widget instanceof Menu menu ? menu : shown.get());
    act(() -> root.getDisplay().addFilter(SWT.Show, watcher));
    press(root, label);
    await("the menu " + label + " is open", () -> shown.get() != null);
    act(
        () -> {
          root.getDisplay().removeFilter(SWT.Show, watcher);
          shown.get().setVisible(false);
          Arrays.stream(shown.get().getItems())
              .filter(i -> i.getText().equals(item))
              .findFirst()
              .orElseThrow()
              .notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Types into the field whose tooltip starts so, and presses Enter. */
  static void enter(Control root, String tip, String value) {
    act(
        () -> {
          Text field = field(root, tip);
          field.setText(value);
          field.notifyListeners(SWT.DefaultSelection, new Event());
        });
  }

  /** Picks an item in the list whose tooltip starts so. */
  static void select(Control root, String tip, String item) {
    act(
        () -> {
          Combo list =
              all(root, Combo.class).stream()
                  .filter(combo -> combo.getToolTipText().startsWith(tip))
                  .findFirst()
                  .orElseThrow();
          list.select(list.indexOf(item));
          list.notifyListeners(SWT.Selection, new Event());
        });
  }

  static Text field(Control root, String tip) {
    return all(root, Text.class).stream()
        .filter(text -> String.valueOf(text.getToolTipText()).startsWith(tip))
        .findFirst()
        .orElseThrow();
  }

  static void slide(ParametersView view, int position) {
    act(
        () -> {
          Scale slider = all(view.root(), Scale.class).getFirst();
          slider.setSelection(position);
          slider.notifyListeners(SWT.Selection, new Event());
        });
  }

  static void mouse(ChartView view, int type, int x, int y, int count) {
    act(
        () -> {
          var event = new Event();
          event.x = x;
          event.y = y;
          event.button = 1;
          event.count = count;
          view.canvas().chart().getPlotArea().getControl().notifyListeners(type, event);
        });
  }

  /** The values that SWTChart has for a line, or none. */
  static double[] line(ChartView view, int position) {
    Chart chart = view.canvas().chart();
    ISeries<?> series = chart.getSeriesSet().getSeries(Integer.toString(position));
    return series == null || !chart.getVisible() ? new double[0] : series.getYSeries();
  }

  static List<String> legend(ChartView view) {
    return view.canvas().plot().stream()
        .flatMap(plot -> plot.series().stream())
        .map(Series::label)
        .toList();
  }
}

package probe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swtchart.Chart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Looks at every view under every editor, writes down what it shows, saves all, and quits. It knows
 * Eclipse's API and none of Lagoon's classes, so it serves every release.
 */
public final class WorkbenchProbe implements IStartup {
  private final Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
  private final List<String> shown = new ArrayList<>();
  private List<String> expected = List.of();

  @Override
  public void earlyStartup() {
    Thread.ofPlatform().name("probe").daemon().start(this::run);
  }

  private void run() {
    try {
      expected = Files.readAllLines(Path.of(System.getProperty("probe.expected")));
      observe("window: ", WorkbenchProbe::window);
      for (IEditorReference editor : ask(() -> page().getEditorReferences())) {
        act(() -> page().activate(editor.getPart(true)));
        String name = ask(editor::getName);
        observe(name + ": text: ", () -> text((ITextEditor) editor.getEditor(true)));
        for (IViewReference view : ask(() -> page().getViewReferences())) {
          act(() -> page().bringToTop(view.getPart(true)));
          observe(name + ": " + view.getId() + ": ", () -> contents(view.getView(true)));
        }
      }
      Files.write(Path.of(System.getProperty("probe.shown")), shown.stream().sorted().toList());
      act(() -> page().saveAllEditors(false));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
    }
  }

  /** Views fill in the background. So wait for what is expected or, when recording, for a while. */
  private void observe(String prefix, Supplier<Stream<String>> look) {
    List<String> wanted = expected.stream().filter(line -> line.startsWith(prefix)).toList();
    List<String> lines;
    do {
      LockSupport.parkNanos(Duration.ofMillis(expected.isEmpty() ? 3000 : 50).toNanos());
      lines = ask(() -> look.get().map(line -> prefix + line).distinct().toList());
    } while (!lines.containsAll(wanted) && Instant.now().isBefore(deadline));
    shown.addAll(lines);
  }

  private static Stream<String> window() {
    return Stream.concat(
        Stream.of(page().getActiveEditor().getEditorInput().getName() + " is in front"),
        Arrays.stream(page().getViewReferences())
            .filter(
                view -> view.getPart(false) != null && page().isPartVisible(view.getPart(false)))
            .map(view -> view.getId() + " is in front"));
  }

  private static Stream<String> text(ITextEditor editor) {
    String text = editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
    return Stream.concat(
        Stream.of(editor.isDirty() ? "(unsaved)" : "(saved)"),
        text.lines().filter(line -> !line.isBlank()));
  }

  private static Stream<String> contents(IViewPart view) {
    MPart part = view.getSite().getService(MPart.class);
    var root = (Composite) part.getWidget();
    // Eclipse puts a view of its own in the place of one that fails.
    String maker = view.getClass().getName().startsWith("org.lagoon.") ? "works" : "is broken";
    boolean zoomed =
        controls(root).anyMatch(c -> c instanceof Button b && isFit(b) && b.getEnabled());
    return Stream.concat(
        Stream.of(maker, place(part)), controls(root).flatMap(c -> state(c, zoomed)));
  }

  /** From the layout's model, since pixels depend on the fonts. */
  private static String place(MPart part) {
    MUIElement stack = part.getCurSharedRef().getParent();
    return "is in %s, with the weights %s"
        .formatted(
            stack.getElementId(),
            Stream.iterate(stack, Objects::nonNull, MUIElement::getParent)
                .map(MUIElement::getContainerData)
                .filter(Objects::nonNull)
                .toList());
  }

  private static boolean isFit(Button button) {
    return button.getText().replace("&", "").equals("Fit");
  }

  private static Stream<String> state(Control control, boolean zoomed) {
    return switch (control) {
      case Text field when !field.getText().isEmpty() -> Stream.of("field " + field.getText());
      case Combo list when !list.getText().isEmpty() -> Stream.of("choice " + list.getText());
      case Button box when (box.getStyle() & SWT.CHECK) != 0 ->
          Stream.of(box.getText().replace("&", "") + (box.getSelection() ? " is on" : " is off"));
      case Scale slider ->
          Stream.of("slider at %d%%".formatted(100 * slider.getSelection() / slider.getMaximum()));
      case Table table when table.getItemCount() > 3 ->
          Arrays.stream(table.getColumns())
              .map(
                  column ->
                      "%s is %.8s in the fourth of %d rows"
                          .formatted(
                              column.getText(),
                              table.getItem(3).getText(table.indexOf(column)),
                              table.getItemCount()));
      case Chart chart when zoomed -> {
        var range = chart.getAxisSet().getXAxis(0).getRange();
        yield Stream.of("zoomed to %.2f..%.2f".formatted(range.lower, range.upper));
      }
      default -> Stream.empty();
    };
  }

  private static Stream<Control> controls(Control root) {
    Stream<Control> children =
        root instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
    return Stream.concat(
        Stream.of(root), children.filter(Control::getVisible).flatMap(WorkbenchProbe::controls));
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  private static <T> T ask(Supplier<T> question) {
    return PlatformUI.getWorkbench().getDisplay().syncCall(question::get);
  }

  private static void act(Runnable action) {
    PlatformUI.getWorkbench().getDisplay().syncExec(action);
  }
}

package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.lagoon.ui.tests.WorkbenchDriver.act;
import static org.lagoon.ui.tests.WorkbenchDriver.all;
import static org.lagoon.ui.tests.WorkbenchDriver.await;
import static org.lagoon.ui.tests.WorkbenchDriver.command;
import static org.lagoon.ui.tests.WorkbenchDriver.dialog;
import static org.lagoon.ui.tests.WorkbenchDriver.editor;
import static org.lagoon.ui.tests.WorkbenchDriver.field;
import static org.lagoon.ui.tests.WorkbenchDriver.open;
import static org.lagoon.ui.tests.WorkbenchDriver.page;
import static org.lagoon.ui.tests.WorkbenchDriver.press;
import static org.lagoon.ui.tests.WorkbenchDriver.replace;
import static org.lagoon.ui.tests.WorkbenchDriver.see;
import static org.lagoon.ui.tests.WorkbenchDriver.view;
import static org.lagoon.ui.tests.WorkbenchDriver.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.ui.internal.views.ModelView;
import org.lagoon.ui.internal.views.ModelsView;
import org.lagoon.ui.internal.views.OutlineView;
import org.lagoon.ui.internal.widgets.Controls;

/** Keys act on the part that has the focus. The keys and clicks are real, from xdotool. */
class KeysTest extends WorkbenchFixture {
  /** Each of these would change the text, or open a dialog or a list, in the editor. */
  private static final String EDITING =
      "Delete BackSpace ctrl+x ctrl+v ctrl+z ctrl+slash ctrl+shift+f ctrl+1 ctrl+space F3 F2";

  private static final String UNTIDY = RICKER.replace("param r", "param   r");

  /** Leaves something to undo, to paste and to format, and a name selected. */
  @BeforeEach
  void editAModel(@TempDir Path folder) throws IOException {
    open(folder, RICKER);
    replace("param r", "param   r");
    act(
        () -> {
          Controls.copy("7");
          editor().getSite().getShell().forceActive();
          editor().selectAndReveal(UNTIDY.indexOf("r*("), 1);
        });
    await("the editor has the focus", () -> editor().viewer().getTextWidget().isFocusControl());
  }

  @Test
  void noViewPassesAKeyOnToTheText() throws Exception {
    Point selection = see(() -> editor().viewer().getSelectedRange());
    for (IViewDescriptor kind : PlatformUI.getWorkbench().getViewRegistry().getViews()) {
      if (kind.getId().startsWith("org.lagoon.")) {
        IViewPart part = view(kind.getId(), IViewPart.class);
        act(() -> page().activate(part));
        keys(EDITING + " ctrl+a");
        assertEquals(part, see(() -> page().getActivePart()));
        assertEquals(UNTIDY, see(() -> editor().get()), kind.getId());
        assertEquals(selection, see(() -> editor().viewer().getSelectedRange()), kind.getId());
      }
    }
  }

  @Test
  void aClickInModelsShowsAModelAndKeepsTheKeysUntilEnter() throws Exception {
    Path file = Files.writeString(workspace().resolve("a-click.lag"), RICKER);
    ModelsView models = view(ModelsView.ID, ModelsView.class);
    click(models, "a-click");
    await("the model is in front", () -> editor().getEditorInput().getName().equals("a-click.lag"));
    keys("Delete F2 Return");
    await("the editor has the focus", () -> editor().viewer().getTextWidget().isFocusControl());
    assertFalse(see(() -> editor().isDirty()));
    keys("Delete");
    assertEquals(RICKER.substring(1), see(() -> editor().get()));
    Files.delete(file);
  }

  @Test
  void aClickInOutlineSelectsANameAndKeepsTheKeys() throws Exception {
    WorkbenchDriver.awaitResult();
    click(view(OutlineView.ID, OutlineView.class), "x(n+1)");
    await("the name is selected", () -> editor().caret() == UNTIDY.indexOf("x(n+1)"));
    keys(EDITING);
    assertEquals(UNTIDY, see(() -> editor().get()));
  }

  @Test
  void aFieldTakesTheKeysForItsOwnText() throws Exception {
    WorkbenchDriver.awaitResult();
    Text value = see(() -> field(parameters.root(), "The value of r"));
    act(() -> page().activate(parameters));
    act(value::setFocus);
    keys("End ctrl+a ctrl+v Home 1 2 Home Delete ctrl+a ctrl+x ctrl+v ctrl+v");
    assertEquals("2727", see(value::getText));
    keys(EDITING + " Escape");
    assertEquals(UNTIDY, see(() -> editor().get()));
  }

  @Test
  void theEditorTakesItsKeysAndAMenuBringsTheFocusBackToIt() throws Exception {
    keys("ctrl+shift+f");
    assertEquals(RICKER, see(() -> editor().get()));
    xdotool("key F2");
    press(dialog("Rename"), "Cancel");
    replace("param r", "param   r");
    act(() -> page().activate(parameters));
    act(() -> command("format"));
    assertEquals(RICKER, see(() -> editor().get()));
    await("the editor has the focus", () -> editor().viewer().getTextWidget().isFocusControl());
    keys("ctrl+z");
    assertEquals(UNTIDY, see(() -> editor().get()));
  }

  /** Returns when all have been handled, which a last key without a meaning tells. */
  private static void keys(String names) throws Exception {
    var arrived = new AtomicBoolean();
    Listener last = key -> arrived.compareAndSet(false, key.keyCode == SWT.PAUSE);
    act(() -> Display.getCurrent().addFilter(SWT.KeyUp, last));
    xdotool("key " + names + " Pause");
    await("the keys have arrived", arrived::get);
    act(() -> Display.getCurrent().removeFilter(SWT.KeyUp, last));
    assertEquals(
        see(() -> editor().getSite().getShell()),
        see(() -> Display.getCurrent().getActiveShell()),
        "A dialog has opened");
  }

  private static void click(ModelView view, String label) throws Exception {
    Tree tree = see(() -> all(view.root(), Tree.class).getFirst());
    Supplier<List<TreeItem>> found =
        () ->
            Stream.of(tree.getItems())
                .flatMap(top -> Stream.concat(Stream.of(top), Stream.of(top.getItems())))
                .filter(item -> item.getText().equals(label))
                .toList();
    await(label + " is listed", () -> !found.get().isEmpty());
    act(() -> tree.setTopItem(tree.getItem(0)));
    // GTK lays the rows out, and scrolls, a little later.
    await(
        label + " is in view",
        () -> {
          var row = found.get().getFirst().getBounds();
          return row.height > 0
              && row.y >= 0
              && found
                  .get()
                  .getFirst()
                  .equals(tree.getItem(new Point(row.x + 10, row.y + row.height / 2)));
        });
    var row = see(() -> tree.getDisplay().map(tree, null, found.get().getFirst().getBounds()));
    xdotool("mousemove " + (row.x + 10) + " " + (row.y + row.height / 2) + " click 1");
  }

  private static void xdotool(String words) throws Exception {
    assertEquals(0, new ProcessBuilder(("xdotool " + words).split(" ", -1)).start().waitFor());
  }
}

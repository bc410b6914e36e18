package org.lagoon.ui.internal.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.ui.internal.editor.ModelEditor;
import org.lagoon.ui.internal.editor.TextCommands;
import org.lagoon.ui.internal.help.HelpWindow;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.session.ValidatedText;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.Palette;

/** The active model's mistakes and warnings. */
public final class ProblemsView extends ModelView {
  public static final String ID = "org.lagoon.ui.problems";

  private @Nullable Table table;
  private List<Diagnostic> shown = List.of();

  @Override
  protected boolean showsResult() {
    return false;
  }

  /** The tab counts the problems even while it is behind another. */
  @Override
  protected boolean needsUpdate() {
    return true;
  }

  @Override
  protected void create(Composite parent) {
    Table list = Controls.fill(new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION));
    for (String heading : List.of("Line", "Kind", "Problem")) {
      new TableColumn(list, SWT.LEFT).setText(heading);
    }
    list.setHeaderVisible(true);
    Arrays.stream(list.getColumns()).forEach(TableColumn::pack);
    list.addListener(SWT.DefaultSelection, _ -> reveal());
    var menu = new Menu(list);
    Controls.item(menu, SWT.PUSH, "Show in Text", this::reveal);
    Controls.item(
        menu,
        SWT.PUSH,
        "Quick Fix",
        () -> {
          reveal();
          if (getSite().getPage().getActiveEditor() instanceof ModelEditor editor) {
            new TextCommands(editor).quickFix();
          }
        });
    Controls.item(
        menu,
        SWT.PUSH,
        "Explain",
        () -> selected().ifPresent(d -> HelpWindow.explain(getSite().getShell(), d.code())));
    list.setMenu(menu);
    table = list;
  }

  private void reveal() {
    selected()
        .ifPresent(
            diagnostic ->
                workbenchService()
                    .active()
                    .ifPresent(session -> session.text().reveal(diagnostic.span())));
  }

  public Optional<Diagnostic> selected() {
    return shown.stream()
        .skip(Math.max(0, Objects.requireNonNull(table).getSelectionIndex()))
        .findFirst();
  }

  @Override
  protected void update(Optional<ModelSession> session) {
    Optional<ValidatedText> analysis = session.flatMap(ModelSession::analysis);
    List<Diagnostic> latest = analysis.map(ValidatedText::diagnostics).orElse(List.of());
    if (latest.equals(shown)) {
      return;
    }
    shown = latest;
    Table list = Objects.requireNonNull(table);
    list.removeAll();
    for (Diagnostic diagnostic : shown) {
      var item = new TableItem(list, SWT.NONE);
      item.setText(
          new String[] {
            Integer.toString(analysis.orElseThrow().source().line(diagnostic.span().start())),
            (diagnostic.isError() ? "error " : "warning ") + diagnostic.code().id(),
            diagnostic.message() + (diagnostic.hint().isEmpty() ? "" : "\n" + diagnostic.hint())
          });
      item.setForeground(1, diagnostic.isError() ? Palette.error() : Palette.warning());
    }
    Arrays.stream(list.getColumns()).forEach(TableColumn::pack);
    setPartName(shown.isEmpty() ? "Problems" : "Problems (" + shown.size() + ")");
  }

  @Override
  public void setFocus() {
    Controls.focus(Objects.requireNonNull(table));
  }
}

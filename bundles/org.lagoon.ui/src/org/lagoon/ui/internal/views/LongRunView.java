package org.lagoon.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.internal.run.Runs;
import org.lagoon.report.internal.report.Report;
import org.lagoon.report.internal.report.Simulation;
import org.lagoon.report.internal.text.Words;
import org.lagoon.ui.internal.session.Proving;
import org.lagoon.ui.internal.session.Session;
import org.lagoon.ui.internal.widgets.Banner;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.Export;

/** What is proved about the model: the verdicts, their arguments, and each theorem. */
public final class LongRunView extends ModelView {
  public static final String ID = "org.lagoon.ui.longRun";

  private static final int TICK_MILLIS = 250;

  private record Parts(AccountSheet sheet, Action copy, Action report, Menu formats) {}

  private final Runnable tick = this::refresh;
  private @Nullable Parts parts;
  private Optional<Session> shown = Optional.empty();

  @Override
  protected boolean showsResult() {
    return false;
  }

  @Override
  protected void create(Composite parent) {
    var sheet = new AccountSheet(parent);
    Action copy = action("Copy", this::copy);
    copy.setToolTipText("Copy the selection, or else all of it");
    // Without a tooltip, which would cover the menu.
    Action report = action("Report ▾", () -> dropDown(parts().formats));
    IActionBars bars = getViewSite().getActionBars();
    bars.getToolBarManager().add(copy);
    bars.getToolBarManager().add(new Separator());
    bars.getToolBarManager().add(report);
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.setGlobalActionHandler(
        ActionFactory.SELECT_ALL.getId(), action("Select All", sheet.text()::selectAll));
    var formats = new Menu(parent);
    Controls.item(formats, SWT.PUSH, "HTML...", () -> ask("html"));
    Controls.item(formats, SWT.PUSH, "LaTeX...", () -> ask("tex"));
    parent.addDisposeListener(_ -> formats.dispose());
    parts = new Parts(sheet, copy, report, formats);
  }

  private Parts parts() {
    return Objects.requireNonNull(parts);
  }

  private Optional<Proving.Proof> current() {
    return studio().active().flatMap(session -> session.proving().current());
  }

  @Override
  protected void update(Optional<Session> session) {
    boolean current = current().isPresent();
    parts()
        .sheet
        .show(session.flatMap(s -> s.proving().last()).map(Proving.Proof::account), !current);
    if (!session.equals(shown)) {
      shown = session;
      parts().sheet.text().setTopPixel(0);
    }
    parts().copy.setEnabled(current);
    parts().report.setEnabled(current);
    session.ifPresentOrElse(
        this::showState, () -> status().show("Open a model, or make one with File > New Model."));
  }

  private void showState(Session session) {
    Proving proving = session.proving();
    String stale =
        proving.last().isPresent() && proving.current().isEmpty()
            ? "Stale: the model has changed. "
            : "";
    var again = new Banner.Action("Prove again", proving::again);
    if (session.error().isPresent()) {
      status()
          .show(
              stale + "The text has an error.",
              new Banner.Action(
                  "Show",
                  () -> session.error().ifPresent(error -> session.text().reveal(error.span()))));
    } else if (proving.elapsed().isPresent()) {
      long seconds = proving.elapsed().get().toSeconds();
      status()
          .show(
              stale
                  + "Proving..."
                  + (seconds == 0 ? "" : " " + seconds + " s of " + Proving.BUDGET.toSeconds()),
              new Banner.Action("Cancel", proving::cancel));
      root().getDisplay().timerExec(TICK_MILLIS, tick);
    } else if (!proving.problem().isEmpty()) {
      status().show(stale + proving.problem(), again);
    } else if (proving.current().isEmpty()) {
      status().show(stale + (proving.isPending() ? "Proofs follow the run." : session.problem()));
    } else if (proving.current().get().cutShort()) {
      status().show("Cancelled: this is what was proved by then.", again);
    } else {
      status().hide();
    }
  }

  private void copy() {
    String selected = parts().sheet.text().getSelectionText().replace(Words.GLUE, ' ');
    current()
        .ifPresent(proof -> Controls.copy(selected.isEmpty() ? proof.account().text() : selected));
  }

  private void ask(String kind) {
    studio()
        .active()
        .flatMap(
            session ->
                Export.ask(
                    getSite().getShell(), "Export Report", beside(session, "-report." + kind)))
        .ifPresent(this::exportTo);
  }

  /** The report of {@code lagoon check}, in the format that the file's extension names. */
  public void exportTo(Path file) {
    if (current().isEmpty()) {
      notes()
          .show(
              "No report was written, since the model has changed.",
              new Banner.Action("OK", notes()::hide));
      return;
    }
    Proving.Proof proof = current().get();
    int steps = studio().active().orElseThrow().settings().steps();

    Export.write(
        file,
        notes(),
        (to, monitor) -> {
          var runs =
              new Simulation(proof.verdicts(), Runs.illustrate(proof.model(), steps, monitor));
          Report.Format.of(to).orElseThrow().write(Report.of(List.of(runs), List.of()), to);
        });
  }

  @Override
  public void setFocus() {
    Controls.focus(parts().sheet.text());
  }
}

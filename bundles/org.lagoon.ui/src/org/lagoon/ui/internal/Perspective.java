package org.lagoon.ui.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.lagoon.ui.internal.responses.ResponsesView;
import org.lagoon.ui.internal.sweep.SweepView;
import org.lagoon.ui.internal.views.EquationsView;
import org.lagoon.ui.internal.views.LongRunView;
import org.lagoon.ui.internal.views.ModelsView;
import org.lagoon.ui.internal.views.OutlineView;
import org.lagoon.ui.internal.views.ParametersView;
import org.lagoon.ui.internal.views.PhaseView;
import org.lagoon.ui.internal.views.ProblemsView;
import org.lagoon.ui.internal.views.SeparationView;
import org.lagoon.ui.internal.views.TableView;
import org.lagoon.ui.internal.views.TimeSeriesView;
import org.lagoon.ui.internal.views.ViewPlacement;

/** Where the views stand at first. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.lagoon.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    add(layout, layout.createFolder("files", IPageLayout.LEFT, 0.155f, editor), ModelsView.ID);
    add(layout, layout.createFolder("outline", IPageLayout.BOTTOM, 0.6f, "files"), OutlineView.ID);
    add(
        layout,
        layout.createFolder("charts", IPageLayout.RIGHT, 0.545f, editor),
        TimeSeriesView.ID,
        PhaseView.ID,
        SweepView.ID,
        SeparationView.ID,
        ResponsesView.ID);
    add(
        layout,
        layout.createFolder("inputs", IPageLayout.BOTTOM, 0.68f, editor),
        ParametersView.ID,
        ProblemsView.ID);
    add(
        layout,
        layout.createFolder("numbers", IPageLayout.BOTTOM, 0.68f, "charts"),
        LongRunView.ID,
        EquationsView.ID,
        TableView.ID);
  }

  /** Gives a layout that an earlier release has saved the Sweep view, after Phase. */
  static void addSweep(IWorkbenchPage page) throws PartInitException {
    if (page.findViewReference(SweepView.ID) != null) {
      return;
    }
    page.showView(SweepView.ID, null, IWorkbenchPage.VIEW_CREATE);
    ViewPlacement.moveAfter(page, SweepView.ID, PhaseView.ID)
        .ifPresent(sweep -> sweep.setCloseable(false));
  }

  /**
   * A tab's close button appears under the pointer, where a click would lose the view by chance.
   */
  private static void add(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : views) {
      folder.addView(view);
      layout.getViewLayout(view).setCloseable(false);
    }
  }
}

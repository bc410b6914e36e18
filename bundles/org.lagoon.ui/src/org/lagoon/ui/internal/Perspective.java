package org.lagoon.ui.internal;

import java.util.Arrays;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.lagoon.ui.internal.views.EquationsView;
import org.lagoon.ui.internal.views.ModelsView;
import org.lagoon.ui.internal.views.OutlineView;
import org.lagoon.ui.internal.views.ParametersView;
import org.lagoon.ui.internal.views.PhaseView;
import org.lagoon.ui.internal.views.ProblemsView;
import org.lagoon.ui.internal.views.SeparationView;
import org.lagoon.ui.internal.views.TableView;
import org.lagoon.ui.internal.views.TimeSeriesView;

/** Where the views stand at first. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.lagoon.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    add(layout.createFolder("files", IPageLayout.LEFT, 0.155f, editor), ModelsView.ID);
    add(layout.createFolder("outline", IPageLayout.BOTTOM, 0.6f, "files"), OutlineView.ID);
    add(
        layout.createFolder("charts", IPageLayout.RIGHT, 0.56f, editor),
        TimeSeriesView.ID,
        PhaseView.ID,
        SeparationView.ID);
    add(
        layout.createFolder("inputs", IPageLayout.BOTTOM, 0.68f, editor),
        ParametersView.ID,
        ProblemsView.ID);
    add(
        layout.createFolder("numbers", IPageLayout.BOTTOM, 0.68f, "charts"),
        EquationsView.ID,
        TableView.ID);
  }

  private static void add(IFolderLayout folder, String... views) {
    Arrays.stream(views).forEach(folder::addView);
  }
}

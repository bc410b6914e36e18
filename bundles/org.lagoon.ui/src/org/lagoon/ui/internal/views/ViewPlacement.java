package org.lagoon.ui.internal.views;

import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IWorkbenchPage;

/** Places a view that a stored layout does not know. */
public final class ViewPlacement {
  private ViewPlacement() {}

  /** Puts one view's tab after another's, and returns it if both are there. */
  public static Optional<MPlaceholder> moveAfter(IWorkbenchPage page, String view, String other) {
    EModelService models = page.getWorkbenchWindow().getService(EModelService.class);
    MWindow window = page.getWorkbenchWindow().getService(MWindow.class);
    if (models.find(other, window) instanceof MPlaceholder before
        && models.find(view, window) instanceof MPlaceholder moved) {
      MUIElement front = before.getParent().getSelectedElement();
      models.move(moved, before.getParent(), before.getParent().getChildren().indexOf(before) + 1);
      before.getParent().setSelectedElement(front);
      return Optional.of(moved);
    }
    return Optional.empty();
  }
}

package org.lagoon.ui.internal;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.jspecify.annotations.Nullable;
import org.lagoon.ui.internal.editor.ModelEditor;
import org.lagoon.ui.internal.session.WorkbenchService;

/** The one window: its size and title, and which editor the views follow. */
final class MainWindow extends WorkbenchWindowAdvisor {
  MainWindow(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(Math.min(1600, screen.width), Math.min(960, screen.height)));
    configurer.setTitle("Lagoon");
    configurer.setShowCoolBar(false);
    configurer.setShowPerspectiveBar(false);
    configurer.setShowStatusLine(false);
    configurer
        .getWindow()
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partActivated(IWorkbenchPartReference part) {
                followEditor(null);
              }

              @Override
              public void partBroughtToTop(IWorkbenchPartReference part) {
                followEditor(null);
              }

              @Override
              public void partInputChanged(IWorkbenchPartReference part) {
                followEditor(null);
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                followEditor(part.getPart(false));
              }
            });
  }

  @Override
  public void postWindowOpen() {
    followEditor(null);
  }

  private void followEditor(@Nullable IWorkbenchPart closed) {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    IWorkbenchPage page = window.getActivePage();
    if (page != null && !window.getWorkbench().isClosing()) {
      ModelEditor editor =
          page.getActiveEditor() instanceof ModelEditor active && !active.equals(closed)
              ? active
              : null;
      WorkbenchService.of(window).activate(editor == null ? null : editor.session());
      getWindowConfigurer()
          .setTitle(editor == null ? "Lagoon" : editor.getEditorInput().getName() + " - Lagoon");
    }
  }
}

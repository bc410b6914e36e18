package org.lagoon.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.lagoon.core.internal.ProductVersion;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.core.internal.file.Workspace;
import org.lagoon.ui.internal.editor.ModelInput;
import org.lagoon.ui.internal.files.ModelOpener;
import org.lagoon.ui.internal.session.ModelStateStore;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.sweep.SweepWarmUp;
import org.lagoon.ui.internal.views.LongRunView;
import org.lagoon.ui.internal.views.ProblemsView;

/** Sets the workbench up, and opens what the first start and the command line ask for. */
final class LagoonWorkbenchAdvisor extends WorkbenchAdvisor {
  private static final int INBOX_MILLIS = 300;
  private static final int PULSE_MILLIS = 50;

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    WorkbenchService.of(configurer.getWorkbench());
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new MainWindow(configurer);
  }

  /**
   * Eclipse sleeps here until another thread wakes it, once. On GTK, Display.sleep forgets a wake
   * that comes just before it polls, and no window would ever open. A timer ends every sleep.
   */
  @Override
  public boolean openWindows() {
    Display display = getWorkbenchConfigurer().getWorkbench().getDisplay();
    var pulse =
        new Runnable() {
          @Override
          public void run() {
            display.timerExec(PULSE_MILLIS, this);
          }
        };
    pulse.run();
    try {
      return super.openWindows();
    } finally {
      display.timerExec(-1, pulse);
    }
  }

  @Override
  public void postStartup() {
    IWorkbenchWindow window = getWorkbenchConfigurer().getWorkbench().getWorkbenchWindows()[0];
    Workspace workspace = WorkbenchService.of(window).workspace();
    IWorkbenchPage page = window.getActivePage();
    try {
      Path started = workspace.settings().resolve("started");
      if (!Files.exists(started)) {
        ModelOpener.addExamples(workspace);
        new TextFile(ProductVersion.VERSION + "\n").write(started);
      }
      openEditors(page, workspace);
      // So that its tab can count the problems.
      page.showView(ProblemsView.ID, null, IWorkbenchPage.VIEW_CREATE);
      // A layout that an earlier release has saved lacks it.
      page.showView(LongRunView.ID, null, IWorkbenchPage.VIEW_CREATE);
      Perspective.addSweep(page);
    } catch (IOException | PartInitException e) {
      MessageDialog.openError(
          window.getShell(),
          "Lagoon",
          "The workspace " + workspace.folder() + " cannot be set up: " + e.getMessage());
    }
    Optional.ofNullable(page.getActiveEditor()).ifPresent(page::activate);
    watchInbox(window, workspace);
    SweepWarmUp.schedule(WorkbenchService.of(window));
  }

  private static void openEditors(IWorkbenchPage page, Workspace workspace)
      throws IOException, PartInitException {
    List<Path> unsaved = ModelStateStore.withUnsavedText(workspace);
    for (IEditorReference editor : page.getEditorReferences()) {
      if (editor.getEditorInput() instanceof ModelInput input
          && !input.exists()
          && !unsaved.contains(input.file())) {
        page.closeEditors(new IEditorReference[] {editor}, false);
      }
    }
    unsaved.forEach(file -> ModelOpener.open(page, file));
    workspace
        .takeRequests()
        .forEach(files -> files.forEach(file -> ModelOpener.openOrImport(page, file)));
    Path example = ModelOpener.examples(workspace).resolve("liu-liu-2011.lag");
    if (page.getEditorReferences().length == 0 && Files.exists(example)) {
      ModelOpener.open(page, example);
    }
  }

  /** Serves a second {@code lagoon ide}. */
  private static void watchInbox(IWorkbenchWindow window, Workspace workspace) {
    Shell shell = window.getShell();
    if (shell == null || shell.isDisposed()) {
      return;
    }
    try {
      for (List<Path> files : workspace.takeRequests()) {
        files.forEach(file -> ModelOpener.openOrImport(window.getActivePage(), file));
        shell.setMinimized(false);
        shell.forceActive();
      }
      shell.getDisplay().timerExec(INBOX_MILLIS, () -> watchInbox(window, workspace));
    } catch (IOException e) {
      ILog.of(LagoonWorkbenchAdvisor.class).warn("Requests to open files can no longer be read", e);
    }
  }
}

package org.lagoon.ui.internal.responses;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.core.internal.response.SampleModel;
import org.lagoon.ui.internal.files.ModelOpener;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.views.TimeSeriesView;

/** Opens a new model that uses a response. */
final class SampleModelOpener {
  private SampleModelOpener() {}

  static void open(IWorkbenchPage page, ResponseDeclaration response, Map<String, String> values) {
    Path folder = WorkbenchService.of(page.getWorkbenchWindow()).workspace().folder();
    Path file =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> folder.resolve(response.name() + (i == 1 ? "" : "-" + i) + ".lag"))
            .filter(free -> !Files.exists(free))
            .findFirst()
            .orElseThrow();
    try {
      new TextFile(SampleModel.of(response.name(), response.arguments(), values)).write(file);
      ModelOpener.open(page, file);
      page.showView(TimeSeriesView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (FileProblem | PartInitException problem) {
      MessageDialog.openError(
          page.getWorkbenchWindow().getShell(),
          "New Model",
          "Lagoon " + problem.getMessage() + ".");
    }
  }
}

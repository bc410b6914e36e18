package org.lagoon.ui.internal.files;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.lagoon.analysis.internal.export.ModelConversion;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.core.internal.system.InitialHistory;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.ui.internal.session.LatestOnlyRunner;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.session.RunResults;
import org.lagoon.ui.internal.session.RunSettings;
import org.lagoon.ui.internal.session.ValidatedText;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.widgets.FileExport;

/** File > Import XPPAUT File and Export as XPPAUT File. The work is done off the UI thread. */
public final class XppFiles {
  private static final String IMPORT = "Import XPPAUT File";
  private static final String EXPORT = "Export as XPPAUT File";

  private XppFiles() {}

  public static void askImport(IWorkbenchPage page) {
    ModelOpener.pick(page, IMPORT, "XPPAUT files", "*.ode;*.dis;*.dif")
        .forEach(file -> importFrom(page, file, true));
  }

  /** A file that only has XPPAUT's extension, and is a Lagoon model, is opened unless forced. */
  static void importFrom(IWorkbenchPage page, Path file, boolean forced) {
    WorkbenchService workbenchService = WorkbenchService.of(page.getWorkbenchWindow());
    Shell shell = page.getWorkbenchWindow().getShell();
    inBackground(
        shell,
        IMPORT,
        () -> {
          var source = new SourceText(file.toString(), TextFile.read(file).text());
          if (!forced && workbenchService.reader().read(source).system().isPresent()) {
            return () -> ModelOpener.open(page, file);
          }
          ModelConversion imported = ModelConversion.fromXppaut(source, workbenchService::reader);
          String name = String.valueOf(file.getFileName());
          if (imported.text().isEmpty()) {
            return () ->
                tell(shell, IMPORT, name + " cannot be imported.", source, imported.diagnostics());
          }
          Path model =
              save(workbenchService.workspace().folder(), source.stem(), imported.text().get());
          String done = name + " is imported as " + model + ". Please note:";
          return () -> {
            ModelOpener.open(page, model);
            tell(shell, IMPORT, done, source, imported.diagnostics());
          };
        });
  }

  /** Under a name that is free, unless an earlier import is still there unchanged. */
  private static synchronized Path save(Path folder, String stem, String text) throws FileProblem {
    for (int number = 1; ; number++) {
      Path model = folder.resolve(stem + (number == 1 ? "" : "-" + number) + ".lag");
      if (!Files.exists(model, LinkOption.NOFOLLOW_LINKS)) {
        new TextFile(text).write(model);
        return model;
      }
      if (holds(model, text)) {
        return model;
      }
    }
  }

  private static boolean holds(Path file, String text) {
    try {
      return TextFile.read(file).text().equals(text);
    } catch (FileProblem _) {
      return false;
    }
  }

  public static void askExport(Shell shell, ModelSession session) {
    String stem = new SourceText(session.file().toString(), "").stem();
    export(
        shell,
        session,
        () -> FileExport.ask(shell, EXPORT, session.file().resolveSibling(stem + ".ode")));
  }

  /** The text as it is now, with the values, the steps and the first history that are shown. */
  public static void export(
      Shell shell, ModelSession session, Supplier<Optional<Path>> destination) {
    ValidatedText analysis = session.currentAnalysis();
    RunSettings settings = session.settings();
    SourceText source = analysis.source();
    String refusal = session.file().getFileName() + " cannot be exported.";
    inBackground(
        shell,
        EXPORT,
        () -> {
          LoadedModel model = analysis.with(settings.values());
          ReadResult.Checked checked = model.checked();
          Optional<Instance> instance = checked.instance();
          List<InitialHistory> starts =
              instance.map(valid -> RunResults.shown(valid, settings)).orElse(List.of());
          if (instance.isEmpty() || starts.isEmpty()) {
            return () -> tell(shell, EXPORT, refusal, source, checked.diagnostics());
          }
          ModelConversion export =
              ModelConversion.toXppaut(model, starts.getFirst(), settings.steps());
          if (export.text().isEmpty()) {
            return () -> tell(shell, EXPORT, refusal, source, export.diagnostics());
          }
          return () -> destination.get().ifPresent(file -> write(shell, file, source, export));
        });
  }

  private static void write(Shell shell, Path file, SourceText source, ModelConversion export) {
    inBackground(
        shell,
        EXPORT,
        () -> {
          new TextFile(export.text().orElseThrow()).write(file);
          String done = "The model is exported as " + file + ". Please note:";
          return () -> tell(shell, EXPORT, done, source, export.diagnostics());
        });
  }

  private static void tell(
      Shell shell, String title, String sentence, SourceText source, List<Diagnostic> diagnostics) {
    if (!diagnostics.isEmpty()) {
      new DiagnosticsDialog(shell, title, sentence, source, diagnostics).open();
    }
  }

  /** Gives what is then to be done on the UI thread. */
  @FunctionalInterface
  private interface Work {
    Runnable run() throws FileProblem;
  }

  private static void inBackground(Shell shell, String title, Work work) {
    Consumer<String> complain = sentence -> MessageDialog.openError(shell, title, sentence);
    new LatestOnlyRunner(title, complain)
        .<Runnable>submit(
            0,
            _ -> {
              try {
                return work.run();
              } catch (FileProblem problem) {
                return () -> complain.accept("Lagoon " + problem.getMessage() + ".");
              }
            },
            next -> {
              if (!shell.isDisposed()) {
                next.run();
              }
            });
  }
}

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
import org.lagoon.analysis.internal.export.Conversion;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Start;
import org.lagoon.dsl.internal.Reading;
import org.lagoon.ui.internal.session.Analysis;
import org.lagoon.ui.internal.session.Latest;
import org.lagoon.ui.internal.session.Result;
import org.lagoon.ui.internal.session.Session;
import org.lagoon.ui.internal.session.Settings;
import org.lagoon.ui.internal.session.Studio;
import org.lagoon.ui.internal.widgets.Export;

/** File > Import XPPAUT File and Export as XPPAUT File. The work is done off the UI thread. */
public final class XppFiles {
  private static final String IMPORT = "Import XPPAUT File";
  private static final String EXPORT = "Export as XPPAUT File";

  private XppFiles() {}

  public static void askImport(IWorkbenchPage page) {
    Models.pick(page, IMPORT, "XPPAUT files", "*.ode;*.dis;*.dif")
        .forEach(file -> importFrom(page, file, true));
  }

  /** A file that only has XPPAUT's extension, and is a Lagoon model, is opened unless forced. */
  static void importFrom(IWorkbenchPage page, Path file, boolean forced) {
    Studio studio = Studio.of(page.getWorkbenchWindow());
    Shell shell = page.getWorkbenchWindow().getShell();
    inBackground(
        shell,
        IMPORT,
        () -> {
          var source = new Source(file.toString(), TextFile.read(file).text());
          if (!forced && studio.reader().read(source).system().isPresent()) {
            return () -> Models.open(page, file);
          }
          Conversion imported = Conversion.fromXppaut(source, studio::reader);
          String name = String.valueOf(file.getFileName());
          if (imported.text().isEmpty()) {
            return () ->
                tell(shell, IMPORT, name + " cannot be imported.", source, imported.diagnostics());
          }
          Path model = save(studio.workspace().folder(), source.stem(), imported.text().get());
          String done = name + " is imported as " + model + ". Please note:";
          return () -> {
            Models.open(page, model);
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

  public static void askExport(Shell shell, Session session) {
    String stem = new Source(session.file().toString(), "").stem();
    export(
        shell,
        session,
        () -> Export.ask(shell, EXPORT, session.file().resolveSibling(stem + ".ode")));
  }

  /** The text as it is now, with the values, the steps and the first history that are shown. */
  public static void export(Shell shell, Session session, Supplier<Optional<Path>> destination) {
    Analysis analysis = session.currentAnalysis();
    Settings settings = session.settings();
    Source source = analysis.source();
    String refusal = session.file().getFileName() + " cannot be exported.";
    inBackground(
        shell,
        EXPORT,
        () -> {
          LoadedModel model = analysis.with(settings.values());
          Reading.Checked checked = model.checked();
          Optional<Instance> instance = checked.instance();
          List<Start> starts =
              instance.map(valid -> Result.shown(valid, settings)).orElse(List.of());
          if (instance.isEmpty() || starts.isEmpty()) {
            return () -> tell(shell, EXPORT, refusal, source, checked.diagnostics());
          }
          Conversion export = Conversion.toXppaut(model, starts.getFirst(), settings.steps());
          if (export.text().isEmpty()) {
            return () -> tell(shell, EXPORT, refusal, source, export.diagnostics());
          }
          return () -> destination.get().ifPresent(file -> write(shell, file, source, export));
        });
  }

  private static void write(Shell shell, Path file, Source source, Conversion export) {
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
      Shell shell, String title, String sentence, Source source, List<Diagnostic> diagnostics) {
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
    new Latest(title, complain)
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

package org.lagoon.ui.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.lagoon.analysis.Monitor;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.report.internal.csv.NumberTable;
import org.lagoon.report.internal.picture.PictureFormat;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.Viewport;
import org.lagoon.ui.internal.session.LatestOnlyRunner;

/** Asks where a file goes, and writes it off the UI thread. */
public final class FileExport {
  /** Writes one file, and tells the monitor how far it is. */
  @FunctionalInterface
  public interface Writing {
    void to(Path file, Monitor monitor) throws FileProblem;
  }

  private FileExport() {}

  /** The file that the user picks, with the suggestion's extension. */
  public static Optional<Path> ask(Shell shell, String title, Path suggestion) {
    String name = suggestion.getFileName().toString();
    String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
    var dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(String.valueOf(suggestion.getParent()));
    dialog.setFileName(name);
    dialog.setFilterExtensions(new String[] {"*" + extension, "*"});
    dialog.setOverwrite(true);
    String picked = dialog.open();
    if (picked == null || picked.toLowerCase(Locale.ROOT).endsWith(extension)) {
      return Optional.ofNullable(picked).map(Path::of);
    }
    // The dialog has not asked about this name.
    Path completed = Path.of(picked + extension);
    return Optional.of(completed)
        .filter(
            file ->
                !Files.exists(file)
                    || MessageDialog.openQuestion(shell, title, file + " exists. Replace it?"));
  }

  /** Says in the banner how it goes. */
  public static void write(Path file, Banner banner, Writing writing) {
    var work = new LatestOnlyRunner("Exporting", banner::show);
    var dismiss = new Banner.Action("OK", banner::hide);
    banner.show(
        "Writing " + file.getFileName() + "...",
        new Banner.Action(
            "Cancel",
            () -> {
              work.cancel();
              banner.hide();
            }));
    work.submit(
        0,
        monitor -> {
          try {
            writing.to(file, monitor);
            return "Saved " + file;
          } catch (FileProblem problem) {
            return "Lagoon " + problem.getMessage() + ".";
          }
        },
        sentence -> banner.show(sentence, dismiss));
  }

  /** A picture of a part of a plot, or else its numbers, by the file's extension. */
  public static Writing plot(Path file, Plot plot, Viewport part, NumberTable numbers) {
    return PictureFormat.of(file)
        .<Writing>map(kind -> (to, _) -> kind.write(plot, part, to))
        .orElse(csv(numbers));
  }

  public static Writing csv(NumberTable grid) {
    return grid::write;
  }
}

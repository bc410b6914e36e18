package org.lagoon.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.Workspace;
import org.lagoon.ui.internal.session.LatestOnlyRunner;
import org.lagoon.ui.internal.session.ModelStateStore;
import org.lagoon.ui.internal.widgets.Banner;
import org.lagoon.ui.internal.widgets.FileExport;

/** Keeps an editor's text and its file together, and says in place when they part. */
final class FileSynchroniser {
  private static final String CANNOT_WRITE = "The file cannot be written: save a copy";
  private static final String RECOVERED =
      "This text was not saved when Lagoon last ended, and has been recovered.";

  private final ModelEditor editor;
  private final IDocument document;
  private final Workspace workspace;
  private final LatestOnlyRunner drafts = new LatestOnlyRunner("Keeping unsaved text", _ -> {});
  private ModelFile file;
  private ModelStateStore memory;
  private ModelFile.State state = ModelFile.State.IN_STEP;

  /** A message that stays until it is dismissed or the file is saved. */
  private String notice = "";

  FileSynchroniser(ModelEditor editor, IDocument document, Workspace workspace, Path path) {
    this.editor = editor;
    this.document = document;
    this.workspace = workspace;
    this.file = new ModelFile(path);
    this.memory = new ModelStateStore(workspace, path);
    file.read();
    Optional<ModelStateStore.Unsaved> unsaved =
        memory.unsaved().filter(kept -> !kept.text().equals(file.savedText()));
    // So that a change to the file since then is noticed, and not saved over.
    unsaved.ifPresent(kept -> file.assume(kept.stamp()));
    document.set(unsaved.map(ModelStateStore.Unsaved::text).orElse(file.savedText()));
    notice = unsaved.isPresent() ? RECOVERED : "";
  }

  /** Text whose file is gone exists nowhere else, so it counts as unsaved. */
  boolean isDirty() {
    return isEdited() || (state == ModelFile.State.DELETED && document.getLength() > 0);
  }

  private boolean isEdited() {
    return !document.get().equals(file.savedText());
  }

  void textChanged() {
    ModelStateStore target = memory;
    String text = document.get();
    String stamp = file.knownStamp();
    boolean edited = isEdited();
    drafts.submit(
        500,
        _ -> {
          if (edited) {
            target.keepUnsaved(stamp, text);
          } else {
            target.dropUnsaved();
          }
          return edited;
        },
        _ -> {});
  }

  /** Looks at the disk. A change outside is taken over unless there are edits to lose. */
  void watch(Banner banner) {
    if (file.state() == ModelFile.State.CHANGED_OUTSIDE && !isEdited()) {
      reload();
    }
    state = file.state();
    var saveAs = new Banner.Action("Save as...", editor::doSaveAs);
    var load = new Banner.Action("Load the file", this::reload);
    switch (state) {
      case DELETED ->
          banner.show("The file has been deleted or moved. Saving writes it again.", saveAs);
      case UNREADABLE -> banner.show("Lagoon " + file.problem() + ".");
      case READ_ONLY ->
          banner.show(
              "The file is read-only. Edits can be run, and saved under another name.", saveAs);
      case CHANGED_OUTSIDE ->
          banner.show(
              "The file has changed outside Lagoon, and there are unsaved edits here.",
              load,
              new Banner.Action("Keep my text", file::read));
      case IN_STEP -> {
        if (notice.isEmpty()) {
          banner.hide();
        } else {
          banner.show(
              notice,
              notice.equals(RECOVERED) ? load : saveAs,
              new Banner.Action("OK", () -> notice = ""));
        }
      }
    }
  }

  /** As an edit, so that Undo brings the former text back. */
  private void reload() {
    notice = "";
    if (file.read() && isEdited()) {
      editor.replaceText(file.savedText());
    }
  }

  /** Returns whether the text is now in a file. */
  boolean save() {
    return switch (file.state()) {
      case READ_ONLY, UNREADABLE -> saveAs(CANNOT_WRITE);
      case CHANGED_OUTSIDE ->
          MessageDialog.openQuestion(
                  editor.getSite().getShell(),
                  "Replace the file?",
                  file.path().getFileName()
                      + " has changed outside Lagoon. Replace it with the text here?")
              && write(file.path());
      case IN_STEP, DELETED -> write(file.path()) || saveAs(CANNOT_WRITE);
    };
  }

  boolean saveAs(String title) {
    Path folder =
        Optional.ofNullable(file.path().getParent())
            .filter(Files::isWritable)
            .orElse(workspace.folder());
    Path suggestion =
        folder.resolve(new SourceText(file.path().toString(), "").stem() + "-copy.lag");
    return FileExport.ask(editor.getSite().getShell(), title, suggestion)
        .map(ModelInput::of)
        .map(
            input -> {
              if (!input.file().equals(file.path())
                  && editor.getSite().getPage().findEditor(input) != null) {
                notice = input.getName() + " is open in another tab. Close that first.";
                return false;
              }
              return write(input.file());
            })
        .orElse(false);
  }

  private boolean write(Path target) {
    try {
      file = file.write(document.get(), target);
      forgetUnsaved();
      memory = new ModelStateStore(workspace, target);
      notice = "";
    } catch (FileProblem problem) {
      notice = "Lagoon " + problem.getMessage() + ".";
    }
    editor.savedAs(file.path());
    return notice.isEmpty();
  }

  void forgetUnsaved() {
    drafts.cancel();
    memory.dropUnsaved();
  }
}

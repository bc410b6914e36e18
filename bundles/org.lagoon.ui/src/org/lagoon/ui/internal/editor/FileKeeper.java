package org.lagoon.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.Workspace;
import org.lagoon.ui.internal.session.Latest;
import org.lagoon.ui.internal.session.Memory;
import org.lagoon.ui.internal.widgets.Banner;
import org.lagoon.ui.internal.widgets.Export;

/** Keeps an editor's text and its file together, and says in place when they part. */
final class FileKeeper {
  private final ModelEditor editor;
  private final IDocument document;
  private final Workspace workspace;
  private final Latest drafts = new Latest("Keeping unsaved text", _ -> {});
  private ModelFile file;
  private Memory memory;
  private ModelFile.State state = ModelFile.State.IN_STEP;

  /** A message that stays until it is dismissed or the file is saved. */
  private String notice = "";

  FileKeeper(ModelEditor editor, IDocument document, Workspace workspace, Path path) {
    this.editor = editor;
    this.document = document;
    this.workspace = workspace;
    this.file = new ModelFile(path);
    this.memory = new Memory(workspace, path);
    file.read();
    Optional<String> unsaved = memory.unsavedText().filter(text -> !text.equals(file.savedText()));
    document.set(unsaved.orElse(file.savedText()));
    notice =
        unsaved.isPresent()
            ? "This text was not saved when Lagoon last ended, and has been recovered."
            : "";
  }

  /** Text whose file is gone exists nowhere else, so it counts as unsaved. */
  boolean isDirty() {
    return isEdited() || (state == ModelFile.State.DELETED && document.getLength() > 0);
  }

  private boolean isEdited() {
    return !document.get().equals(file.savedText());
  }

  void textChanged() {
    Optional<String> text = Optional.of(document.get()).filter(_ -> isEdited());
    Memory target = memory;
    drafts.submit(
        500,
        _ -> {
          target.keepUnsaved(text);
          return text;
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
              new Banner.Action("Load the file", this::reload),
              new Banner.Action("Keep my text", file::read));
      case IN_STEP -> {
        if (notice.isEmpty()) {
          banner.hide();
        } else {
          banner.show(notice, saveAs, new Banner.Action("OK", () -> notice = ""));
        }
      }
    }
  }

  /** As an edit, so that Undo brings the former text back. */
  private void reload() {
    if (file.read() && isEdited()) {
      editor.replaceText(file.savedText());
    }
  }

  /** Returns whether the text is now in a file. */
  boolean save() {
    return switch (file.state()) {
      case READ_ONLY, UNREADABLE -> saveAs();
      case CHANGED_OUTSIDE ->
          MessageDialog.openQuestion(
                  editor.getSite().getShell(),
                  "Replace the file?",
                  file.path().getFileName()
                      + " has changed outside Lagoon. Replace it with the text here?")
              && write(file.path());
      case IN_STEP, DELETED -> write(file.path()) || saveAs();
    };
  }

  boolean saveAs() {
    Path folder =
        Optional.ofNullable(file.path().getParent())
            .filter(Files::isWritable)
            .orElse(workspace.folder());
    Path suggestion = folder.resolve(new Source(file.path().toString(), "").stem() + "-copy.lag");
    return Export.ask(editor.getSite().getShell(), "Save As", suggestion)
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
      memory = new Memory(workspace, target);
      notice = "";
    } catch (FileProblem problem) {
      notice = "Lagoon " + problem.getMessage() + ".";
    }
    editor.savedAs(file.path());
    return notice.isEmpty();
  }

  void forgetUnsaved() {
    drafts.cancel();
    memory.keepUnsaved(Optional.empty());
  }
}

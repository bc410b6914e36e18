package org.lagoon.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;
import org.lagoon.core.internal.CallStack;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.dsl.internal.editing.CommentToggler;
import org.lagoon.dsl.internal.editing.Formatter;
import org.lagoon.dsl.internal.editing.Occurrences;

/** The commands that act on the text at the caret. */
public record TextCommands(ModelEditor editor) {
  public void quickFix() {
    editor.viewer().doOperation(ISourceViewer.QUICK_ASSIST);
  }

  public void goToDefinition() {
    declared("Go to Definition").flatMap(Occurrences::declaration).ifPresent(editor::reveal);
  }

  public void rename() {
    declared("Rename")
        .ifPresent(
            found -> {
              String before = editor.get();
              var dialog =
                  new InputDialog(
                      editor.getSite().getShell(),
                      "Rename",
                      "New name for " + found.name() + ":",
                      found.name(),
                      name ->
                          CallStack.onNewThread(() -> found.objection(name.strip())).orElse(null));
              // The file may have been reloaded while the dialog was open.
              if (dialog.open() == Window.OK && editor.get().equals(before)) {
                String name = dialog.getValue().strip();
                editor.session().rename(found.name(), name);
                editor.apply(CallStack.onNewThread(() -> found.rename(name)));
              }
            });
  }

  private Optional<Occurrences> declared(String command) {
    ReadResult reading = editor.session().currentAnalysis().reading();
    int caret = editor.caret();
    Optional<Occurrences> found =
        CallStack.onNewThread(() -> Occurrences.at(reading, caret))
            .filter(symbol -> symbol.declaration().isPresent());
    if (found.isEmpty()) {
      MessageDialog.openInformation(
          editor.getSite().getShell(), command, Occurrences.whyNone(reading));
    }
    return found;
  }

  public void toggleComment() {
    Point selection = editor.viewer().getSelectedRange();
    IDocument document = editor.viewer().getDocument();
    try {
      IRegion first = document.getLineInformationOfOffset(selection.x);
      IRegion last =
          document.getLineInformationOfOffset(selection.x + Math.max(0, selection.y - 1));
      editor.apply(
          CommentToggler.toggle(
              editor.get(), new Span(first.getOffset(), last.getOffset() + last.getLength())));
    } catch (BadLocationException e) {
      throw new IllegalStateException("The selection is outside the text", e);
    }
  }

  public void format() {
    editor.apply(Formatter.edits(editor.get()));
  }

  public Optional<Code> codeAtCaret() {
    return QuickFixes.near(editor.session().currentAnalysis(), editor.caret()).stream()
        .map(Diagnostic::code)
        .findFirst();
  }
}

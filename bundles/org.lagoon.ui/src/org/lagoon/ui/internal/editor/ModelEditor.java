package org.lagoon.ui.internal.editor;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.widgets.Banner;
import org.lagoon.ui.internal.widgets.Controls;

/** Edits a model where it is, and keeps its session in step with the text. */
public final class ModelEditor extends AbstractTextEditor
    implements ModelSession.Text, ISaveablePart2 {
  public static final String ID = "org.lagoon.ui.editor";
  private static final int WATCH_MILLIS = 400;

  private final SingleDocumentProvider content = new SingleDocumentProvider();
  private @Nullable Opened opened;
  private @Nullable Banner banner;
  private List<String> coloured = List.of();
  private boolean dirty;

  private record Opened(ModelSession session, FileSynchroniser synchroniser) {}

  public ModelEditor() {
    var preferences = new PreferenceStore();
    preferences.setDefault(PREFERENCE_HYPERLINKS_ENABLED, true);
    preferences.setDefault(PREFERENCE_COLOR_BACKGROUND_SYSTEM_DEFAULT, true);
    preferences.setDefault(PREFERENCE_COLOR_FOREGROUND_SYSTEM_DEFAULT, true);
    preferences.setDefault(PREFERENCE_COLOR_SELECTION_BACKGROUND_SYSTEM_DEFAULT, true);
    preferences.setDefault(PREFERENCE_COLOR_SELECTION_FOREGROUND_SYSTEM_DEFAULT, true);
    setPreferenceStore(preferences);
    setDocumentProvider(content);
    setSourceViewerConfiguration(new ModelViewerConfiguration(this));
    setKeyBindingScopes(new String[] {"org.lagoon.ui.editing"});
    configureInsertMode(SMART_INSERT, false);
    setInsertMode(INSERT);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    WorkbenchService workbenchService = WorkbenchService.of(site);
    Path file = ((ModelInput) input).file();
    opened =
        new Opened(
            new ModelSession(workbenchService, file, this),
            new FileSynchroniser(this, content.document, workbenchService.workspace(), file));
    super.init(site, input);
  }

  public ModelSession session() {
    return Objects.requireNonNull(opened).session;
  }

  private FileSynchroniser synchroniser() {
    return Objects.requireNonNull(opened).synchroniser;
  }

  public SourceViewer viewer() {
    return (SourceViewer) getSourceViewer();
  }

  public Banner banner() {
    return Objects.requireNonNull(banner);
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite column = Controls.column(parent);
    banner = new Banner(column);
    Composite body = Controls.fill(new Composite(column, SWT.NONE));
    body.setLayout(new FillLayout());
    super.createPartControl(body);
    Decorations.install(viewer());
    var marks = new DiagnosticAnnotations(content);
    WorkbenchService.of(getSite())
        .follow(column, () -> session().analysis().ifPresent(marks::show));
    WorkbenchService.of(getSite()).follow(column, this::colourResponses);
    content.document.addDocumentListener(
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(DocumentEvent event) {}

          @Override
          public void documentChanged(DocumentEvent event) {
            session().check(true);
            synchroniser().textChanged();
            updateDirty();
          }
        });
    session().check(false);
    watch(column);
  }

  /** The names of responses arrive after the first text is shown, and change with the plug-ins. */
  private void colourResponses() {
    List<String> names =
        WorkbenchService.of(getSite()).responses().stream().map(ResponseDeclaration::name).toList();
    if (!names.equals(coloured) && getSourceViewer() != null) {
      coloured = names;
      viewer().invalidateTextPresentation();
    }
  }

  @Override
  protected IVerticalRuler createVerticalRuler() {
    return Decorations.ruler();
  }

  private void watch(Control control) {
    if (!control.isDisposed()) {
      synchroniser().watch(banner());
      updateDirty();
      control.getDisplay().timerExec(WATCH_MILLIS, () -> watch(control));
    }
  }

  private void updateDirty() {
    if (dirty != isDirty()) {
      dirty = !dirty;
      firePropertyChange(IEditorPart.PROP_DIRTY);
    }
  }

  @Override
  public boolean isDirty() {
    return opened != null && synchroniser().isDirty();
  }

  /** FileKeeper watches the disk instead, without dialogs. */
  @Override
  protected void safelySanityCheckState(IEditorInput input) {}

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    // A cancelled save keeps the editor, and the window, from closing.
    if (!synchroniser().save() && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public int promptToSaveOnClose() {

    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            getSite().getShell(),
            "Save Changes",
            getEditorInput().getName() + " has changes that are not saved.",
            SWT.NONE,
            "&Save",
            "Do&n't Save",
            "Cancel");
    // Saving here means that a save that fails always stops the closing.
    return answer == 1 || (answer == 0 && synchroniser().save()) ? NO : CANCEL;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    synchroniser().saveAs("Save As");
  }

  void savedAs(Path file) {
    if (!file.equals(session().file())) {
      Point selection = viewer().getSelectedRange();
      session().moveTo(file);
      setInput(new ModelInput(file));
      viewer().setSelectedRange(selection.x, selection.y);
    }
    synchroniser().watch(banner());
    updateDirty();
    session().remember();
  }

  void replaceText(String text) {
    int top = viewer().getTopIndex();
    int caret = caret();
    apply(List.of(new Replacement(new Span(0, content.document.getLength()), text)));
    viewer().setSelectedRange(Math.min(caret, text.length()), 0);
    viewer().setTopIndex(top);
  }

  public int caret() {
    return viewer().getSelectedRange().x;
  }

  @Override
  public String get() {
    return content.document.get();
  }

  @Override
  public void reveal(Span span) {
    getSite().getPage().activate(this);
    select(span);
  }

  @Override
  public void select(Span span) {
    int length = content.document.getLength();
    selectAndReveal(
        Math.min(span.start(), length),
        Math.min(span.end(), length) - Math.min(span.start(), length));
  }

  @Override
  public void apply(List<Replacement> edits) {
    IRewriteTarget target = viewer().getRewriteTarget();
    // One by one, edits keep the caret in place; many would be slow.
    List<Replacement> pieces =
        edits.size() > 200
            ? List.of(new Replacement(new Span(0, get().length()), Replacement.apply(get(), edits)))
            : edits;
    target.beginCompoundChange();
    try {
      for (Replacement edit :
          pieces.stream()
              .sorted(Comparator.comparingInt(e -> e.span().start()))
              .toList()
              .reversed()) {
        content.document.replace(edit.span().start(), edit.span().length(), edit.replacement());
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The edits are for another text", e);
    } finally {
      target.endCompoundChange();
    }
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    for (String group :
        List.of(
            "org.eclipse.ui.edit.undo",
            "org.eclipse.ui.edit.cut org.eclipse.ui.edit.copy org.eclipse.ui.edit.paste",
            "org.lagoon.ui.quickFix org.lagoon.ui.definition org.lagoon.ui.rename org.lagoon.ui.comment org.lagoon.ui.format")) {
      menu.add(new Separator());
      for (String command : group.split(" ", -1)) {
        menu.add(
            new CommandContributionItem(
                new CommandContributionItemParameter(
                    getSite(), null, command, CommandContributionItem.STYLE_PUSH)));
      }
    }
  }

  @Override
  protected void rulerContextMenuAboutToShow(IMenuManager menu) {}

  @Override
  public void dispose() {
    if (opened != null) {
      session().close();
      synchroniser().forgetUnsaved();
    }
    super.dispose();
  }
}

package org.lagoon.ui.internal.editor;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.CallStack;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.editing.Hover;
import org.lagoon.dsl.internal.editing.Occurrences;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.session.RunResults;
import org.lagoon.ui.internal.session.ValidatedText;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.widgets.Palette;

/** Connects the language's editor services to the text viewer. */
final class ModelViewerConfiguration extends SourceViewerConfiguration {
  private final ModelEditor editor;

  ModelViewerConfiguration(ModelEditor editor) {
    this.editor = editor;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    var colouring = new SyntaxColouring(WorkbenchService.of(editor.getSite())::responses);
    var reconciler = new PresentationReconciler();
    reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IUndoManager getUndoManager(ISourceViewer viewer) {
    return new TextViewerUndoManager(500);
  }

  /** A new line starts at the margin: it is more often a statement than a continuation. */
  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[0];
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    var assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(
        new CompletionProcessor(editor), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableAutoInsert(true);
    var size = new DialogSettings("completion");
    size.put(ContentAssistant.STORE_SIZE_X, 560);
    size.put(ContentAssistant.STORE_SIZE_Y, 220);
    assistant.setRestoreCompletionProposalSize(size);
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    var assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickFixes(editor));
    return assistant;
  }

  /** Plain text: the default control would read a model's {@code <} as HTML. */
  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return shell -> {
      var control =
          new DefaultInformationControl(
              shell, (DefaultInformationControl.IInformationPresenter) null);
      control.setBackgroundColor(Palette.notice());
      control.setForegroundColor(Palette.ink());
      return control;
    };
  }

  @Override
  public IAnnotationHover getAnnotationHover(ISourceViewer viewer) {
    return (_, line) ->
        editor
            .session()
            .analysis()
            .flatMap(
                analysis ->
                    describe(analysis, d -> analysis.source().line(d.span().start()) == line + 1))
            .orElse(null);
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new ITextHover() {
      @Override
      public IRegion getHoverRegion(ITextViewer hovered, int offset) {
        return new Region(offset, 1);
      }

      @Deprecated
      @Override
      public @Nullable String getHoverInfo(ITextViewer hovered, IRegion region) {
        return hover(region.getOffset()).orElse(null);
      }
    };
  }

  private Optional<String> hover(int offset) {
    ModelSession session = editor.session();
    return checked()
        .flatMap(
            analysis -> {
              Optional<Instance> instance =
                  session
                      .result()
                      .map(RunResults::instance)
                      .filter(_ -> !session.isStale())
                      .or(analysis.checked()::instance);
              Optional<String> marks =
                  describe(
                      analysis,
                      d ->
                          d.span().start() <= offset
                              && offset < Math.max(d.span().end(), d.span().start() + 1));
              return Stream.concat(
                      marks.stream(), Hover.at(analysis.reading(), instance, offset).stream())
                  .reduce((a, b) -> a + "\n\n" + b);
            });
  }

  private Optional<ValidatedText> checked() {
    return editor
        .session()
        .analysis()
        .filter(analysis -> analysis.source().text().equals(editor.get()));
  }

  private static Optional<String> describe(ValidatedText analysis, Predicate<Diagnostic> here) {
    return analysis.diagnostics().stream()
        .filter(here)
        .map(DiagnosticAnnotations::describe)
        .reduce((a, b) -> a + "\n\n" + b);
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    IHyperlinkDetector detector =
        (_, region, _) ->
            checked()
                .flatMap(
                    analysis ->
                        CallStack.onNewThread(
                            () -> Occurrences.at(analysis.reading(), region.getOffset())))
                .flatMap(
                    found ->
                        found
                            .declaration()
                            .map(
                                target ->
                                    new IHyperlink[] {
                                      new DeclarationLink(editor, found.here(), target)
                                    }))
                .orElse(null);
    return new IHyperlinkDetector[] {detector};
  }

  private record DeclarationLink(ModelEditor editor, Span from, Span to) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.start(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return "Definition";
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      editor.reveal(to);
    }
  }
}

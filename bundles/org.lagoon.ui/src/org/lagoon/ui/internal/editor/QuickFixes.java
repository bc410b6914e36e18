package org.lagoon.ui.internal.editor;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.ui.internal.help.HelpWindow;
import org.lagoon.ui.internal.session.ValidatedText;

/** The fixes of the diagnostics near the caret, on Ctrl+1. */
record QuickFixes(ModelEditor editor) implements IQuickAssistProcessor {
  /** Those that the caret touches, or else those on its line. */
  static List<Diagnostic> near(ValidatedText analysis, int offset) {
    return Diagnostic.near(analysis.diagnostics(), analysis.source(), Span.at(offset));
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ValidatedText analysis = editor.session().currentAnalysis();
    List<Diagnostic> near = near(analysis, context.getOffset());
    // Away from any mark, the first mistake is the one that is meant.
    List<Diagnostic> meant =
        near.isEmpty()
            ? analysis.diagnostics().stream()
                .sorted(Comparator.comparing(d -> !d.isError()))
                .limit(1)
                .toList()
            : near;
    Stream<EditorProposal> fixes =
        meant.stream()
            .flatMap(d -> d.fixes().stream())
            .map(fix -> new EditorProposal(fix.title(), () -> apply(fix, analysis), null));
    Stream<EditorProposal> explanations =
        meant.stream()
            .map(Diagnostic::code)
            .distinct()
            .map(
                code ->
                    new EditorProposal(
                        "Explain " + code.id(),
                        () -> HelpWindow.explain(editor.getSite().getShell(), code),
                        null));
    return Stream.concat(fixes, explanations).toArray(ICompletionProposal[]::new);
  }

  private void apply(Fix fix, ValidatedText analysis) {
    if (analysis.source().text().equals(editor.get())) {
      editor.apply(fix.edits());
    }
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return true;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}

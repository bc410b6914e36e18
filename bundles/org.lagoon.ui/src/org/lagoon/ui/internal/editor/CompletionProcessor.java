package org.lagoon.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.lagoon.dsl.internal.editing.Completion;
import org.lagoon.ui.internal.session.WorkbenchService;

/** Completion on Ctrl+Space. */
record CompletionProcessor(ModelEditor editor) implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return Completion.at(editor.get(), offset, WorkbenchService.of(editor.getSite()).responses())
        .stream()
        .map(
            p ->
                new EditorProposal(
                    p.signature() + "   –   " + p.description(),
                    () -> editor.apply(List.of(p.edit())),
                    new Point(p.edit().span().start() + p.caret(), 0)))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}

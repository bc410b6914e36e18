package org.lagoon.lsp.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Span;

/** A model's diagnostics, and their quick fixes as code actions. */
final class DiagnosticConverter {
  private DiagnosticConverter() {}

  static List<org.eclipse.lsp4j.Diagnostic> of(OpenDocument draft) {
    return draft.checked().diagnostics().stream().map(found -> convert(draft, found)).toList();
  }

  /** For the diagnostics that the range touches, or else for those on its first line. */
  static List<CodeAction> fixes(OpenDocument draft, CodeActionParams request) {
    List<String> only = request.getContext() == null ? null : request.getContext().getOnly();
    if (only != null && !only.contains(CodeActionKind.QuickFix) && !only.contains("")) {
      return List.of();
    }
    Span span = draft.positions().span(request.getRange());
    var actions = new ArrayList<CodeAction>();
    for (Diagnostic found : Diagnostic.near(draft.checked().diagnostics(), draft.source(), span)) {
      for (Fix fix : found.fixes()) {
        var action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(convert(draft, found)));
        action.setEdit(draft.edit(fix.edits()));
        actions.add(action);
      }
    }
    return actions;
  }

  private static org.eclipse.lsp4j.Diagnostic convert(OpenDocument draft, Diagnostic found) {
    return new org.eclipse.lsp4j.Diagnostic(
        draft.positions().range(found.span()),
        found.hint().isEmpty() ? found.message() : found.message() + "\n" + found.hint(),
        found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "lagoon",
        found.code().id());
  }
}

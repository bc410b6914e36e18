package org.lagoon.lsp.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What an editor has declared that it understands, beyond the protocol's first version. */
record EditorCapabilities(ClientCapabilities declared) {
  boolean takesCodeActions() {
    return text()
        .map(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  /** A command can change a text only by asking the editor to apply an edit. */
  boolean needsCommandsForFixes() {
    return !takesCodeActions()
        && Optional.ofNullable(declared.getWorkspace())
            .map(WorkspaceClientCapabilities::getApplyEdit)
            .orElse(false);
  }

  boolean preparesRename() {
    return text()
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  boolean takesSnippets() {
    return text()
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  boolean takesSymbolTrees() {
    return text()
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  List<String> hoverFormats() {
    return text()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .orElse(List.of());
  }

  /** An editor that lists its kinds copes with any. Others know those up to Reference. */
  CompletionItemKind known(CompletionItemKind kind) {
    boolean lists =
        text()
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItemKind)
            .map(CompletionItemKindCapabilities::getValueSet)
            .isPresent();
    return lists || kind.getValue() <= CompletionItemKind.Reference.getValue()
        ? kind
        : CompletionItemKind.Value;
  }

  /** An editor that lists its kinds copes with any. Others know those up to Array. */
  SymbolKind known(SymbolKind kind) {
    boolean lists =
        text()
            .map(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getSymbolKind)
            .map(SymbolKindCapabilities::getValueSet)
            .isPresent();
    return lists || kind.getValue() <= SymbolKind.Array.getValue() ? kind : SymbolKind.Field;
  }

  private Optional<TextDocumentClientCapabilities> text() {
    return Optional.ofNullable(declared.getTextDocument());
  }
}

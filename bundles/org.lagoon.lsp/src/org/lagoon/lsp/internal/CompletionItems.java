package org.lagoon.lsp.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.dsl.internal.editing.Completion;
import org.lagoon.dsl.internal.editing.Completion.Proposal;
import org.lagoon.dsl.internal.editing.Highlighting;

/** Completion. An editor with snippets gets its caret placed between the brackets of a call. */
record CompletionItems(EditorCapabilities editor) {
  List<CompletionItem> at(OpenDocument draft, int offset) {
    var items = new ArrayList<CompletionItem>();
    for (Proposal proposal :
        draft
            .workable()
            .map(text -> Completion.at(text, offset, draft.responses()))
            .orElse(List.of())) {
      var item = new CompletionItem(proposal.name());
      item.setKind(editor.known(kind(proposal.role())));
      item.setDetail(proposal.signature());
      item.setDocumentation(proposal.description());
      // The model's own names come first, as in the workbench.
      item.setSortText(Integer.toString(1_000_000 + items.size()));
      String text = proposal.edit().replacement();
      if (proposal.caret() < text.length()) {
        boolean snippets = editor.takesSnippets();
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        text =
            snippets
                ? text.substring(0, proposal.caret()) + "$0" + text.substring(proposal.caret())
                : proposal.name();
      }
      item.setTextEdit(
          Either.forLeft(draft.positions().edit(new Replacement(proposal.edit().span(), text))));
      items.add(item);
    }
    return items;
  }

  private static CompletionItemKind kind(Highlighting.Role role) {
    return switch (role) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case PARAMETER -> CompletionItemKind.Constant;
      case DEFINITION, BUILTIN -> CompletionItemKind.Function;
      default -> CompletionItemKind.Variable;
    };
  }
}

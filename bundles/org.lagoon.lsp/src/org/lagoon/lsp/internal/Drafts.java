package org.lagoon.lsp.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedSet;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.plugin.Problem;
import org.lagoon.dsl.internal.ModelReader;

/** The models that are open in the editor, and which of them it lacks the diagnostics of. */
final class Drafts {
  private final Readers readers;
  private final Supplier<LanguageClient> client;
  private final Map<String, Draft> open = new HashMap<>();
  private final SequencedSet<String> unpublished = new LinkedHashSet<>();
  private @Nullable ModelReader reader;

  Drafts(Readers readers, Supplier<LanguageClient> client) {
    this.readers = readers;
    this.client = client;
  }

  Draft get(@Nullable TextDocumentIdentifier document) {
    Draft draft = open.get(uri(document));
    return draft == null ? Draft.onDisk(uri(document), reader()) : draft;
  }

  void open(@Nullable TextDocumentItem given) {
    TextDocumentItem item = Refusal.required(given, "textDocument");
    put(
        Draft.of(
            Refusal.required(item.getUri(), "uri"),
            item.getVersion(),
            Refusal.required(item.getText(), "text"),
            reader()));
  }

  void change(DidChangeTextDocumentParams change) {
    Draft draft = open.get(uri(change.getTextDocument()));
    if (draft != null) {
      put(
          draft.changed(
              change.getTextDocument().getVersion(),
              Refusal.required(change.getContentChanges(), "contentChanges")));
    }
  }

  void close(@Nullable TextDocumentIdentifier document) {
    open.remove(uri(document));
    unpublished.remove(uri(document));
    client.get().publishDiagnostics(new PublishDiagnosticsParams(uri(document), List.of()));
  }

  /** Has those models read again whose plug-ins or data files have changed. */
  void look() {
    ModelReader current = reader();
    open.values().stream()
        .filter(Draft::isStale)
        .toList()
        .forEach(draft -> put(draft.again(current)));
  }

  /** Stops when told to, and leaves the rest to the next call. */
  void publish(CancelIndicator superseded) {
    while (!unpublished.isEmpty() && !superseded.isCanceled()) {
      Draft draft = Objects.requireNonNull(open.get(unpublished.removeLast()));
      client
          .get()
          .publishDiagnostics(
              new PublishDiagnosticsParams(draft.uri(), Mistakes.of(draft), draft.version()));
    }
  }

  private void put(Draft draft) {
    open.put(draft.uri(), draft);
    unpublished.addLast(draft.uri());
  }

  @SuppressWarnings("ReferenceEquality")
  private ModelReader reader() {
    ModelReader current = readers.current();
    if (current != reader) {
      reader = current;
      List.copyOf(open.values()).forEach(draft -> put(draft.again(current)));
      for (Problem problem : current.problems()) {
        client.get().showMessage(new MessageParams(MessageType.Warning, problem.message()));
      }
    }
    return current;
  }

  private static String uri(@Nullable TextDocumentIdentifier document) {
    return Refusal.required(Refusal.required(document, "textDocument").getUri(), "uri");
  }
}

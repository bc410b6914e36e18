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
import org.lagoon.core.internal.plugin.PluginProblem;
import org.lagoon.dsl.internal.ModelReader;

/** The models that are open in the editor, and which of them it lacks the diagnostics of. */
final class OpenDocuments {
  private final ModelReaderProvider readers;
  private final Supplier<LanguageClient> client;
  private final Map<String, OpenDocument> open = new HashMap<>();
  private final SequencedSet<String> unpublished = new LinkedHashSet<>();
  private @Nullable ModelReader reader;

  OpenDocuments(ModelReaderProvider readers, Supplier<LanguageClient> client) {
    this.readers = readers;
    this.client = client;
  }

  OpenDocument get(@Nullable TextDocumentIdentifier document) {
    OpenDocument draft = open.get(uri(document));
    return draft == null ? OpenDocument.onDisk(uri(document), reader()) : draft;
  }

  void open(@Nullable TextDocumentItem given) {
    TextDocumentItem item = RequestErrors.required(given, "textDocument");
    put(
        OpenDocument.of(
            RequestErrors.required(item.getUri(), "uri"),
            item.getVersion(),
            RequestErrors.required(item.getText(), "text"),
            reader()));
  }

  void change(DidChangeTextDocumentParams change) {
    OpenDocument draft = open.get(uri(change.getTextDocument()));
    if (draft != null) {
      put(
          draft.changed(
              change.getTextDocument().getVersion(),
              RequestErrors.required(change.getContentChanges(), "contentChanges")));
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
        .filter(OpenDocument::isStale)
        .toList()
        .forEach(draft -> put(draft.again(current)));
  }

  /** Stops when told to, and leaves the rest to the next call. */
  void publish(CancelIndicator superseded) {
    while (!unpublished.isEmpty() && !superseded.isCanceled()) {
      OpenDocument draft = Objects.requireNonNull(open.get(unpublished.removeLast()));
      client
          .get()
          .publishDiagnostics(
              new PublishDiagnosticsParams(
                  draft.uri(), DiagnosticConverter.of(draft), draft.version()));
    }
  }

  private void put(OpenDocument draft) {
    open.put(draft.uri(), draft);
    unpublished.addLast(draft.uri());
  }

  @SuppressWarnings("ReferenceEquality")
  private ModelReader reader() {
    ModelReader current = readers.current();
    if (current != reader) {
      reader = current;
      List.copyOf(open.values()).forEach(draft -> put(draft.again(current)));
      for (PluginProblem problem : current.problems()) {
        client.get().showMessage(new MessageParams(MessageType.Warning, problem.message()));
      }
    }
    return current;
  }

  private static String uri(@Nullable TextDocumentIdentifier document) {
    return RequestErrors.required(RequestErrors.required(document, "textDocument").getUri(), "uri");
  }
}

package org.lagoon.lsp.internal;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.ProductVersion;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.dsl.internal.editing.Formatter;

/**
 * Xtext's language server, with the workbench's services in place of those that work on Xtext's
 * index. So an editor gets what the workbench shows, also for a text that does not parse.
 */
final class LagServer extends LanguageServerImpl {
  /** Few editors report changes to other files, so the server looks for itself. */
  private static final Duration WATCH = Duration.ofSeconds(1);

  private final RequestQueue requests;
  private final OpenDocuments drafts;
  private final AtomicInteger waitingChanges = new AtomicInteger();
  private volatile EditorCapabilities editor = new EditorCapabilities(new ClientCapabilities());

  LagServer(RequestQueue requests, ModelReaderProvider readers) {
    this.requests = requests;
    this.drafts = new OpenDocuments(readers, this::getLanguageClient);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    RequestErrors.required(params, "params");
    requests.begin();
    requests.endWith(params.getProcessId());
    editor =
        new EditorCapabilities(
            Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new));
    requests.every(WATCH, () -> runBuildable(() -> after(drafts::look)));
    return super.initialize(params)
        .thenApply(
            result ->
                new InitializeResult(
                    result.getCapabilities(), new ServerInfo("lagoon", ProductVersion.VERSION)));
  }

  /** So that Xtext does not ask for a root folder. No folder is read in any case. */
  @Override
  protected boolean clientSupportsWorkspaceFolders() {
    return true;
  }

  /** So that no request reaches one of Xtext's default services. */
  @Override
  protected @Nullable IResourceServiceProvider getResourceServiceProvider(URI uri) {
    return null;
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    var sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    var offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync);
    offered.setCodeActionProvider(true);
    offered.setCompletionProvider(new CompletionOptions());
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setDocumentRangeFormattingProvider(true);
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(SemanticTokenEncoder.legend(), true));
    if (editor.needsCommandsForFixes()) {
      offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FixCommand.ID)));
    }
    offered.setRenameProvider(
        editor.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    return offered;
  }

  /** The answer is null, and comes after those to all earlier requests. */
  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    CompletableFuture<@Nullable Object> answer =
        requests.runRead(_ -> true).<@Nullable Object>thenApply(_ -> null);
    if (requests.isServing()) {
      var _ = super.shutdown();
    }
    return answer;
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is no trace to turn on.
  }

  /** While the user types faster than the model is checked, only the last text is. */
  @Override
  protected void runBuildable(Supplier<? extends Buildable> change) {
    if (!requests.isServing()) {
      return;
    }
    waitingChanges.incrementAndGet();
    var _ =
        requests
            .runWrite(
                () -> {
                  waitingChanges.decrementAndGet();
                  return change.get();
                },
                (_, build) -> build.build(() -> waitingChanges.get() > 0))
            .exceptionally(
                thrown -> {
                  report(thrown);
                  return List.of();
                });
  }

  private void report(Throwable thrown) {
    if (thrown instanceof ResponseErrorException refusal) {
      getLanguageClient()
          .logMessage(
              new MessageParams(MessageType.Warning, refusal.getResponseError().getMessage()));
    } else {
      getLanguageClient()
          .showMessage(new MessageParams(MessageType.Error, RequestErrors.defect(thrown)));
    }
  }

  /** Makes a change at once. The build that follows it publishes diagnostics. */
  private Buildable after(Runnable change) {
    change.run();
    return superseded -> {
      drafts.publish(superseded);
      return List.of();
    };
  }

  @Override
  protected Buildable toBuildable(DidOpenTextDocumentParams params) {
    return after(() -> drafts.open(params.getTextDocument()));
  }

  @Override
  protected Buildable toBuildable(DidChangeTextDocumentParams params) {
    return after(() -> drafts.change(params));
  }

  @Override
  protected Buildable toBuildable(DidCloseTextDocumentParams params) {
    return after(() -> drafts.close(params.getTextDocument()));
  }

  @Override
  protected Buildable toBuildable(DidChangeWatchedFilesParams params) {
    return after(drafts::look);
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    runBuildable(() -> after(drafts::look));
  }

  @Override
  protected List<Either<Command, CodeAction>> codeAction(
      CodeActionParams params, CancelIndicator cancelled) {
    OpenDocument draft = drafts.get(params.getTextDocument());
    Stream<CodeAction> fixes = DiagnosticConverter.fixes(draft, params).stream();
    if (editor.takesCodeActions()) {
      return fixes.map(Either::<Command, CodeAction>forRight).toList();
    }
    return fixes
        .filter(_ -> editor.needsCommandsForFixes())
        .map(fix -> Either.<Command, CodeAction>forLeft(FixCommand.of(draft, fix)))
        .toList();
  }

  @Override
  public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
    return requests
        .runRead(_ -> FixCommand.edit(params, editor, drafts))
        .thenCompose(getLanguageClient()::applyEdit)
        .<@Nullable Object>thenApply(_ -> null);
  }

  @Override
  protected Either<List<CompletionItem>, CompletionList> completion(
      CancelIndicator cancelled, CompletionParams params) {
    NameQueries place = nameAt(params);
    var proposals = new CompletionItems(editor);
    return Either.forRight(new CompletionList(proposals.at(place.draft(), place.offset())));
  }

  @Override
  protected @Nullable Hover hover(HoverParams params, CancelIndicator cancelled) {
    return nameAt(params).hover(editor).orElse(null);
  }

  @Override
  protected List<Location> definition(CancelIndicator cancelled, DefinitionParams params) {
    return nameAt(params).definition();
  }

  @Override
  protected List<Location> references(ReferenceParams params, CancelIndicator cancelled) {
    return nameAt(params)
        .references(params.getContext() == null || params.getContext().isIncludeDeclaration());
  }

  @Override
  protected List<DocumentHighlight> documentHighlight(
      DocumentHighlightParams params, CancelIndicator cancelled) {
    return nameAt(params).highlights();
  }

  @Override
  protected Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameParams params, CancelIndicator cancelled) {
    return Either3.forFirst(nameAt(params).renamable());
  }

  @Override
  protected WorkspaceEdit rename(RenameParams params, CancelIndicator cancelled) {
    return nameAt(params).rename(RequestErrors.required(params.getNewName(), "newName").strip());
  }

  private NameQueries nameAt(TextDocumentPositionParams params) {
    OpenDocument draft = drafts.get(RequestErrors.required(params, "params").getTextDocument());
    return new NameQueries(draft, draft.positions().offset(params.getPosition()));
  }

  @Override
  @SuppressWarnings("deprecation")
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return requests.runRead(_ -> DocumentSymbols.of(drafts.get(params.getTextDocument()), editor));
  }

  @Override
  protected List<TextEdit> formatting(DocumentFormattingParams params, CancelIndicator cancelled) {
    OpenDocument draft = drafts.get(params.getTextDocument());
    return format(draft, new Span(0, draft.source().text().length()));
  }

  @Override
  protected List<TextEdit> rangeFormatting(
      DocumentRangeFormattingParams params, CancelIndicator cancelled) {
    OpenDocument draft = drafts.get(params.getTextDocument());
    return format(draft, draft.positions().span(params.getRange()));
  }

  private static List<TextEdit> format(OpenDocument draft, Span within) {
    return draft.workable().map(Formatter::edits).orElse(List.of()).stream()
        .filter(edit -> within.touches(edit.span().start()) && within.touches(edit.span().end()))
        .map(draft.positions()::edit)
        .toList();
  }

  @Override
  protected SemanticTokens semanticTokensFull(
      SemanticTokensParams params, CancelIndicator cancelled) {
    return SemanticTokenEncoder.of(drafts.get(params.getTextDocument()));
  }
}

package org.lagoon.tests.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.lagoon.cli.internal.Main;
import org.lagoon.core.internal.plugin.PluginFolder;

/** LSP4J's client, with {@code lagoon lsp} as a child process. */
final class LspClient implements LanguageClient, AutoCloseable {
  /** Only so that a server that hangs fails its test. */
  static final int PATIENCE = 60;

  final LanguageServer server;
  final TextDocumentService text;
  final ServerCapabilities offered;
  final BlockingQueue<String> shown = new LinkedBlockingQueue<>();
  final BlockingQueue<WorkspaceEdit> edits = new LinkedBlockingQueue<>();
  private final Process process;
  private final Path log;
  private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published =
      new ConcurrentHashMap<>();

  LspClient(Path home, InitializeParams greeting, String... flags) throws Exception {
    log = home.resolve("log");
    process = command(home, flags).redirectError(log.toFile()).start();
    var launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    var _ = launcher.startListening();
    server = launcher.getRemoteProxy();
    text = server.getTextDocumentService();
    offered = await(server.initialize(greeting)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  /** Its plug-ins are those in the folder {@code installed}. */
  static ProcessBuilder command(Path home, String... flags) {
    var words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xss64m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "--sun-misc-unsafe-memory-access=allow",
                "-Dguice_bytecode_gen_option=DISABLED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp"));
    words.addAll(List.of(flags));
    var command = new ProcessBuilder(words);
    command.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    command.environment().put(PluginFolder.VARIABLE, home.resolve("installed").toString());
    return command;
  }

  static <T> T await(CompletableFuture<T> answer) throws Exception {
    return answer.get(PATIENCE, SECONDS);
  }

  static ResponseError refusal(CompletableFuture<?> answer) {
    Throwable cause = assertThrows(ExecutionException.class, () -> await(answer)).getCause();
    return assertInstanceOf(ResponseErrorException.class, cause).getResponseError();
  }

  static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  /** Applies edits by the protocol's rules, with none of the server's code. */
  static String apply(String text, List<? extends TextEdit> edits) {
    var result = new StringBuilder(text);
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> offset(text, edit.getRange().getStart())))
        .toList()
        .reversed()
        .forEach(
            edit ->
                result.replace(
                    offset(text, edit.getRange().getStart()),
                    offset(text, edit.getRange().getEnd()),
                    edit.getNewText()));
    return result.toString();
  }

  private static int offset(String text, Position position) {
    Matcher ends = Pattern.compile("\r\n|\r|\n").matcher(text);
    int start = 0;
    for (int line = 0; line < position.getLine(); line++) {
      assertTrue(ends.find(), position::toString);
      start = ends.end();
    }
    return start + position.getCharacter();
  }

  /** Opens a text as version 1, and waits for its diagnostics. */
  List<Diagnostic> open(String uri, String content) throws InterruptedException {
    of(uri).clear();
    text.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "lagoon", 1, content)));
    return diagnostics(uri, 1);
  }

  /** A null range stands for the whole text. */
  void change(String uri, int version, TextEdit... edits) {
    text.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri, version),
            Stream.of(edits)
                .map(edit -> new TextDocumentContentChangeEvent(edit.getRange(), edit.getNewText()))
                .toList()));
  }

  /** The next that come for this version. */
  List<Diagnostic> diagnostics(String uri, Integer version) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next = of(uri).poll(PATIENCE, SECONDS);
      assertNotNull(next, "no diagnostics came for " + uri);
      if (Objects.equals(version, next.getVersion())) {
        return next.getDiagnostics();
      }
    }
  }

  static List<String> codes(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(found -> found.getCode().getLeft()).toList();
  }

  Set<String> filesWithDiagnostics() {
    return published.keySet();
  }

  private BlockingQueue<PublishDiagnosticsParams> of(String uri) {
    return published.computeIfAbsent(uri, _ -> new LinkedBlockingQueue<>());
  }

  /** The server must end with status 0, and must have had nothing to complain of. */
  @Override
  public void close() throws Exception {
    try {
      assertEquals(null, await(server.shutdown()));
      server.exit();
      assertTrue(process.waitFor(PATIENCE, SECONDS));
      assertEquals(0, process.exitValue());
      assertEquals("", Files.readString(log));
      assertEquals(List.of(), List.copyOf(shown));
    } finally {
      process.destroyForcibly();
    }
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    of(diagnostics.getUri()).add(diagnostics);
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams asked) {
    edits.add(asked.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public void showMessage(MessageParams message) {
    shown.add(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    showMessage(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams asked) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void telemetryEvent(Object event) {
    shown.add("telemetry");
  }
}

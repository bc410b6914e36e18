package org.lagoon.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.lsp.LspClient.apply;
import static org.lagoon.tests.lsp.LspClient.await;
import static org.lagoon.tests.lsp.LspClient.range;
import static org.lagoon.tests.lsp.LspClient.refusal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An editor that declares only that it applies edits and shows Markdown. */
class CapabilitiesTest {
  private static final String NAME = "untitled:a";
  private static final TextDocumentIdentifier MODEL = new TextDocumentIdentifier(NAME);
  private static final String TEXT = "param growth = 2\nx(n+1) = grwth*x(n)\ninit x = 1\n";

  @TempDir static Path home;
  private static LspClient editor;

  @BeforeAll
  static void start() throws Exception {
    var workspace = new WorkspaceClientCapabilities();
    workspace.setApplyEdit(true);
    var text = new TextDocumentClientCapabilities();
    text.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    var greeting = new InitializeParams();
    greeting.setCapabilities(new ClientCapabilities(workspace, text, null));
    editor = new LspClient(home, greeting);
  }

  @AfterAll
  static void stop() throws Exception {
    editor.close();
  }

  @Test
  void aFixIsACommandThatMendsTheTextUnlessThatHasChanged() throws Exception {
    var context = new CodeActionContext(editor.open(NAME, TEXT));
    Command fix =
        await(editor.text.codeAction(new CodeActionParams(MODEL, range(1, 0, 0), context)))
            .getFirst()
            .getLeft();
    assertEquals(
        List.of(fix.getCommand()), editor.offered.getExecuteCommandProvider().getCommands());
    var workspace = editor.server.getWorkspaceService();
    var command = new ExecuteCommandParams(fix.getCommand(), fix.getArguments());
    await(workspace.executeCommand(command));
    assertEquals(
        TEXT.replace("grwth", "growth"), apply(TEXT, editor.edits.remove().getChanges().get(NAME)));

    editor.change(NAME, 2, new TextEdit(range(0, 0, 0), "\n"));
    assertTrue(refusal(workspace.executeCommand(command)).getMessage().contains("has changed"));
    command.setArguments(List.of("nonsense"));
    assertEquals(-32602, refusal(workspace.executeCommand(command)).getCode());
    assertEquals(List.of(), List.copyOf(editor.edits));
  }

  @Test
  @SuppressWarnings("deprecation")
  void kindsAreThoseOfTheProtocolsFirstVersion() throws Exception {
    editor.open(NAME, TEXT + "step 0.5\n");
    var symbols = await(editor.text.documentSymbol(new DocumentSymbolParams(MODEL)));
    assertEquals(4, symbols.stream().filter(s -> s.getLeft().getKind().getValue() <= 18).count());
    var first =
        await(editor.text.completion(new CompletionParams(MODEL, new Position(1, 11))))
            .getRight()
            .getItems()
            .getFirst();
    assertEquals("growth", first.getLabel());
    assertTrue(first.getKind().getValue() <= 18);
  }

  @Test
  void aHoverInMarkdownIsABlockOfCode() throws Exception {
    editor.open(NAME, "let a(n) = 2*n*n\nx(n+1) = a(n)\ninit x = 1");
    MarkupContent shown =
        await(editor.text.hover(new HoverParams(MODEL, new Position(1, 9))))
            .getContents()
            .getRight();
    assertEquals(MarkupKind.MARKDOWN, shown.getKind());
    assertTrue(shown.getValue().startsWith("    let a(n) = 2*n*n\n"), shown.getValue());
  }
}

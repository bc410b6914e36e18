package org.lagoon.tests.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.lsp.LspClient.await;
import static org.lagoon.tests.lsp.LspClient.codes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.core.internal.diagnostic.Code;

/** An editor with no root folder, which claims no capability and watches no file. */
class PlainEditorTest {
  @TempDir static Path home;
  private static LspClient editor;

  @BeforeAll
  static void start() throws Exception {
    plugin("extra", "twice");
    var greeting = new InitializeParams();
    greeting.setCapabilities(new ClientCapabilities());
    editor = new LspClient(home, greeting, "--plugins", home.resolve("extra").toString());
  }

  @AfterAll
  static void stop() throws Exception {
    editor.close();
  }

  private static void plugin(String folder, String response) throws IOException {
    Path draft = home.resolve("draft");
    try (var jar = new JarOutputStream(Files.newOutputStream(draft), new Manifest())) {
      jar.putNextEntry(new ZipEntry("plugin.xml"));
      jar.write(
          ("<plugin><extension point='org.lagoon.core.responses'><response name='%s'"
                  + " arguments='x' formula='2*x'/></extension></plugin>")
              .formatted(response)
              .getBytes(StandardCharsets.UTF_8));
    }
    Files.move(
        draft,
        Files.createDirectories(home.resolve(folder)).resolve(response + ".jar"),
        StandardCopyOption.ATOMIC_MOVE);
  }

  @Test
  void pluginsAreFollowedAsTheyAreInstalled() throws Exception {
    String uri = "untitled:plug-ins";
    assertEquals(
        List.of("E201"), codes(editor.open(uri, "x(n+1) = twice(doubled(x(n)))\ninit x = 1")));
    plugin("installed", "doubled");
    assertEquals(List.of(), editor.diagnostics(uri, 1));
    plugin("installed", "exp");
    assertTrue(editor.shown.poll(LspClient.PATIENCE, SECONDS).contains("the name exp is taken"));
  }

  @Tag("slow")
  @Test
  void diagnosticsFollowADataFileBesideTheModel() throws Exception {
    Path folder = Files.createDirectories(home.resolve("field notes [2] 100%"));
    String uri = folder.resolve("voles.lag").toUri().toString();
    String model = "data rain = \"rain.csv\" column \"mm\" periodic\nx(n+1) = rain(n)\ninit x = 1";
    assertEquals(List.of(Code.DATA_FILE.id()), codes(editor.open(uri, model)));
    Files.move(
        Files.writeString(folder.resolve("draft"), "mm\n1\n2\n"), folder.resolve("rain.csv"));
    assertEquals(List.of(), editor.diagnostics(uri, 1));
    Files.move(
        Files.writeString(folder.resolve("draft"), "cm\n1\n2\n"),
        folder.resolve("rain.csv"),
        StandardCopyOption.ATOMIC_MOVE);
    assertEquals(List.of(Code.DATA_COLUMN.id()), codes(editor.diagnostics(uri, 1)));
    String unescaped =
        uri.replace("%20", " ").replace("%5B", "[").replace("file://", "file://localhost");
    assertEquals(List.of(Code.DATA_COLUMN.id()), codes(editor.open(unescaped, model)));
    Stream.of(uri, unescaped)
        .map(TextDocumentIdentifier::new)
        .map(DidCloseTextDocumentParams::new)
        .forEach(editor.text::didClose);
  }

  @Test
  @SuppressWarnings("deprecation")
  void itGetsTheOlderForms() throws Exception {
    var model = new TextDocumentIdentifier("untitled:older");
    editor.open(model.getUri(), "x(n+1) = sqr");
    assertTrue(editor.offered.getRenameProvider().getLeft());
    CompletionItem item =
        await(editor.text.completion(new CompletionParams(model, new Position(0, 12))))
            .getRight()
            .getItems()
            .getFirst();
    assertEquals("sqrt", item.getTextEdit().getLeft().getNewText());
    assertEquals(
        new SymbolInformation(
            "x", SymbolKind.Variable, new Location(model.getUri(), LspClient.range(0, 0, 12))),
        await(editor.text.documentSymbol(new DocumentSymbolParams(model))).getFirst().getLeft());
  }
}

package org.lagoon.tests.lsp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes on the pipes, from a client that waits for no answer and makes mistakes. */
class ProtocolTest {
  private static final String INITIALIZE = request(1, "initialize", "{'capabilities':{}}");
  private static final String PLACE =
      "{'textDocument':{'uri':'untitled:a'},'position':{'line':0,'character':0}}";
  private static final String EXIT = "{'jsonrpc':'2.0','method':'exit'}";

  @TempDir Path home;

  private record Talk(int status, List<JsonObject> messages, String log) {
    JsonObject answer(int id) {
      return messages.stream()
          .filter(message -> message.has("id") && message.get("id").toString().equals("" + id))
          .findFirst()
          .orElseThrow();
    }

    int error(int id) {
      return answer(id).getAsJsonObject("error").get("code").getAsInt();
    }
  }

  private static String request(int id, String method, String params) {
    return "{'jsonrpc':'2.0','id':" + id + ",'method':'" + method + "','params':" + params + "}";
  }

  private static String note(String method, String params) {
    return "{'jsonrpc':'2.0','method':'" + method + "','params':" + params + "}";
  }

  private static String open(String text) {
    return note(
        "textDocument/didOpen",
        "{'textDocument':{'uri':'untitled:a','version':1,'text':'" + text + "'}}");
  }

  private static void send(Process server, String... messages) throws IOException {
    for (String message : messages) {
      String framed = "Content-Length: " + message.length() + "\r\n\r\n" + message;
      server.getOutputStream().write(framed.replace('\'', '"').getBytes(ISO_8859_1));
    }
    server.getOutputStream().flush();
  }

  /** All of the output must be messages. The input stays open if the last message is exit. */
  private Talk talk(String... messages) throws Exception {
    Path out = home.resolve("out");
    Path log = home.resolve("log");
    Process process =
        LspClient.command(home).redirectOutput(out.toFile()).redirectError(log.toFile()).start();
    try {
      send(process, messages);
      if (!messages[messages.length - 1].equals(EXIT)) {
        process.getOutputStream().close();
      }
      assertTrue(process.waitFor(LspClient.PATIENCE, SECONDS));
    } finally {
      process.destroyForcibly();
    }
    String printed = Files.readString(out, ISO_8859_1);
    Matcher header = Pattern.compile("Content-Length: (\\d+)\r\n\r\n").matcher(printed);
    var received = new ArrayList<JsonObject>();
    for (int at = 0; at < printed.length(); ) {
      assertTrue(header.region(at, printed.length()).lookingAt(), printed);
      at = header.end() + Integer.parseInt(header.group(1));
      received.add(JsonParser.parseString(printed.substring(header.end(), at)).getAsJsonObject());
    }
    return new Talk(process.exitValue(), received, Files.readString(log));
  }

  @Tag("slow")
  @Test
  void mistakesGetTheProtocolsErrorsAndTheServerGoesOn() throws Exception {
    Talk talk =
        talk(
            request(0, "textDocument/hover", PLACE),
            INITIALIZE,
            request(2, "initialize", "{}"),
            "{'jsonrpc': nonsense" + " and more".repeat(2000),
            note("$/setTrace", "{'value':'off'}"),
            note("workspace/didChangeConfiguration", "{'settings':{}}"),
            note("no/such", "{}"),
            open("x(n+1) = x(n)"),
            request(3, "no/such", "{}"),
            request(4, "textDocument/hover", "{'textDocument':{'uri':'untitled:a'}}"),
            request(5, "textDocument/hover", PLACE),
            request(6, "shutdown", "null"),
            request(7, "textDocument/hover", PLACE),
            EXIT);
    assertEquals(
        List.of(-32002, -32600, -32601, -32602, -32600),
        Stream.of(0, 2, 3, 4, 7).map(talk::error).toList());
    assertTrue(talk.answer(5).toString().contains("x is a variable."));
    assertTrue(talk.answer(6).get("result").isJsonNull());
    assertEquals(0, talk.status());
    assertEquals(1, talk.log().lines().count(), talk.log());
  }

  @Tag("slow")
  @Test
  void brokenJsonAndWhatIsNoMessageAreAnsweredWithoutAnId() throws Exception {
    Talk talk =
        talk(
            "{'jsonrpc':'2.0','id':9,'method':'shutdown'",
            "",
            "{id:9}",
            request(9, "shutdown", "null") + "}",
            "[]",
            "7",
            "{'jsonrpc':'2.0','id':{},'method':'shutdown'}",
            INITIALIZE);
    assertEquals(
        List.of(-32700, -32700, -32700, -32700, -32600, -32600, -32600),
        talk.messages().stream()
            .filter(message -> message.get("id").isJsonNull())
            .map(message -> message.getAsJsonObject("error").get("code").getAsInt())
            .toList());
    assertTrue(talk.answer(1).has("result"));
  }

  @Tag("slow")
  @Test
  void everyServiceRefusesBadParametersWithTheirOwnCode() throws Exception {
    var messages = new ArrayList<>(List.of(INITIALIZE, open("x(n+1) = y")));
    for (String service :
        "hover completion definition references documentHighlight prepareRename rename codeAction documentSymbol formatting rangeFormatting semanticTokens/full"
            .split(" ", -1)) {
      for (String params :
          List.of(
              "null",
              "7",
              "[]",
              "{}",
              "{'textDocument':'a'}",
              "{'textDocument':{'uri':3}}",
              PLACE.replace("'line':0", "'line':'top'"),
              PLACE.replace("'line':0,", ""))) {
        messages.add(request(messages.size(), "textDocument/" + service, params));
      }
    }
    String range =
        "{'textDocument':{'uri':'untitled:a'},'range':{'start':{'line':0,'character':0},'end':{'line':0,'character':0}}";
    messages.add(request(messages.size(), "textDocument/codeAction", range + ",'context':7}"));
    int end = messages.size();
    messages.add(request(end, "$/unknown", "{}"));
    messages.add(request(end + 1, "textDocument/hover", PLACE));
    messages.add(open("param growth = 2 x(n+1) = grwth"));
    messages.add(request(end + 2, "textDocument/codeAction", range + "}"));
    Talk talk = talk(messages.toArray(String[]::new));
    for (int id = 2; id < end; id++) {
      assertEquals(-32602, talk.error(id), messages.get(id));
    }
    assertEquals(-32601, talk.error(end));
    // This client has declared no markup, and no way to take a fix.
    assertTrue(talk.answer(end + 1).toString().contains("\"language\":\"text\""));
    assertEquals("[]", talk.answer(end + 2).get("result").toString());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"--clientProcessId=PID", "--stdio --clientProcessId PID", "--stdio"})
  void theServerEndsWithTheEditorsProcess(String flags) throws Exception {
    Process editor = new ProcessBuilder("cat").start();
    String id = Long.toString(editor.pid());
    Process server = LspClient.command(home, flags.replace("PID", id).split(" ", -1)).start();
    try {
      String named = flags.contains("PID") ? "null" : id;
      send(server, request(1, "initialize", "{'processId':" + named + ",'capabilities':{}}"));
      assertEquals('C', server.getInputStream().read());
      editor.destroy();
      assertTrue(server.waitFor(LspClient.PATIENCE, SECONDS));
      assertEquals(1, server.exitValue());
    } finally {
      editor.destroy();
      server.destroyForcibly();
    }
  }

  @Tag("slow")
  @Test
  void anExitWithoutAShutdownHasStatus1() throws Exception {
    assertEquals(1, talk(INITIALIZE, EXIT).status());
  }

  @Tag("slow")
  @Test
  void aWaitingRequestCanBeCancelledAndTheEndOfInputEndsTheServer() throws Exception {
    // The requests wait behind the first reading of a model, which loads most of the language.
    Talk talk =
        talk(
            INITIALIZE,
            open("x(n+1) = x(n)" + " + 1".repeat(5000)),
            request(2, "textDocument/hover", PLACE),
            note("$/cancelRequest", "{'id':2}"));
    assertEquals(-32800, talk.error(2));
    assertEquals(0, talk.status());
    assertEquals("", talk.log());
  }
}

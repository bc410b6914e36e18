package org.lagoon.lsp.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** A quick fix as a command, for an editor that takes no code actions with edits in them. */
final class FixCommand {
  static final String ID = "lagoon.applyFix";

  /** The edits hold only for the text with this checksum. */
  private record Argument(
      @Nullable String uri, @Nullable String checksum, @Nullable List<TextEdit> edits) {}

  private FixCommand() {}

  static Command of(OpenDocument draft, CodeAction fix) {
    var argument =
        new Argument(draft.uri(), checksum(draft), fix.getEdit().getChanges().get(draft.uri()));
    return new Command(fix.getTitle(), ID, List.of(new Gson().toJsonTree(argument)));
  }

  /** What to ask of the editor that has sent the command back. */
  static ApplyWorkspaceEditParams edit(
      ExecuteCommandParams command, EditorCapabilities editor, OpenDocuments drafts) {
    if (!ID.equals(command.getCommand()) || !editor.needsCommandsForFixes()) {
      throw RequestErrors.of(
          ResponseErrorCode.InvalidParams, "Lagoon has offered no such command.");
    }
    Argument fix = argument(RequestErrors.required(command.getArguments(), "arguments"));
    OpenDocument draft =
        drafts.get(new TextDocumentIdentifier(RequestErrors.required(fix.uri, "uri")));
    if (!checksum(draft).equals(RequestErrors.required(fix.checksum, "checksum"))) {
      throw RequestErrors.because("The text has changed since this fix was offered.");
    }
    return new ApplyWorkspaceEditParams(
        new WorkspaceEdit(Map.of(draft.uri(), RequestErrors.required(fix.edits, "edits"))));
  }

  private static Argument argument(List<Object> given) {
    try {
      return RequestErrors.required(
          given.size() == 1 && given.getFirst() instanceof JsonElement only
              ? new Gson().fromJson(only, Argument.class)
              : null,
          "fix as its one argument");
    } catch (JsonParseException _) {
      throw RequestErrors.of(
          ResponseErrorCode.InvalidParams, "The argument is no fix of Lagoon's.");
    }
  }

  private static String checksum(OpenDocument draft) {
    return UUID.nameUUIDFromBytes(draft.source().text().getBytes(UTF_8)).toString();
  }
}

package org.lagoon.lsp.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueHandler;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;

/**
 * The editor's messages. Each is read to its end before it is parsed, since LSP4J would take the
 * rest of a bad one for the next header, and never understand another.
 */
final class Inbox extends StreamMessageProducer {
  private final Consumer<String> log;

  Inbox(InputStream in, MessageJsonHandler json, MessageIssueHandler issues, Consumer<String> log) {
    super(new BufferedInputStream(in), json, issues);
    this.log = log;
  }

  @Override
  protected boolean handleMessage(InputStream in, Headers headers) {
    try {
      return super.handleMessage(
          new ByteArrayInputStream(in.readNBytes(headers.contentLength)), headers);
    } catch (IOException e) {
      fireError(e);
      return false;
    }
  }

  @Override
  protected void fireError(Throwable error) {
    Throwable cause = Objects.requireNonNullElse(error.getCause(), error);
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    log.accept(
        "a message was not understood: " + reason.substring(0, Math.min(reason.length(), 200)));
  }
}

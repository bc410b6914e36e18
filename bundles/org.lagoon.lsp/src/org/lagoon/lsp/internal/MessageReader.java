package org.lagoon.lsp.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * The editor's messages. Each is read to its end and checked as JSON, as a message, and for its
 * parameters. LSP4J alone would give these faults one code or no answer, and would take the rest of
 * a bad message for the next header.
 */
final class MessageReader extends StreamMessageProducer {
  private final MessageJsonHandler json;
  private final MessageConsumer server;
  private final MessageConsumer outbox;
  private final Consumer<String> log;

  MessageReader(
      InputStream in,
      MessageJsonHandler json,
      MessageConsumer server,
      MessageConsumer outbox,
      Consumer<String> log) {
    super(new BufferedInputStream(in), json);
    this.json = json;
    this.server = server;
    this.outbox = outbox;
    this.log = log;
  }

  /** What a wrong length has left of one message stands before the header of the next. */
  @Override
  protected void parseHeader(String line, Headers headers) {
    super.parseHeader(line.replaceFirst("(?is)^.*content-length:", "Content-Length:"), headers);
  }

  @Override
  protected boolean handleMessage(InputStream in, Headers headers) {
    try {
      receive(new String(in.readNBytes(headers.contentLength), UTF_8));
    } catch (IOException e) {
      fireError(e);
      return false;
    } catch (RuntimeException e) {
      fireError(e);
    }
    return true;
  }

  private void receive(String text) {
    JsonElement tree = parse(text);
    if (tree == null) {
      refuse(null, ResponseErrorCode.ParseError, "The message is not valid JSON.");
      return;
    }
    JsonObject message = tree instanceof JsonObject object ? object : new JsonObject();
    Either<String, Number> id = id(message.get("id"));
    if (!message.has("method") && (message.has("result") || message.has("error"))) {
      server.consume(json.parseMessage(text));
    } else if (!(message.get("method") instanceof JsonPrimitive method && method.isString())) {
      refuse(id, ResponseErrorCode.InvalidRequest, "The message names no method.");
    } else if (id == null && message.has("id")) {
      refuse(null, ResponseErrorCode.InvalidRequest, "An id must be an integer or a string.");
    } else if (id != null && method.getAsString().startsWith("$/")) {
      refuse(id, ResponseErrorCode.MethodNotFound, "Lagoon has no such service.");
    } else {
      call(message, id, text).ifPresent(server::consume);
    }
  }

  private static @Nullable JsonElement parse(String text) {
    try {
      return new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .create()
          .fromJson(text, JsonElement.class);
    } catch (JsonParseException _) {
      return null;
    }
  }

  private static @Nullable Either<String, Number> id(@Nullable JsonElement given) {
    if (given instanceof JsonPrimitive id && id.isString()) {
      return Either.forLeft(id.getAsString());
    }
    return isInteger(given) ? Either.forRight(Objects.requireNonNull(given).getAsInt()) : null;
  }

  private static boolean isInteger(@Nullable JsonElement given) {
    return given instanceof JsonPrimitive value
        && value.isNumber()
        && value.getAsDouble() == (int) value.getAsDouble();
  }

  /** A request or a notification, unless its parameters are wrong. */
  private Optional<Message> call(
      JsonObject message, @Nullable Either<String, Number> id, String text) {
    String name = message.get("method").getAsString();
    String fault;
    try {
      JsonRpcMethod method = json.getJsonRpcMethod(name);
      if (method != null && method.getParameterTypes().length > 0 && !name.equals("initialized")) {
        requireParts(name, object(message.get("params"), "params"));
      }
      return Optional.of(json.parseMessage(text));
    } catch (ResponseErrorException refusal) {
      fault = refusal.getResponseError().getMessage();
    } catch (RuntimeException e) {
      Throwable cause =
          e instanceof MessageIssueException issues ? issues.getIssues().getFirst().getCause() : e;
      fault =
          "The parameters do not fit " + name + ": " + reason(Objects.requireNonNullElse(cause, e));
    }
    if (id == null) {
      log(fault);
    } else {
      refuse(id, ResponseErrorCode.InvalidParams, fault);
    }
    return Optional.empty();
  }

  private static void requireParts(String method, JsonObject params) {
    if (method.startsWith("textDocument/")
        && !(object(params.get("textDocument"), "textDocument").get("uri")
                instanceof JsonPrimitive uri
            && uri.isString())) {
      throw RequestErrors.of(ResponseErrorCode.InvalidParams, "The message has no uri.");
    }
    // LSP4J would take a missing line for line 0, and the request would act on another place.
    if (params.has("position")) {
      requirePosition(params.get("position"));
    }
    if (params.get("range") instanceof JsonObject range) {
      Stream.of("start", "end").map(range::get).forEach(MessageReader::requirePosition);
    }
  }

  private static void requirePosition(@Nullable JsonElement given) {
    JsonObject position = object(given, "position");
    if (!isInteger(position.get("line")) || !isInteger(position.get("character"))) {
      throw RequestErrors.of(
          ResponseErrorCode.InvalidParams, "A position needs a line and a character, as integers.");
    }
  }

  private static JsonObject object(@Nullable JsonElement given, String name) {
    return RequestErrors.required(
        given instanceof JsonObject object ? object : null, name + " object");
  }

  private void refuse(@Nullable Either<String, Number> id, ResponseErrorCode code, String why) {
    var answer = new ResponseMessage();
    if (id == null) {
      // No request waits for this answer, so the editor may show it nowhere.
      log(why);
    } else {
      answer.setRawId(id);
    }
    answer.setError(new ResponseError(code, why, null));
    outbox.consume(answer);
  }

  @Override
  protected void fireError(Throwable error) {
    log(reason(error));
  }

  private void log(String reason) {
    log.accept("a message was not understood: " + reason);
  }

  private static String reason(Throwable error) {
    Throwable cause = Objects.requireNonNullElse(error.getCause(), error);
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return reason.substring(0, Math.min(reason.length(), 200));
  }
}

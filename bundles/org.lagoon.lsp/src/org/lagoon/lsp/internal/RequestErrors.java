package org.lagoon.lsp.internal;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.CallStack;

/** The errors that a request can get. An editor shows their sentences to its user. */
final class RequestErrors {
  private RequestErrors() {}

  static ResponseErrorException of(ResponseErrorCode code, String sentence) {
    return new ResponseErrorException(new ResponseError(code, sentence, null));
  }

  /** For a proper request that cannot be met. */
  static ResponseErrorException because(String sentence) {
    return of(ResponseErrorCode.RequestFailed, sentence);
  }

  /** A part that the protocol requires of a message. */
  static <T> T required(@Nullable T part, String name) {
    if (part == null) {
      throw of(ResponseErrorCode.InvalidParams, "The message has no " + name + ".");
    }
    return part;
  }

  static String defect(Throwable thrown) {
    return switch (thrown) {
      case OutOfMemoryError _ ->
          "Lagoon is out of memory; allow more with LAGOON_JAVA_OPTS=-Xmx8g.";
      case Throwable _ when CallStack.overflowed(thrown) ->
          "Lagoon stopped this: " + CallStack.OVERFLOW + ".";
      default ->
          "A defect in Lagoon stopped this; please report it with the model (" + thrown + ").";
    };
  }
}

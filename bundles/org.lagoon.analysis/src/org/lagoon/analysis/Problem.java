package org.lagoon.analysis;

/**
 * A mistake or a warning at a place in a model.
 *
 * @param code such as {@code E201}, which {@code lagoon explain} explains
 * @param line counted from 1
 * @param column counted from 1
 * @param message a phrase that says what is wrong
 * @param text all of it as the command line prints it, with the model's line and a hint
 */
public record Problem(String code, int line, int column, String message, String text) {
  /** Whether this is a mistake, and not a warning. */
  public boolean isError() {
    return code.startsWith("E");
  }
}

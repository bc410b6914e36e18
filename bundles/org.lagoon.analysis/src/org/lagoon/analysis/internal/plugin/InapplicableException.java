package org.lagoon.analysis.internal.plugin;

/** An analysis or a measure has no result for a model. The message names it, and says why. */
public final class InapplicableException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  InapplicableException(String phrase) {
    super(phrase);
  }
}

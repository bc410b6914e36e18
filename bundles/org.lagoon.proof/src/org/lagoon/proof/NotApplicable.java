package org.lagoon.proof;

import java.util.Objects;

/** Says that a model is not of a theorem's form. */
public final class NotApplicable extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The reason is a phrase without a full stop, which names what is in the way. */
  public NotApplicable(String reason) {
    super(Objects.requireNonNull(reason), null, false, false);
  }
}

package org.lagoon.proof.internal.algebra;

import org.lagoon.core.Interval;

/** What is known of a value's sign, from most to least. */
public enum Sign {
  POSITIVE,
  NONNEGATIVE,
  UNKNOWN;

  public static Sign of(Interval values) {
    return values.low() > 0 ? POSITIVE : values.low() == 0 ? NONNEGATIVE : UNKNOWN;
  }

  /** The sign of a product, or of a choice between two values. */
  public Sign weaker(Sign other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Sign stronger(Sign other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Sign plus(Sign other) {
    return weaker(other) == UNKNOWN ? UNKNOWN : stronger(other);
  }
}

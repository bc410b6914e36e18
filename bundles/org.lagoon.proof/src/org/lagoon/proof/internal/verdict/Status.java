package org.lagoon.proof.internal.verdict;

import java.util.Locale;

/** How hypotheses stand, from best to worst. */
public enum Status {
  HOLDS,
  UNDECIDED,
  FAILS,
  NOT_APPLICABLE;

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

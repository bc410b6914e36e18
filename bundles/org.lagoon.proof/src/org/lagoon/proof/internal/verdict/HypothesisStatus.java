package org.lagoon.proof.internal.verdict;

import java.util.Locale;

/** How hypotheses stand, from best to worst. */
public enum HypothesisStatus {
  HOLDS,
  UNDECIDED,
  FAILS,
  NOT_APPLICABLE;

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

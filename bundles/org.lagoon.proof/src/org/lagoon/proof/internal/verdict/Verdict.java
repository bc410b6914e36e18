package org.lagoon.proof.internal.verdict;

import java.util.Locale;

public enum Verdict {
  PROVED,
  DISPROVED,
  UNDECIDED;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package org.lagoon.proof.internal.verdict;

import java.util.Locale;
import java.util.OptionalLong;

/** The kind of solution that attracts all others. Only a periodic one has a period. */
public record AttractorKind(Kind kind, OptionalLong period) {
  public enum Kind {
    EQUILIBRIUM,
    PERIODIC,
    ALMOST_PERIODIC;

    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static final AttractorKind ALMOST_PERIODIC =
      new AttractorKind(Kind.ALMOST_PERIODIC, OptionalLong.empty());

  public static AttractorKind ofPeriod(long period) {
    return period == 1
        ? new AttractorKind(Kind.EQUILIBRIUM, OptionalLong.empty())
        : new AttractorKind(Kind.PERIODIC, OptionalLong.of(period));
  }
}

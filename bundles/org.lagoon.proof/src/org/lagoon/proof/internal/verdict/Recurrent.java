package org.lagoon.proof.internal.verdict;

import java.util.Locale;
import java.util.OptionalLong;

/** The kind of solution that attracts all others. Only a periodic one has a period. */
public record Recurrent(Kind kind, OptionalLong period) {
  public enum Kind {
    EQUILIBRIUM,
    PERIODIC,
    ALMOST_PERIODIC;

    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static final Recurrent ALMOST_PERIODIC =
      new Recurrent(Kind.ALMOST_PERIODIC, OptionalLong.empty());

  public static Recurrent ofPeriod(long period) {
    return period == 1
        ? new Recurrent(Kind.EQUILIBRIUM, OptionalLong.empty())
        : new Recurrent(Kind.PERIODIC, OptionalLong.of(period));
  }
}

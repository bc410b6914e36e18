package org.lagoon.core.internal.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lagoon.core.internal.expression.Expr;

/** A complete history with its times worked out: what a run starts from. */
public record Start(String name, List<Past> pasts) {
  /** One variable's entries: single times, and a formula for the others. */
  public record Past(
      Map<Integer, DifferenceSystem.Entry> single, Optional<DifferenceSystem.Entry> formula) {
    public Optional<DifferenceSystem.Entry> entry(int time) {
      return Optional.ofNullable(single.get(time)).or(() -> formula);
    }

    public Optional<Expr> at(int time) {
      return entry(time).map(DifferenceSystem.Entry::value);
    }
  }
}

package org.lagoon.core.internal.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Wide;

/** A complete history with its times worked out: what a run starts from. */
public record Start(String name, List<Past> pasts) {
  /** One variable's entries: single times, and a formula for the others. */
  public record Past(
      Map<Integer, DifferenceSystem.Entry> single, Optional<DifferenceSystem.Entry> formula) {
    public static Past constant(int variable, double value) {
      var literal = new Expr.Literal(Numerals.of(value), Wide.of(value));
      return new Past(
          Map.of(),
          Optional.of(new DifferenceSystem.Entry(variable, Optional.empty(), literal, Span.at(0))));
    }

    public Optional<DifferenceSystem.Entry> entry(int time) {
      return Optional.ofNullable(single.get(time)).or(() -> formula);
    }

    public Optional<Expr> at(int time) {
      return entry(time).map(DifferenceSystem.Entry::value);
    }
  }
}

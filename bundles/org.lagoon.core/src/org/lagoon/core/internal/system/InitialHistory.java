package org.lagoon.core.internal.system;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Wide;

/** A complete history with its times worked out: what a run starts from. */
public record InitialHistory(String name, List<VariableHistory> pasts) {
  /** One variable's entries: single times, and a formula for the others. */
  public record VariableHistory(
      Map<Integer, DifferenceSystem.Entry> single, Optional<DifferenceSystem.Entry> formula) {
    public static VariableHistory constant(int variable, double value) {
      var literal = new Expr.Literal(Numerals.of(value), Wide.of(value));
      return new VariableHistory(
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

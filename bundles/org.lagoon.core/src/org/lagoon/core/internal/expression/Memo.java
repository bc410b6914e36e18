package org.lagoon.core.internal.expression;

import java.util.IdentityHashMap;
import java.util.function.Function;

/** A walk over expressions that remembers its results, so that a shared subtree is visited once. */
public final class Memo<T> {
  private final IdentityHashMap<Expr, T> known = new IdentityHashMap<>();
  private final Function<Expr, T> rule;

  /** The rule gives one node's result, and asks this memo for those of the operands. */
  public Memo(Function<Expr, T> rule) {
    this.rule = rule;
  }

  public T of(Expr expr) {
    T result = known.get(expr);
    if (result == null) {
      result = rule.apply(expr);
      known.put(expr, result);
    }
    return result;
  }

  /** Sets a result from outside, as a sum does for its index. */
  public void put(Expr expr, T result) {
    known.put(expr, result);
  }

  public int size() {
    return known.size();
  }
}

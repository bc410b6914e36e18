package org.lagoon.dsl.internal;

import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.expression.Expr;

/** The formulas of values that are typed outside a model. Proofs need them unrounded. */
public final class ConstantFormulas {
  private ConstantFormulas() {}

  /** Of a text that {@link ModelReader#constant} accepts. */
  public static Expr of(ModelReader reader, String text) {
    return reader
        .read(new SourceText("value", "param _value = " + text.strip() + "\n_x(_n+1) = _value"))
        .system()
        .orElseThrow()
        .parameters()
        .getFirst()
        .value();
  }
}

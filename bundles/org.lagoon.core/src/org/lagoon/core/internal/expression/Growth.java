package org.lagoon.core.internal.expression;

import java.util.Optional;
import org.lagoon.core.internal.number.Exact;

/** {@code exp(exponent) - 1}, or its negative: a difference that needs care near 0. */
public record Growth(Expr exponent, boolean negated) {
  public static Optional<Growth> in(Expr.Binary difference) {
    boolean negated = isOne(difference.left());
    return difference.op() == BinaryOp.MINUS
            && (negated || isOne(difference.right()))
            && (negated ? difference.right() : difference.left()).unnamed()
                instanceof Expr.Unary power
            && power.op() == UnaryOp.EXP
        ? Optional.of(new Growth(power.operand(), negated))
        : Optional.empty();
  }

  private static boolean isOne(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.value().equals(Exact.ONE);
  }
}

package org.lagoon.core.internal.expression;

import java.util.Optional;

/** {@code exp(exponent) - 1}, or its negative: a difference that needs care near 0. */
public record ExpMinusOne(Expr exponent, boolean negated) {
  public static Optional<ExpMinusOne> in(Expr expr) {
    if (!(expr instanceof Expr.Binary difference) || difference.op() != BinaryOp.MINUS) {
      return Optional.empty();
    }
    boolean negated = ExprBuilder.isOne(difference.left());
    return (negated || ExprBuilder.isOne(difference.right()))
            && (negated ? difference.right() : difference.left()).unnamed()
                instanceof Expr.Unary power
            && power.op() == UnaryOp.EXP
        ? Optional.of(new ExpMinusOne(power.operand(), negated))
        : Optional.empty();
  }
}

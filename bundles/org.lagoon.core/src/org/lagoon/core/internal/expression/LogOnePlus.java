package org.lagoon.core.internal.expression;

import java.util.Optional;

/** {@code log(1 + increment)}, which needs care near 0. */
public record LogOnePlus(Expr increment) {
  public static Optional<LogOnePlus> in(Expr expr) {
    return expr instanceof Expr.Unary(UnaryOp op, Expr.Binary sum, _)
            && op == UnaryOp.LOG
            && sum.op() == BinaryOp.PLUS
            && ExprBuilder.isOne(sum.left())
        ? Optional.of(new LogOnePlus(sum.right()))
        : Optional.empty();
  }
}

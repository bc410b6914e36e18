package org.lagoon.dsl.internal.lowering;

import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.UnaryOp;

/** Builds formulas at one place in the text, without needless zeros, ones and signs. */
record FormulaBuilder(Span span) {
  static final Expr ZERO = new Expr.Literal("0");
  static final Expr ONE = new Expr.Literal("1");

  static boolean isZero(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.value().signum() == 0;
  }

  static boolean isPositiveNumber(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.value().signum() > 0;
  }

  static boolean isNegated(Expr expr) {
    return expr instanceof Expr.Unary sign && sign.op() == UnaryOp.NEGATE;
  }

  Expr of(UnaryOp op, Expr operand) {
    return new Expr.Unary(op, operand, span);
  }

  Expr of(BinaryOp op, Expr left, Expr right) {
    return new Expr.Binary(op, left, right, span);
  }

  Expr choice(Expr condition, Expr then, Expr otherwise) {
    return isZero(then) && isZero(otherwise) ? ZERO : new Expr.If(condition, then, otherwise, span);
  }

  Expr negate(Expr a) {
    return isZero(a) ? a : isNegated(a) ? a.operands().getFirst() : of(UnaryOp.NEGATE, a);
  }

  Expr plus(Expr a, Expr b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    return isNegated(b) ? minus(a, negate(b)) : of(BinaryOp.PLUS, a, b);
  }

  Expr minus(Expr a, Expr b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? negate(b) : a;
    }
    return ONE.equals(a) && ONE.equals(b) ? ZERO : of(BinaryOp.MINUS, a, b);
  }

  Expr times(Expr a, Expr b) {
    if (isZero(a) || isZero(b)) {
      return ZERO;
    }
    if (isNegated(a) || isNegated(b)) {
      return negate(isNegated(a) ? times(negate(a), b) : times(a, negate(b)));
    }
    return ONE.equals(a) ? b : ONE.equals(b) ? a : of(BinaryOp.TIMES, a, b);
  }

  Expr over(Expr a, Expr b) {
    if (isNegated(a)) {
      return negate(over(negate(a), b));
    }
    return isZero(a) || ONE.equals(b) ? a : of(BinaryOp.OVER, a, b);
  }

  /** A sum over the same range, of another term. */
  static Expr sum(Expr.Sum range, Expr term) {
    return isZero(term)
        ? ZERO
        : new Expr.Sum(range.index(), range.from(), range.to(), term, range.span());
  }
}

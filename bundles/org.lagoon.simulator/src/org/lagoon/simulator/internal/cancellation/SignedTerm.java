package org.lagoon.simulator.internal.cancellation;

import static org.lagoon.core.internal.expression.ExprBuilder.ZERO;
import static org.lagoon.core.internal.expression.ExprBuilder.isZero;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.ExpMinusOne;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.ExprBuilder;
import org.lagoon.core.internal.expression.UnaryOp;

/** One term of a formula that adds and subtracts. */
record SignedTerm(Expr expr, boolean negated) {
  /** Whether a node adds or subtracts, other than in a way that cannot cancel. */
  static boolean isSum(Expr expr) {
    return expr instanceof Expr.Binary binary
        && (binary.op() == BinaryOp.PLUS || binary.op() == BinaryOp.MINUS)
        && ExpMinusOne.in(binary).isEmpty();
  }

  /** The terms of a formula. A part that is not to be opened stays one term. */
  static List<SignedTerm> of(Expr expr, Predicate<Expr> opens) {
    var terms = new ArrayList<SignedTerm>();
    collect(expr, false, opens, terms);
    return terms;
  }

  private static void collect(
      Expr expr, boolean negated, Predicate<Expr> opens, List<SignedTerm> terms) {
    Expr bare = expr.unnamed();
    if (bare instanceof Expr.Unary sign && sign.op() == UnaryOp.NEGATE) {
      collect(sign.operand(), !negated, opens, terms);
    } else if (bare instanceof Expr.Binary sum && isSum(sum) && opens.test(sum)) {
      collect(sum.left(), negated, opens, terms);
      collect(sum.right(), negated != (sum.op() == BinaryOp.MINUS), opens, terms);
    } else if (!isZero(bare)) {
      terms.add(new SignedTerm(bare, negated));
    }
  }

  static Expr sum(List<SignedTerm> terms, ExprBuilder build) {
    if (terms.size() < 2) {
      return terms.isEmpty() ? ZERO : terms.getFirst().signed(build);
    }
    // Halving keeps a long sum shallow.
    int half = terms.size() / 2;
    return build.plus(
        sum(terms.subList(0, half), build), sum(terms.subList(half, terms.size()), build));
  }

  Expr signed(ExprBuilder build) {
    return negated ? build.negate(expr) : expr;
  }

  SignedTerm with(Expr other) {
    return new SignedTerm(other, negated);
  }
}

package org.lagoon.simulator.internal.vector;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.UnaryOp;

/**
 * A sum of lane values with coefficients that all lanes share. Collecting these leaves one
 * multiplication and addition for each value, and the rest to be done once a step.
 */
final class LinearCombination {
  static final Expr ONE = new Expr.Literal("1");
  static final Span NOWHERE = Span.at(0);

  final Map<Node, Expr> terms;
  final @Nullable Expr constant;

  /** The sum itself, once it is needed. */
  @Nullable Node node;

  private LinearCombination(Map<Node, Expr> terms, @Nullable Expr constant) {
    this.terms = terms;
    this.constant = constant;
  }

  static LinearCombination of(Node node) {
    return new LinearCombination(Map.of(node, ONE), null);
  }

  static LinearCombination shared(Expr constant) {
    return new LinearCombination(Map.of(), constant);
  }

  LinearCombination plus(LinearCombination other) {
    var sum = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (term, coefficient) -> sum.merge(term, coefficient, LinearCombination::added));
    return new LinearCombination(
        sum,
        constant == null
            ? other.constant
            : other.constant == null ? constant : added(constant, other.constant));
  }

  LinearCombination negate() {
    return mapped(coefficient -> new Expr.Unary(UnaryOp.NEGATE, coefficient, NOWHERE));
  }

  LinearCombination times(Expr factor) {
    return factor instanceof Expr.Literal && factor.equals(ONE)
        ? this
        : mapped(
            coefficient ->
                coefficient instanceof Expr.Literal && coefficient.equals(ONE)
                    ? factor
                    : new Expr.Binary(BinaryOp.TIMES, coefficient, factor, NOWHERE));
  }

  LinearCombination over(Expr divisor) {
    return mapped(coefficient -> new Expr.Binary(BinaryOp.OVER, coefficient, divisor, NOWHERE));
  }

  /** The only term, if there is nothing else. */
  Optional<Map.Entry<Node, Expr>> single() {
    return constant == null && terms.size() == 1
        ? terms.entrySet().stream().findFirst()
        : Optional.empty();
  }

  private LinearCombination mapped(UnaryOperator<Expr> change) {
    var changed = new LinkedHashMap<>(terms);
    changed.replaceAll((_, coefficient) -> change.apply(coefficient));
    return new LinearCombination(changed, constant == null ? null : change.apply(constant));
  }

  private static Expr added(Expr a, Expr b) {
    return new Expr.Binary(BinaryOp.PLUS, a, b, NOWHERE);
  }
}

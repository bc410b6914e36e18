package org.lagoon.core.internal.system;

import java.util.function.ToDoubleFunction;
import org.lagoon.core.internal.Limits;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.Memo;

/** Counts the numbers and names that a model has once everything is written out. */
final class TermCounter {
  /** So that a tower of functions around one name is not free. */
  private static final double PER_FUNCTION = 0x1p-4;

  private final ToDoubleFunction<Expr.Sum> lengths;

  private final Memo<Double> counts = new Memo<>(this::computeCount);

  private double total;

  private TermCounter(ToDoubleFunction<Expr.Sum> lengths) {
    this.lengths = lengths;
  }

  /** Before anything is evaluated: with definitions expanded, and each sum's term taken once. */
  static void checkWritten(DifferenceSystem system) {
    var terms = new TermCounter(_ -> 1);
    system.equations().forEach(equation -> terms.add(equation.next()));
    system.step().ifPresent(step -> terms.counts.of(step.size()));
    for (var parameter : system.parameters()) {
      terms.add(parameter.value());
      parameter
          .range()
          .ifPresent(
              range -> {
                terms.add(range.low());
                terms.add(range.high());
              });
    }
    for (var history : system.histories()) {
      for (var entry : history.entries()) {
        entry.time().ifPresent(terms::add);
        terms.add(entry.value());
      }
    }
    system.definitions().forEach(definition -> terms.counts.of(definition.body()));
  }

  /** The equations, given the greatest length of each of their sums. */
  static void checkSummed(DifferenceSystem system, ToDoubleFunction<Expr.Sum> lengths) {
    var terms = new TermCounter(lengths);
    system.equations().forEach(equation -> terms.add(equation.next()));
  }

  private void add(Expr formula) {
    total += counts.of(formula);
    refuseAbove(total, formula.unnamed());
  }

  private double computeCount(Expr expr) {
    double count =
        switch (expr) {
          // x(n - l) is one term.
          case Expr.State state -> Math.max(1, counts.of(state.index()) - 2);
          case Expr.Sum sum ->
              Math.max(
                  counts.of(sum.from()) + counts.of(sum.to()),
                  Math.max(1, lengths.applyAsDouble(sum)) * counts.of(sum.term()));
          case Expr.Unary _, Expr.Apply _ ->
              ofOperands(expr)
                  + (isFunction(expr.operands().getFirst().unnamed()) ? PER_FUNCTION : 0);
          case Expr.Leaf _,
              Expr.Binary _,
              Expr.If _,
              Expr.Cycle _,
              Expr.Call _,
              Expr.Measured _,
              Expr.Use _ ->
              ofOperands(expr);
        };
    refuseAbove(count, expr);
    return count;
  }

  private double ofOperands(Expr expr) {
    double sum = 0;
    for (Expr operand : expr.operands()) {
      sum += counts.of(operand);
    }
    return Math.max(1, sum);
  }

  private static boolean isFunction(Expr expr) {
    return expr instanceof Expr.Unary || expr instanceof Expr.Apply;
  }

  private static void refuseAbove(double count, Expr expr) {
    if (count > Limits.TERMS && expr instanceof Expr.Located placed) {
      throw new ModelException(Evaluator.tooManyTerms(placed.span()));
    }
  }
}

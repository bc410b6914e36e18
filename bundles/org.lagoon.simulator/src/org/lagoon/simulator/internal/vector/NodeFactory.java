package org.lagoon.simulator.internal.vector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lagoon.core.internal.expression.Dependence;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.Memo;
import org.lagoon.simulator.internal.kernel.KernelOp;

/** Makes the nodes of one step, each once. */
final class NodeFactory {
  /** By a scalar's index: its formula if it changes with time, and else its value. */
  final List<Optional<Expr>> timed = new ArrayList<>();

  final List<Double> values = new ArrayList<>();
  final List<Expr> fixed = new ArrayList<>();

  private final Evaluator evaluator;
  private final Dependence dependence;
  private final Map<List<?>, Node> made = new HashMap<>();
  private final Memo<Node.Scalar> scalars = new Memo<>(this::computeScalar);
  private final Memo<Node> fixedNodes = new Memo<>(this::newFixed);
  private final Map<Double, Node.Scalar> numbers = new HashMap<>();

  NodeFactory(Evaluator evaluator, Dependence dependence) {
    this.evaluator = evaluator;
    this.dependence = dependence;
  }

  Node op(KernelOp op, Node... operands) {
    return made.computeIfAbsent(
        List.of(op, List.of(operands)), _ -> new Node.Operation(op, List.of(operands)));
  }

  /** The name tells functions apart. */
  Node call(Object name, ToDoubleFunction<double[]> function, List<Node> operands) {
    return made.computeIfAbsent(List.of(name, operands), _ -> new Node.Call(function, operands));
  }

  Node read(int variable, int lag) {
    return made.computeIfAbsent(List.of(variable, lag), _ -> new Node.Read(variable, lag, null));
  }

  Node read(int variable, Expr lag) {
    return new Node.Read(variable, 0, scalar(lag));
  }

  Node fixed(Expr formula) {
    return fixedNodes.of(formula);
  }

  private Node newFixed(Expr formula) {
    fixed.add(formula);
    return new Node.Fixed(fixed.size() - 1);
  }

  Node.Scalar number(double value) {
    return numbers.computeIfAbsent(value, _ -> scalar(Optional.empty(), value));
  }

  Node.Scalar scalar(Expr formula) {
    return scalars.of(formula);
  }

  private Node.Scalar computeScalar(Expr formula) {
    return dependence.of(formula).time()
        ? scalar(Optional.of(formula), 0)
        : number(SharedScalars.constant(evaluator.value(formula, 0)));
  }

  private Node.Scalar scalar(Optional<Expr> formula, double value) {
    timed.add(formula);
    values.add(value);
    return new Node.Scalar(values.size() - 1);
  }

  /** The value of a node that is the same at all times and in all lanes, or NaN. */
  double constant(Node node) {
    return node instanceof Node.Scalar scalar && timed.get(scalar.index).isEmpty()
        ? values.get(scalar.index)
        : Double.NaN;
  }

  private static int lateness(Node node) {
    return node instanceof Node.Read read
        ? (read.lag > 0 ? 0 : 1)
        : node instanceof Node.Fixed ? 0 : 2;
  }

  Node sum(LinearCombination linear) {
    if (linear.node == null) {
      Node sum = linear.constant == null ? null : scalar(linear.constant);
      // What is known soonest is added first, so that less waits for the step before.
      for (var term :
          linear.terms.entrySet().stream()
              .sorted(Comparator.comparingInt(one -> lateness(one.getKey())))
              .toList()) {
        Node factor = scalar(term.getValue());
        Node value = term.getKey();
        if (Math.abs(constant(factor)) == 1) {
          boolean adds = constant(factor) > 0;
          sum =
              sum == null
                  ? (adds ? value : op(KernelOp.NEGATE, value))
                  : op(adds ? KernelOp.PLUS : KernelOp.MINUS, sum, value);
        } else {
          sum =
              sum == null
                  ? op(KernelOp.TIMES, value, factor)
                  : op(KernelOp.FMA, value, factor, sum);
        }
      }
      linear.node = Objects.requireNonNull(sum);
    }
    return linear.node;
  }
}

package org.lagoon.proof.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.algebra.Algebra;
import org.lagoon.proof.internal.algebra.Budget;
import org.lagoon.proof.internal.algebra.Monomial;
import org.lagoon.proof.internal.algebra.OutOfReach;
import org.lagoon.proof.internal.algebra.Poly;
import org.lagoon.proof.internal.algebra.Printer;
import org.lagoon.proof.internal.enclosure.Sequences;

/** A model in normal form, with the tools that work on it. It serves one thread. */
public final class NormalSystem {
  private static final int MOST_VARIABLES = 200;

  private final Instance instance;
  private final Algebra algebra;
  private final Sequences sequences;
  private final Printer printer;
  private final List<Poly> next;
  private final List<Demand> demands;
  private final Normalisation normalisation;

  /** Throws {@link OutOfReach} if the model is too large, or plainly has no value. */
  public NormalSystem(Instance instance, Budget budget) {
    DifferenceSystem system = instance.system();
    if (system.equations().size() > MOST_VARIABLES) {
      throw new OutOfReach("the model has more than " + MOST_VARIABLES + " variables");
    }
    this.instance = instance;
    this.algebra = new Algebra(budget);
    this.sequences = new Sequences(algebra);
    this.printer = new Printer(system.variables(), system.time());
    this.normalisation = new Normalisation(algebra, instance, sequences, true);
    this.next =
        system.equations().stream().map(equation -> normalisation.of(equation.next())).toList();
    this.demands = normalisation.demands.stream().distinct().toList();
  }

  public Algebra algebra() {
    return algebra;
  }

  public Sequences sequences() {
    return sequences;
  }

  public Printer printer() {
    return printer;
  }

  public List<String> variables() {
    return printer.variables();
  }

  /** The right sides. */
  public List<Poly> next() {
    return next;
  }

  /** No read of the variable goes further back. */
  public int longestLag(int variable) {
    return instance.reaches().get(variable).longestLag();
  }

  /** A variable at time 0 in the first history, if there is one and that is an ordinary number. */
  public Optional<Double> start(int variable) {
    return instance.starts().stream()
        .findFirst()
        .flatMap(start -> start.pasts().get(variable).at(0))
        .map(formula -> new Evaluator(instance.parameters()).value(formula, 0).toDouble())
        .filter(value -> value > 1e-100 && value < 1e100);
  }

  /** A right side with every sum over the state left out. */
  public Poly nextWithoutSums(int variable) {
    return new Normalisation(algebra, instance, sequences, false)
        .of(instance.system().equations().get(variable).next());
  }

  /** The divisors in a right side, at the scale at which they are written. */
  public List<Poly> divisors(int variable) {
    var alone = new Normalisation(algebra, instance, sequences, true);
    alone.of(instance.system().equations().get(variable).next());
    return alone.demands.stream()
        .filter(demand -> demand.need() == Demand.Need.NONZERO)
        .map(Demand::operand)
        .distinct()
        .toList();
  }

  /** The text of the first term in a right side's exponent that holds a factor. */
  public Optional<String> quote(int variable, Monomial factor) {
    return written(instance.system().equations().get(variable).next(), factor, false)
        .map(instance.system().source()::quote);
  }

  private Optional<Span> written(Expr named, Monomial factor, boolean inExponent) {
    Expr expr = named.unnamed();
    if (inExponent && !normalisation.of(expr).byState().containsKey(factor)) {
      return Optional.empty();
    }
    boolean opens =
        switch (expr) {
          case Expr.Unary unary -> unary.op() == (inExponent ? UnaryOp.NEGATE : UnaryOp.EXP);
          case Expr.Binary binary ->
              inExponent
                  ? binary.op() == BinaryOp.PLUS
                      || binary.op() == BinaryOp.MINUS
                      || isScaledByTheStep(binary)
                  : binary.op() == BinaryOp.TIMES;
          default -> false;
        };
    if (opens) {
      return expr.operands().stream()
          .flatMap(
              operand ->
                  written(operand, factor, inExponent || expr instanceof Expr.Unary).stream())
          .findFirst();
    }
    return inExponent && expr instanceof Expr.Placed placed
        ? Optional.of(placed.span())
        : Optional.empty();
  }

  @SuppressWarnings("ReferenceEquality") // The step is one node, and is not in the text here.
  private boolean isScaledByTheStep(Expr.Binary product) {
    return instance.system().step().filter(step -> step.size() == product.left()).isPresent();
  }

  /** Why some positive history may lead to a value that is undefined or not positive, if it may. */
  public Optional<String> doubt() {
    var positivity = new Positivity(algebra, sequences);
    for (Demand demand : demands) {
      Optional<String> doubt =
          demand.need() == Demand.Need.ENCLOSED
              ? positivity.unenclosed(demand.operand())
              : positivity.meets(demand.need(), demand.operand())
                  ? Optional.empty()
                  : Optional.of(
                      instance.system().source().quote(demand.span())
                          + " may have no value for some positive history, since it is not shown that "
                          + demand.need().phrase);
      if (doubt.isPresent()) {
        return doubt;
      }
    }
    return IntStream.range(0, next.size())
        .filter(variable -> !positivity.meets(Demand.Need.POSITIVE, next.get(variable)))
        .mapToObj(
            variable ->
                variables().get(variable) + " may become 0 or negative from some positive history")
        .findFirst();
  }
}

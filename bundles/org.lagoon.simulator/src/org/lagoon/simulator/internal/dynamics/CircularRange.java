package org.lagoon.simulator.internal.dynamics;

import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.Dependence;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;

/**
 * The range of a variable whose next value is a remainder: from {@code start} up to, but without,
 * {@code start + turn}. Its two ends are neighbours.
 */
record CircularRange(Wide start, Wide turn) {
  /** The range of {@code mod(a, m)} or {@code a - m*floor(a/m)}, perhaps scaled and shifted. */
  static Optional<CircularRange> of(Expr next, List<Real> parameters) {
    if (!(next.unnamed() instanceof Expr.Binary binary)) {
      return Optional.empty();
    }
    Optional<Wide> left = constant(binary.left(), parameters);
    Optional<Wide> right = constant(binary.right(), parameters);
    if (binary.op() == BinaryOp.MOD) {
      return right
          .filter(turn -> turn.signum() != 0)
          .map(turn -> new CircularRange(StateVector.ZERO, turn));
    }
    Optional<Wide> by = left.or(() -> right);
    Expr other = left.isPresent() ? binary.right() : binary.left();
    if (binary.op() == BinaryOp.PLUS) {
      return by.flatMap(c -> of(other, parameters).map(angle -> angle.shifted(c)));
    }
    if (binary.op() == BinaryOp.TIMES) {
      return by.filter(c -> c.signum() != 0)
          .flatMap(
              c ->
                  of(other, parameters)
                      .map(a -> new CircularRange(a.start.times(c), a.turn.times(c))));
    }
    if (binary.op() != BinaryOp.MINUS) {
      return Optional.empty();
    }
    return right.isPresent()
        ? of(binary.left(), parameters).map(angle -> angle.shifted(right.get().negate()))
        : turn(binary.left(), binary.right(), StateVector.ONE, parameters)
            .map(turn -> new CircularRange(StateVector.ZERO, turn));
  }

  private static Optional<Wide> constant(Expr expr, List<Real> parameters) {
    return new Dependence().of(expr).isConstant()
        ? Optional.of(new Evaluator(parameters).value(expr, 0).wide()).filter(Wide::isFinite)
        : Optional.empty();
  }

  /** The m for which {@code factor * part} is {@code m*floor(whole/m)}, if there is one. */
  private static Optional<Wide> turn(Expr whole, Expr part, Wide factor, List<Real> parameters) {
    if (part.unnamed() instanceof Expr.Binary product && product.op() == BinaryOp.TIMES) {
      Optional<Wide> left = constant(product.left(), parameters);
      Expr other = left.isPresent() ? product.right() : product.left();
      return left.or(() -> constant(product.right(), parameters))
          .flatMap(c -> turn(whole, other, factor.times(c), parameters));
    }
    if (!(part.unnamed() instanceof Expr.Unary floor && floor.op() == UnaryOp.FLOOR)) {
      return Optional.empty();
    }
    // Two spellings of one formula have the same value at an arbitrary state.
    var evaluator =
        new Evaluator(parameters) {
          @Override
          protected Real state(int variable, Real time) {
            return Wide.of(0.5 + Math.sin(1 + variable + Math.E * time.toDouble()) / 3);
          }
        };
    Real ratio = evaluator.value(whole, 0).over(evaluator.value(floor.operand(), 0).times(factor));
    return Math.abs(ratio.toDouble() - 1) < 1e-14 ? Optional.of(factor) : Optional.empty();
  }

  private CircularRange shifted(Wide by) {
    return new CircularRange(start.plus(by), turn);
  }

  /** The value in the range that is whole turns from this one. */
  Wide wrap(Wide value) {
    Wide offset = value.plus(start.negate());
    double turns = offset.over(turn).toDouble();
    return turns >= 0 && turns < 1 ? value : start.plus(offset.mod(turn));
  }

  /** A difference, taken the shorter way round. */
  Wide shortest(Wide difference) {
    return difference.plus(turn.times(Wide.of(-Math.rint(difference.over(turn).toDouble()))));
  }
}

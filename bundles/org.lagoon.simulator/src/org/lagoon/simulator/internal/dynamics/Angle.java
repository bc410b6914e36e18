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
record Angle(Wide start, Wide turn) {
  /** The range of {@code mod(a, m)} or {@code a - floor(a)}, perhaps shifted by a constant. */
  static Optional<Angle> of(Expr next, List<Real> parameters) {
    if (!(next.unnamed() instanceof Expr.Binary binary)) {
      return Optional.empty();
    }
    Optional<Wide> left = constant(binary.left(), parameters);
    Optional<Wide> right = constant(binary.right(), parameters);
    if (binary.op() == BinaryOp.MOD) {
      return right.filter(turn -> turn.signum() != 0).map(turn -> new Angle(Window.ZERO, turn));
    }
    if (binary.op() == BinaryOp.PLUS) {
      Expr other = left.isPresent() ? binary.right() : binary.left();
      return left.or(() -> right).flatMap(by -> of(other, parameters).map(a -> a.shifted(by)));
    }
    if (binary.op() != BinaryOp.MINUS) {
      return Optional.empty();
    }
    return isFraction(binary, parameters)
        ? Optional.of(new Angle(Window.ZERO, Window.ONE))
        : right.flatMap(by -> of(binary.left(), parameters).map(a -> a.shifted(by.negate())));
  }

  private static Optional<Wide> constant(Expr expr, List<Real> parameters) {
    return new Dependence().of(expr).isConstant()
        ? Optional.of(new Evaluator(parameters).value(expr, 0).wide()).filter(Wide::isFinite)
        : Optional.empty();
  }

  /** Two spellings of one formula have the same value at an arbitrary state. */
  private static boolean isFraction(Expr.Binary difference, List<Real> parameters) {
    var evaluator =
        new Evaluator(parameters) {
          @Override
          protected Real state(int variable, Real time) {
            return Wide.of(0.5 + Math.sin(1 + variable + Math.E * time.toDouble()) / 3);
          }
        };
    return difference.right().unnamed() instanceof Expr.Unary floor
        && floor.op() == UnaryOp.FLOOR
        && Math.abs(
                evaluator
                    .value(difference.left(), 0)
                    .minus(evaluator.value(floor.operand(), 0))
                    .toDouble())
            < 1e-14;
  }

  private Angle shifted(Wide by) {
    return new Angle(start.plus(by), turn);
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

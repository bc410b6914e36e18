package org.lagoon.core.internal.system;

import java.util.List;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.Dependence;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.TimePoint;
import org.lagoon.core.internal.number.Exact;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;

/**
 * Works out the lags and sums of a continuous model. With a step such as log(2)/49, rounding can
 * put 49 steps just below 49, and floor would then drop a whole step.
 */
final class StepCounts extends Evaluator {
  private static final double ROUNDING = 1e-13;

  private final DifferenceSystem system;
  private final Expr step;
  private final Dependence dependence;

  StepCounts(DifferenceSystem system, Expr step, List<Real> parameters, Dependence dependence) {
    super(parameters);
    this.system = system;
    this.step = step;
    this.dependence = dependence;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The step is one node.
  protected Real observe(Expr expr, Real value, TimePoint at) {
    if (value instanceof Exact
        || !(expr instanceof Expr.Binary count
            && count.op() == BinaryOp.OVER
            && count.right() == step)) {
      return value;
    }
    double whole = Math.rint(value.toDouble());
    double shortfall = whole - value.toDouble();
    if (shortfall > 0 && shortfall < ROUNDING * whole && !dependence.of(expr).time()) {
      throw new ModelException(
          new Diagnostic(
                  Code.STEP,
                  count.span(),
                  "rounding leaves it open whether "
                      + system.source().quote(count.span())
                      + " reaches "
                      + Numerals.grouped((long) whole)
                      + " steps or falls just short")
              .withHint("Write the step and the delay as decimals or fractions, which are exact."));
    }
    return value;
  }
}

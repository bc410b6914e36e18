package org.lagoon.simulator.internal.cancellation;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.expression.Dependence;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.LogOnePlus;
import org.lagoon.core.internal.expression.MathFunction;
import org.lagoon.core.internal.expression.TimePoint;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;

/**
 * Evaluates a step as it is written, and works each difference that loses its digits out again with
 * more. It is slow, and serves where rearranging does not.
 */
public final class RefiningEvaluator extends Evaluator {
  /** The digits that are tried, in turn. */
  private static final int[] PRECISIONS = {60, 180, 540, 1200};

  private static final int FULL_DIGITS = 16;

  /** With fewer true digits than this, a value counts as lost. */
  private static final int LEAST_DIGITS = 6;

  private static final double CANCELS = 1e-3;

  /** The relative change of the state that tells whether it determines a difference at all. */
  private static final double NUDGE = 0x1p-50;

  /**
   * A formula's value.
   *
   * @param lost the difference that cost the value its digits, if one did
   */
  public record Result(Real value, Optional<Span> lost) {}

  private final List<Real> parameters;
  private final BiFunction<Integer, Real, Real> states;
  private final Dependence dependence = new Dependence();
  private final IdentityHashMap<Expr, Real> latest = new IdentityHashMap<>();

  /** The differences that no precision settled, each with the far end of its error. */
  private final IdentityHashMap<Expr, Real> unsettled = new IdentityHashMap<>();

  private @Nullable Span lost;
  private boolean atFarEnds;
  private boolean readsZero;

  public RefiningEvaluator(List<Real> parameters, BiFunction<Integer, Real, Real> states) {
    super(parameters);
    this.parameters = parameters;
    this.states = states;
  }

  public Result refined(Expr formula, long time) {
    unsettled.clear();
    lost = null;
    atFarEnds = false;
    Real value = value(formula, time);
    if (unsettled.isEmpty()) {
      return new Result(value, Optional.empty());
    }
    // A difference without digits is harmless where it is added to something larger.
    atFarEnds = true;
    return new Result(
        value, Optional.ofNullable(agree(value, value(formula, time), LEAST_DIGITS) ? null : lost));
  }

  private static boolean agree(Real a, Real b, int digits) {
    Real gap = a.wide().minus(b).abs();
    return gap.atMost(a.abs().wide().times(Wide.of(Math.pow(10, -digits)))).signum() > 0;
  }

  @Override
  protected Real state(int variable, Real time) {
    return states.apply(variable, time);
  }

  @Override
  protected Real observe(Expr expr, Real value, TimePoint moment) {
    Real result = value;
    if (atFarEnds && unsettled.containsKey(expr)) {
      result = unsettled.get(expr);
    } else if (expr instanceof Expr.Located placed && cancels(expr, value)) {
      result = refined(placed, value, moment);
    }
    latest.put(expr, result);
    return result;
  }

  private boolean cancels(Expr expr, Real value) {
    if (expr instanceof Expr.Binary binary
        && (SignedTerm.isSum(binary) || binary.op().compares())) {
      Real left = latest.getOrDefault(binary.left(), Wide.UNDEFINED);
      Real gap =
          binary.op().compares()
              ? left.minus(latest.getOrDefault(binary.right(), Wide.UNDEFINED))
              : value;
      return Math.abs(gap.wide().over(left).toDouble()) < CANCELS && dependence.of(expr).state();
    }
    if (expr instanceof Expr.Apply apply && dependence.of(expr).state()) {
      Real argument = latest.getOrDefault(apply.arguments().getFirst(), Wide.UNDEFINED);
      return (apply.function() == MathFunction.LOG1P && Math.abs(1 + argument.toDouble()) < CANCELS)
          || (apply.function() == MathFunction.LGAMMA && Math.abs(value.toDouble()) < CANCELS);
    }
    return expr instanceof Expr.Unary unary
        && (unary.op() == UnaryOp.LOG || unary.op() == UnaryOp.LOG10)
        && LogOnePlus.in(unary).isEmpty()
        && Math.abs(value.toDouble()) < CANCELS
        && dependence.of(expr).state();
  }

  private Real refined(Expr.Located expr, Real rounded, TimePoint moment) {
    try {
      readsZero = false;
      PreciseNumber best = precise(expr, moment, PRECISIONS[0], 0);
      for (int i = 1; i < PRECISIONS.length && !best.hasDigits(FULL_DIGITS); i++) {
        PreciseNumber longer = precise(expr, moment, PRECISIONS[i], 0);
        if (longer.error() == best.error() && longer.value().signum() != 0) {
          break;
        }
        best = longer;
      }
      if (best.hasDigits(LEAST_DIGITS)) {
        // 1 - x/K at x = K is 0 within the rounding of x itself, and more digits would only show
        // that.
        Wide nudged = precise(expr, moment, best.digits().getPrecision(), NUDGE).wide();
        return agree(best.wide(), nudged, 2) ? best.wide() : rounded;
      }
      Wide value = best.hasDigits(0) ? best.wide() : Wide.of(0);
      // Where a species is absent, the difference is most likely 0 indeed.
      if (!readsZero || value.signum() != 0) {
        unsettled.put(expr, value.plus(Wide.of(10).pow(Wide.of(best.error()))));
        lost = lost == null ? expr.span() : lost;
      }
      return expr instanceof Expr.Binary binary && binary.op().compares() ? rounded : value;
    } catch (ArithmeticException _) {
      return rounded;
    }
  }

  private PreciseNumber precise(Expr expr, TimePoint moment, int digits, double nudge) {
    BiFunction<Integer, Real, Real> nudged =
        (variable, time) -> {
          Wide value = states.apply(variable, time).wide();
          readsZero |= value.signum() == 0;
          return value.times(
              Wide.of(1 + nudge * (1 + Math.floorMod(variable + 3 * (long) time.toDouble(), 7))));
        };
    return new PreciseEvaluation(parameters, dependence, nudged, moment, digits).of(expr);
  }
}

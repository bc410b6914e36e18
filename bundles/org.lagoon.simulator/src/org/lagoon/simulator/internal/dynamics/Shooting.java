package org.lagoon.simulator.internal.dynamics;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.lagoon.core.internal.number.Wide;

/**
 * Newton's method on all the points of a loop at once. No error is carried further than one step,
 * so a very unstable cycle is as easy as a stable one. Lags wrap around, and add no unknowns.
 */
final class Shooting {
  private static final int ITERATIONS = 60;
  private static final int HALVINGS = 6;
  private static final double CLOSED = 1e-11;
  private static final double ROUNDING = 1e-15;
  private static final double LONGEST_STEP = 5;

  /** Where rounding leaves a root this vague, it is a multiple one, or one of a continuum. */
  private static final double VAGUE = 1e-6;

  private static final double VAGUEST = 1e-3;

  /** A loop that closes, and how far rounding may have left it from the true one. */
  record Root(Loop loop, double doubt) {
    boolean isIsolated() {
      return doubt < VAGUE;
    }
  }

  /** A loop, with the gap between each entry and the step that should lead to it. */
  private record Trial(Loop loop, Loop units, RealVector gaps) {}

  private final Window state;
  private final TangentStep step;
  private final Scales scales;
  private final Effort effort;

  Shooting(Window state, TangentStep step, Scales scales, Effort effort) {
    this.state = state;
    this.step = step;
    this.scales = scales;
    this.effort = effort;
  }

  Optional<Root> close(Loop guess) {
    Trial trial = attempt(guess);
    for (int i = 0; i < ITERATIONS && trial.gaps.getNorm() > 0 && !effort.isSpent(); i++) {
      Optional<Trial> better = improve(trial);
      if (better.isEmpty()) {
        break;
      }
      trial = attempt(better.get().loop);
    }
    if (!(trial.gaps.getNorm() < CLOSED) || effort.isSpent()) {
      return Optional.empty();
    }
    double doubt = doubt(trial);
    return Optional.of(new Root(tidy(trial, doubt), doubt))
        .filter(root -> root.isIsolated() || !isMirage(root.loop));
  }

  /**
   * Gaps also vanish on the way to 0 or to infinity: x / (1 + x) rounds to x at 1e-17. Such a loop
   * stays closed when a variable is scaled, and further on it opens gradually.
   */
  private boolean isMirage(Loop loop) {
    return IntStream.range(0, step.values().length)
        .anyMatch(
            variable ->
                DoubleStream.of(1.25, 0.8)
                    .anyMatch(
                        factor ->
                            gap(loop, variable, 1 / factor) < CLOSED
                                && firstOpening(loop, variable, factor) < VAGUE));
  }

  /** The first gap that shows as a variable is scaled again and again, or infinity. */
  private double firstOpening(Loop loop, int variable, double factor) {
    for (int times = 1; times <= 200; times++) {
      double gap = gap(loop, variable, Math.pow(factor, times));
      if (!(gap < CLOSED)) {
        return gap;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private double gap(Loop loop, int variable, double factor) {
    Wide by = Wide.of(factor);
    return attempt(
            loop.with(e -> loop.variable(e) == variable ? loop.get(e).times(by) : loop.get(e)))
        .gaps
        .getNorm();
  }

  private Trial attempt(Loop loop) {
    return attempt(loop, scales.units(loop));
  }

  private Trial attempt(Loop loop, Loop units) {
    double[] gaps = new double[loop.size()];
    step.direction().fill(_ -> Window.ZERO);
    for (int time = 0; time < loop.period(); time++) {
      loop.load(state, time);
      step.evaluate();
      effort.spendOnStep(state);
      for (int variable = 0; variable < step.values().length; variable++) {
        int entry = loop.entry(variable, time + 1);
        gaps[entry] =
            scales.gap(variable, step.values()[variable], loop.get(entry), units.get(entry));
      }
    }
    return new Trial(loop, units, new ArrayRealVector(gaps, false));
  }

  /** The derivative of the gaps by the entries, if there is one. */
  private Optional<RealMatrix> slopes(Trial trial) {
    Loop loop = trial.loop;
    double[][] slopes = new double[loop.size()][loop.size()];
    for (int time = 0; time < loop.period(); time++) {
      loop.load(state, time);
      for (int c = 0; c < state.size() && state.lag(c) < loop.period(); c++) {
        int now = time;
        int column = loop.entry(state.variable(c), time - state.lag(c));
        Wide unit = trial.units.get(column);
        if (unit.signum() != 0) {
          step.direction()
              .fill(
                  d ->
                      loop.entry(state.variable(d), now - state.lag(d)) == column
                          ? unit
                          : Window.ZERO);
          step.evaluate();
          effort.spendOnStep(state);
          for (int variable = 0; variable < step.values().length; variable++) {
            int row = loop.entry(variable, time + 1);
            Wide per = scales.isSigned(variable) ? trial.units.get(row) : step.values()[variable];
            slopes[row][column] =
                per.signum() == 0 ? 0 : step.changes()[variable].over(per).toDouble();
            if (!Double.isFinite(slopes[row][column])) {
              return Optional.empty();
            }
          }
        }
      }
    }
    for (int entry = 0; entry < slopes.length; entry++) {
      slopes[entry][entry] -= 1;
    }
    return Optional.of(MatrixUtils.createRealMatrix(slopes));
  }

  private Optional<Trial> improve(Trial trial) {
    return slopes(trial)
        .flatMap(
            slopes ->
                solver(slopes)
                    .flatMap(solver -> descend(trial, solver.solve(trial.gaps)))
                    .or(() -> damped(trial, slopes)));
  }

  /** Levenberg and Marquardt's step, which also leads to a root that is one of a continuum. */
  private Optional<Trial> damped(Trial trial, RealMatrix slopes) {
    RealMatrix normal = slopes.transposeMultiply(slopes);
    double damping = Math.max(1e-14, Math.min(1, trial.gaps.dotProduct(trial.gaps)));
    for (int i = 0; i < normal.getRowDimension(); i++) {
      normal.addToEntry(i, i, damping);
    }
    effort.spendOnMatrix(normal.getRowDimension());
    return solver(normal)
        .flatMap(solver -> descend(trial, solver.solve(slopes.preMultiply(trial.gaps))));
  }

  private Optional<DecompositionSolver> solver(RealMatrix matrix) {
    effort.spendOnMatrix(matrix.getRowDimension());
    return Optional.of(new LUDecomposition(matrix, ROUNDING).getSolver())
        .filter(DecompositionSolver::isNonSingular);
  }

  /** Goes against a correction, as far as makes the gaps clearly smaller. */
  private Optional<Trial> descend(Trial trial, RealVector correction) {
    Loop loop = trial.loop;
    double longest = Math.max(LONGEST_STEP, trial.gaps.getLInfNorm());
    double share = Math.min(1, longest / correction.getLInfNorm());
    for (int halving = 0; halving < HALVINGS; halving++, share /= 2) {
      RealVector move = correction.mapMultiply(-share);
      Trial next =
          attempt(
              loop.with(
                  e ->
                      scales.move(
                          loop.variable(e), loop.get(e), trial.units.get(e), move.getEntry(e))),
              trial.units);
      if (next.gaps.getNorm() < (1 - share / 4) * trial.gaps.getNorm()) {
        return Optional.of(next);
      }
      if (trial.gaps.getNorm() < 100 * ROUNDING) {
        break;
      }
    }
    return Optional.empty();
  }

  private double doubt(Trial trial) {
    double error = 10 * Math.max(ROUNDING, trial.gaps.getNorm());
    effort.spendOnMatrix(trial.loop.size());
    return slopes(trial)
        .map(
            slopes ->
                solver(slopes)
                    .map(solver -> Math.min(VAGUEST, error * solver.getInverse().getNormInfty()))
                    .orElse(VAGUEST))
        .orElse(error);
  }

  /** Turns the 1e-20 of a signed variable into the 0 that it stands for. */
  private Loop tidy(Trial trial, double doubt) {
    Loop loop = trial.loop;
    Wide small = Wide.of(doubt);
    Loop tidy =
        loop.with(
            e ->
                Window.exceeds(loop.get(e), trial.units.get(e).times(small))
                    ? loop.get(e)
                    : Window.ZERO);
    return attempt(tidy, trial.units).gaps.getNorm() <= trial.gaps.getNorm() + ROUNDING
        ? tidy
        : loop;
  }
}

package org.lagoon.simulator.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;

/**
 * Directions that travel with a solution, and are kept apart by Gaussian elimination. The pivots
 * measure growth as the diagonal of a QR decomposition does, up to a bounded factor. Unlike a
 * rotation, elimination leaves exact zeros, and so keeps a delayed effect of 1e-400 beside one of
 * 1.
 */
final class TangentBasis {
  /** A difference of less than this share of its terms is taken for rounding error. */
  private static final Wide ROUNDING = Wide.of(1e-12);

  /** The newest entry is the pivot unless it is less than this share of the largest. */
  private static final Wide PIVOT_SHARE = Wide.of(0.02);

  private static final Wide GROWN = Wide.of(1000);

  private final StateVector state;
  private final List<TangentStep> steps;
  private final Wide[][] vectors;

  /** The directions as the separation before left them, and what the last one did to them. */
  private final Wide[][] origins;

  private final Wide[][] shares;
  private final Wide[] divisors;

  /** Takes the last step again. */
  private final TangentStep again;

  private int unseparated;

  private final Wide[] units;
  private final Wide[] sizes;
  private final int[] pivots;
  private final double[] growth;
  private final Unit unit;
  private final Random random = new Random(1);
  private double cancellation;

  /** What a change in a variable's present or past value is measured against. */
  @FunctionalInterface
  interface Unit {
    Wide of(int variable, Wide present, Wide value);
  }

  TangentBasis(
      TangentCode code,
      Instance instance,
      StateVector state,
      StateVector previous,
      int count,
      Unit unit) {
    this.state = state;
    this.unit = unit;
    this.steps =
        Stream.generate(() -> new TangentStep(code, instance, state)).limit(count).toList();
    this.vectors = new Wide[count][state.size()];
    this.origins = new Wide[count][state.size()];
    this.shares = new Wide[count][count];
    this.divisors = new Wide[count];
    this.again = new TangentStep(code, instance, previous);
    this.units = new Wide[state.size()];
    this.sizes = new Wide[state.size()];
    this.pivots = new int[count];
    this.growth = new double[count];
    IntStream.range(0, count).forEach(this::renew);
  }

  /** Points a direction anywhere, so that it has a share of every way of growing. */
  void renew(int direction) {
    growth[direction] = 0;
    steps.get(direction).direction().fill(c -> unit(c).times(Wide.of(random.nextGaussian())));
    Arrays.setAll(vectors[direction], steps.get(direction).direction()::get);
  }

  private Wide unit(int coordinate) {
    int variable = state.variable(coordinate);
    return unit.of(variable, state.get(variable), state.get(coordinate));
  }

  /** Moves the directions one step on. The caller then moves the state. */
  void advance() {
    unseparated++;
    for (int k = 0; k < growth.length; k++) {
      TangentStep step = steps.get(k);
      if (!hasCollapsed(k)) {
        if (!step.evaluate()) {
          throw new ModelException(step.fault());
        }
        step.direction().advance(step.changes());
      }
    }
  }

  /** Whether some direction has grown so much that it could hide the others. */
  boolean hasGrown() {
    for (int variable = 0; variable < state.pasts().length; variable++) {
      Wide limit = unit(variable).times(GROWN);
      for (int k = 0; k < growth.length; k++) {
        if (!hasCollapsed(k) && StateVector.exceeds(steps.get(k).changes()[variable], limit)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Takes from each direction its share of those before it, and scales it to about 1. */
  void separate() {
    Arrays.setAll(units, this::unit);
    cancellation = 1;
    for (int k = 0; k < vectors.length; k++) {
      if (!hasCollapsed(k)) {
        StateVector direction = steps.get(k).direction();
        Wide[] vector = origins[k];
        origins[k] = vectors[k];
        vectors[k] = vector;
        Arrays.setAll(vector, direction::get);
        Wide taken = eliminate(k);
        Wide size = choosePivot(k);
        cancellation =
            Math.max(
                cancellation,
                size.signum() == 0
                    ? Double.POSITIVE_INFINITY
                    : Math.abs(taken.over(size).toDouble()));
        if (size.signum() == 0 && taken.signum() != 0 && unseparated == 1) {
          size = recover(k);
        }
        divisors[k] = size;
        growth[k] = size.signum() == 0 ? Double.NEGATIVE_INFINITY : size.log().toDouble();
        for (int c = 0; c < vector.length && !hasCollapsed(k); c++) {
          vector[c] = vector[c].over(size);
          direction.set(c, vector[c]);
        }
      }
    }
    unseparated = 0;
  }

  /** Returns the largest share that was taken. */
  private Wide eliminate(int k) {
    Wide taken = StateVector.ZERO;
    for (int earlier = 0; earlier < k; earlier++) {
      Wide share =
          hasCollapsed(earlier)
              ? StateVector.ZERO
              : vectors[k][pivots[earlier]].over(vectors[earlier][pivots[earlier]]);
      subtract(vectors[k], share, vectors[earlier]);
      shares[k][earlier] = share;
      taken = StateVector.exceeds(share, taken) ? share : taken;
    }
    return taken;
  }

  /**
   * A direction also cancels if all that set it apart was the past of a species at 1e-20. Taking
   * the shares out before the step, rather than after, brings that back. Returns the pivot's size.
   */
  private Wide recover(int k) {
    var reduced = new Wide[k + 1][];
    for (int j = 0; j <= k; j++) {
      reduced[j] = origins[j].clone();
      for (int earlier = 0; earlier < j && !hasCollapsed(j); earlier++) {
        if (!hasCollapsed(earlier)) {
          subtract(reduced[j], shares[j][earlier].over(divisors[earlier]), reduced[earlier]);
        }
      }
    }
    // What is left of a true collapse is rounding error, which a slight shake changes altogether.
    Wide shaken = retake(k, c -> reduced[k][c].times(Wide.of(1 + 1e-10 * random.nextGaussian())));
    Wide size = retake(k, c -> reduced[k][c]);
    return Math.abs(shaken.over(size).toDouble() - 1) < 1e-3 ? size : StateVector.ZERO;
  }

  private Wide retake(int k, IntFunction<Wide> origin) {
    again.direction().fill(origin);
    if (!again.evaluate()) {
      return StateVector.ZERO;
    }
    again.direction().advance(again.changes());
    Arrays.setAll(vectors[k], again.direction()::get);
    Wide[] first = shares[k].clone();
    eliminate(k);
    shares[k] = first;
    return choosePivot(k);
  }

  private static void subtract(Wide[] vector, Wide share, Wide[] other) {
    Wide factor = share.negate();
    for (int c = 0; c < vector.length && share.signum() != 0; c++) {
      if (other[c].signum() != 0) {
        Wide rest = vector[c].plus(factor.times(other[c]));
        vector[c] = StateVector.exceeds(rest, vector[c].times(ROUNDING)) ? rest : StateVector.ZERO;
      }
    }
  }

  /** Returns the pivot's size. */
  private Wide choosePivot(int k) {
    Wide largest = StateVector.ZERO;
    for (int c = 0; c < sizes.length; c++) {
      sizes[c] = vectors[k][c].over(units[c]);
      largest = StateVector.exceeds(sizes[c], largest) ? sizes[c] : largest;
    }
    Wide enough = largest.times(PIVOT_SHARE);
    int pivot = 0;
    // A size beyond 2^(2^53) cannot be made smaller, so its share may exceed it.
    while (StateVector.exceeds(enough, sizes[pivot])
        && StateVector.exceeds(largest, sizes[pivot])) {
      pivot++;
    }
    pivots[k] = pivot;
    return StateVector.abs(sizes[pivot]);
  }

  /** The logarithm of the factor that the last separation took out of a direction. */
  double growth(int direction) {
    return growth[direction];
  }

  /** Whether nothing is left of a direction. */
  boolean hasCollapsed(int direction) {
    return growth[direction] == Double.NEGATIVE_INFINITY;
  }

  /** By what factor the last separation shrank a direction, and so raised its rounding error. */
  double cancellation() {
    return cancellation;
  }
}

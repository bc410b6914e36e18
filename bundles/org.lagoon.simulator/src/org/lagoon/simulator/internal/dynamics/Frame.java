package org.lagoon.simulator.internal.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
final class Frame {
  /** A difference of less than this share of its terms is taken for rounding error. */
  private static final Wide ROUNDING = Wide.of(1e-12);

  /** The newest entry is the pivot unless it is less than this share of the largest. */
  private static final Wide PIVOT_SHARE = Wide.of(0.02);

  private static final Wide GROWN = Wide.of(1000);

  private final Window state;
  private final List<TangentStep> steps;
  private final Wide[][] vectors;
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

  Frame(TangentCode code, Instance instance, Window state, int count, Unit unit) {
    this.state = state;
    this.unit = unit;
    this.steps =
        Stream.generate(() -> new TangentStep(code, instance, state)).limit(count).toList();
    this.vectors = new Wide[count][state.size()];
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
  }

  private Wide unit(int coordinate) {
    int variable = state.variable(coordinate);
    return unit.of(variable, state.get(variable), state.get(coordinate));
  }

  /** Moves the directions one step on. The caller then moves the state. */
  void advance() {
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
        if (!hasCollapsed(k) && Window.exceeds(steps.get(k).changes()[variable], limit)) {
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
        Wide[] vector = vectors[k];
        Window direction = steps.get(k).direction();
        Arrays.setAll(vector, direction::get);
        Wide taken = Window.ZERO;
        for (int earlier = 0; earlier < k; earlier++) {
          if (!hasCollapsed(earlier) && vector[pivots[earlier]].signum() != 0) {
            Wide share = vector[pivots[earlier]].over(vectors[earlier][pivots[earlier]]);
            subtract(vector, share, vectors[earlier]);
            taken = Window.exceeds(share, taken) ? share : taken;
          }
        }
        Wide size = choosePivot(k);
        if (size.signum() == 0) {
          growth[k] = Double.NEGATIVE_INFINITY;
          cancellation = Double.POSITIVE_INFINITY;
        } else {
          growth[k] = size.log().toDouble();
          cancellation = Math.max(cancellation, Math.abs(taken.over(size).toDouble()));
          for (int c = 0; c < vector.length; c++) {
            vector[c] = vector[c].over(size);
            direction.set(c, vector[c]);
          }
        }
      }
    }
  }

  private static void subtract(Wide[] vector, Wide share, Wide[] other) {
    Wide factor = share.negate();
    for (int c = 0; c < vector.length; c++) {
      if (other[c].signum() != 0) {
        Wide rest = vector[c].plus(factor.times(other[c]));
        vector[c] = Window.exceeds(rest, vector[c].times(ROUNDING)) ? rest : Window.ZERO;
      }
    }
  }

  /** Returns the pivot's size. */
  private Wide choosePivot(int k) {
    Wide largest = Window.ZERO;
    for (int c = 0; c < sizes.length; c++) {
      sizes[c] = vectors[k][c].over(units[c]);
      largest = Window.exceeds(sizes[c], largest) ? sizes[c] : largest;
    }
    Wide enough = largest.times(PIVOT_SHARE);
    int pivot = 0;
    while (Window.exceeds(enough, sizes[pivot])) {
      pivot++;
    }
    pivots[k] = pivot;
    return Window.abs(sizes[pivot]);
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

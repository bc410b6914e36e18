package org.lagoon.proof.internal.logspace;

import java.util.Arrays;
import java.util.Optional;
import org.lagoon.proof.internal.algebra.Budget;

/** Sums of weights along the paths of a graph, which is given by each node's predecessors. */
public final class PathSums {
  /** Added to each weight, so that a cycle which passes loses a fixed amount. */
  private static final double MARGIN = 1e-10;

  private static final int MOST_PASSES = 400;

  private PathSums() {}

  /**
   * If every cycle has a negative sum, bounds at each node the starting value plus the weights of
   * the nodes left behind, over all paths. Starting values must be finite. A weight of minus
   * infinity closes a node.
   */
  public static Optional<double[]> potentials(
      int[][] before, double[] weights, double[] starts, Budget budget) {
    for (int node = 0; node < before.length; node++) {
      for (int earlier : before[node]) {
        if (weights[earlier] == Double.POSITIVE_INFINITY
            || (earlier == node && weights[node] >= -MARGIN)) {
          return Optional.empty();
        }
      }
    }
    double[] potentials = starts.clone();
    for (int pass = 0; pass < Math.min(before.length + 2, MOST_PASSES); pass++) {
      boolean settled = true;
      for (int node = 0; node < before.length; node++) {
        for (int earlier : before[node]) {
          double reached = plus(potentials[earlier], plus(weights[earlier], MARGIN));
          if (reached > potentials[node]) {
            potentials[node] = reached;
            settled = false;
          }
        }
      }
      budget.spend(before.length / 2 + 1);
      if (settled) {
        return Optional.of(potentials)
            .filter(found -> Arrays.stream(found).allMatch(Double::isFinite));
      }
    }
    return Optional.empty();
  }

  /** Whether the sums along every endless path tend to minus infinity. */
  public static boolean decline(int[][] before, double[] weights, Budget budget) {
    return potentials(before, weights, new double[weights.length], budget).isPresent();
  }

  /** Rounded up. Minus infinity, which says "never", wins. */
  public static double plus(double a, double b) {
    return a == Double.NEGATIVE_INFINITY || b == Double.NEGATIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : Math.nextUp(a + b);
  }
}

package org.lagoon.simulator.internal.sweep;

import java.util.Arrays;
import java.util.List;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.LagsRead;
import org.lagoon.simulator.internal.RecentHistory;
import org.lagoon.simulator.internal.dynamics.RoundingCheck;
import org.lagoon.simulator.internal.dynamics.TangentVector;
import org.lagoon.simulator.internal.vector.LaneBlock;

/**
 * Picks the few lanes of a finished block that are worth a {@link RoundingCheck}. It changes the
 * variables that repeat to the last bit a little, takes a few more steps, and sees whether the
 * change grows.
 */
final class RepellerProbe {
  /** What is taken for the growth of a change that has been rounded away. */
  private static final double LEAST_GROWTH = 1e-8;

  /** A change may swell before it shrinks, so one between these is followed for some more spans. */
  private static final double SWOLLEN = 2;

  private static final double GROWN = 1000;
  private static final int MOST_SPANS = 16;

  private final SweepJob job;
  private final Instance instance;
  private final List<SweepPoint> points;
  private final int lanes;
  private final int variables;

  /** By lane, the factor by which its change has grown. It is 0 without one. */
  private final double[] growth;

  /** By variable and lane: the values one round before the end, and a change that counts as 1. */
  private final double[][] earlier;

  private final double[][] units;
  private final double[][] endExponents;

  /** By variable, lag and lane. */
  private final double[][][] ends;

  RepellerProbe(SweepJob job, Instance instance, List<SweepPoint> points) {
    this.job = job;
    this.instance = instance;
    this.points = points;
    this.lanes = points.size();
    this.growth = new double[lanes];
    this.variables = job.plan.system().equations().size();
    this.earlier = new double[variables][];
    this.units = new double[variables][lanes];
    this.endExponents = new double[variables][];
    this.ends = new double[variables][][];
  }

  /** The steps of a probe, which must span the lags and the seasons. */
  static long steps(SweepJob job, Instance instance) {
    long lag = 0;
    for (LagsRead reach : instance.reaches()) {
      lag = Math.max(lag, reach.longestLag());
    }
    long seasons = job.commonForcing > 0 ? job.commonForcing : job.plan.steps() / 8;
    long wanted = Math.min(Math.max(2 * (lag + 1), seasons), job.plan.steps());
    return Math.ceilDiv(wanted, RoundingCheck.ROUND) * RoundingCheck.ROUND;
  }

  /** When {@link #remember} must be called. */
  long time() {
    return job.plan.steps() - RoundingCheck.ROUND;
  }

  void remember(LaneBlock block) {
    for (int variable = 0; variable < variables; variable++) {
      earlier[variable] = block.row(variable, 0).clone();
    }
  }

  /** Keeps the last windows, and returns the lanes that are suspect. This spoils the block. */
  int[] suspects(LaneBlock block) {
    for (int variable = 0; variable < variables && time() >= 0; variable++) {
      choose(block, variable);
    }
    if (lanesBetween(1, Double.POSITIVE_INFINITY).length == 0) {
      return new int[0];
    }
    for (int variable = 0; variable < variables; variable++) {
      endExponents[variable] = block.exponents(variable).clone();
      ends[variable] = new double[instance.reaches().get(variable).longestLag() + 1][];
      for (int lag = 0; lag < ends[variable].length; lag++) {
        ends[variable][lag] = block.row(variable, lag).clone();
      }
    }
    var sizes = new double[lanes];
    int[] followed = lanesBetween(1, GROWN);
    for (int span = 0; span < MOST_SPANS && followed.length > 0; span++) {
      follow(block, followed, sizes);
      for (int lane : followed) {
        growth[lane] = growth[lane] < (span == 0 ? SWOLLEN : 1) ? 0 : growth[lane];
      }
      followed = lanesBetween(1, GROWN);
    }
    return lanesBetween(1, Double.POSITIVE_INFINITY);
  }

  /** By their growth, with both ends. */
  private int[] lanesBetween(double least, double most) {
    var chosen = new int[lanes];
    int count = 0;
    for (int lane = 0; lane < lanes; lane++) {
      chosen[count] = lane;
      count += growth[lane] >= least && growth[lane] <= most ? 1 : 0;
    }
    return Arrays.copyOf(chosen, count);
  }

  /** The window in which a suspect lane ended. */
  RecentHistory end(int lane) {
    return (variable, lag) -> Wide.of(ends[variable][lag][lane], endExponents[variable][lane]);
  }

  private void choose(LaneBlock block, int variable) {
    double[] row = block.row(variable, 0);
    double[] exponents = block.exponents(variable);
    for (int lane = 0; lane < lanes; lane++) {
      if (!block.isActive(lane) || exponents[lane] != 0) {
        continue;
      }
      if (row[lane] == earlier[variable][lane]) {
        // Towards the start is into the range that the equations are meant for.
        double away = points.get(lane).history().at(variable, 0).toDouble() - row[lane];
        double size = row[lane] == 0 || away == 0 ? away : Math.copySign(row[lane], away);
        units[variable][lane] = RoundingCheck.NUDGE * size;
        if (size != 0) {
          growth[lane] = Math.max(growth[lane], 1);
        }
      } else if (RoundingCheck.isShort(row[lane]) && !isWhole(block, lane, variable)) {
        growth[lane] = Double.POSITIVE_INFINITY;
      }
    }
  }

  private boolean isWhole(LaneBlock block, int lane, int variable) {
    SweepPoint point = points.get(lane);
    return IntegerVariables.of(
            job.plan.system(), point.parameters(), point.history(), block.window(lane))
        .get(variable);
  }

  /** Takes one span. The change is scaled back after each round, or it could be rounded away. */
  private void follow(LaneBlock block, int[] followed, double[] sizes) {
    boolean failed = false;
    try {
      for (long left = steps(job, instance); left > 0; left -= RoundingCheck.ROUND) {
        scaleBack(block, followed, sizes);
        for (int step = 0; step < RoundingCheck.ROUND; step++) {
          block.advance(1);
        }
        job.advance(0);
        measure(block, followed, sizes);
        for (int lane : followed) {
          growth[lane] *= Math.max(sizes[lane], LEAST_GROWTH);
        }
      }
    } catch (ModelException _) {
      failed = true;
    }
    for (int lane : followed) {
      if (failed || !block.isActive(lane) || Double.isNaN(growth[lane])) {
        growth[lane] = Double.POSITIVE_INFINITY;
      }
    }
  }

  /** A change of size 0 is made anew. */
  private void scaleBack(LaneBlock block, int[] followed, double[] sizes) {
    for (int variable = 0; variable < variables; variable++) {
      double[] unit = units[variable];
      for (int lag = 0; lag < ends[variable].length; lag++) {
        double[] row = block.row(variable, lag);
        double[] end = ends[variable][lag];
        double part = TangentVector.generic(variable, lag);
        for (int lane : followed) {
          if (unit[lane] != 0) {
            row[lane] =
                end[lane]
                    + (sizes[lane] == 0
                        ? part * unit[lane]
                        : (row[lane] - end[lane]) / sizes[lane]);
          }
        }
      }
    }
  }

  private void measure(LaneBlock block, int[] followed, double[] sizes) {
    for (int lane : followed) {
      sizes[lane] = 0;
    }
    for (int variable = 0; variable < variables; variable++) {
      double[] unit = units[variable];
      for (int lag = 0; lag < ends[variable].length; lag++) {
        double[] row = block.row(variable, lag);
        double[] end = ends[variable][lag];
        for (int lane : followed) {
          if (unit[lane] != 0) {
            sizes[lane] = Math.max(sizes[lane], Math.abs((row[lane] - end[lane]) / unit[lane]));
          }
        }
      }
    }
  }
}

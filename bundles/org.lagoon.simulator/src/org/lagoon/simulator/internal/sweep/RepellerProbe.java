package org.lagoon.simulator.internal.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Reach;
import org.lagoon.simulator.internal.Window;
import org.lagoon.simulator.internal.dynamics.Direction;
import org.lagoon.simulator.internal.dynamics.RoundingCheck;
import org.lagoon.simulator.internal.lanes.Block;

/**
 * Picks the few lanes of a finished block that are worth a {@link RoundingCheck}. It changes the
 * variables that repeat to the last bit a little, takes a few more steps, and sees whether the
 * change grows.
 */
final class RepellerProbe {
  /** What is taken for the growth of a change that has been rounded away. */
  private static final double LEAST_GROWTH = 1e-8;

  private final Job job;
  private final Instance instance;
  private final List<Point> points;
  private final int variables;

  /** By variable and lane: the values one round before the end, and a change that counts as 1. */
  private final double[][] earlier;

  private final double[][] units;
  private final double[][] endExponents;

  /** By variable, lag and lane. */
  private final double[][][] ends;

  RepellerProbe(Job job, Instance instance, List<Point> points) {
    this.job = job;
    this.instance = instance;
    this.points = points;
    this.variables = job.plan.system().equations().size();
    this.earlier = new double[variables][];
    this.units = new double[variables][points.size()];
    this.endExponents = new double[variables][];
    this.ends = new double[variables][][];
  }

  /** The steps of a probe, which must span the lags and the seasons. */
  static long steps(Job job, Instance instance) {
    long lag = instance.reaches().stream().mapToLong(Reach::longestLag).max().orElse(0);
    long seasons = job.commonForcing > 0 ? job.commonForcing : job.plan.steps() / 8;
    long wanted = Math.min(Math.max(2 * (lag + 1), seasons), job.plan.steps());
    return Math.ceilDiv(wanted, RoundingCheck.ROUND) * RoundingCheck.ROUND;
  }

  /** When {@link #remember} must be called. */
  long time() {
    return job.plan.steps() - RoundingCheck.ROUND;
  }

  void remember(Block block) {
    Arrays.setAll(earlier, variable -> block.row(variable, 0).clone());
  }

  /** Keeps the last windows, and returns the lanes that are suspect. This spoils the block. */
  BitSet run(Block block) {
    var suspects = new BitSet();
    var probed = new BitSet();
    for (int variable = 0; variable < variables && time() >= 0; variable++) {
      choose(block, variable, suspects, probed);
    }
    probed.andNot(suspects);
    int[] lanes = probed.stream().toArray();
    if (lanes.length == 0 && suspects.isEmpty()) {
      return suspects;
    }
    for (int variable = 0; variable < variables; variable++) {
      endExponents[variable] = block.exponents(variable).clone();
      ends[variable] = new double[instance.reaches().get(variable).longestLag() + 1][];
      for (int lag = 0; lag < ends[variable].length; lag++) {
        ends[variable][lag] = block.row(variable, lag).clone();
      }
    }
    double[] growth = lanes.length == 0 ? new double[0] : growth(block, lanes);
    for (int lane : lanes) {
      suspects.set(lane, !(growth[lane] < 2) || !block.isActive(lane));
    }
    return suspects;
  }

  /** The window in which a suspect lane ended. */
  Window end(int lane) {
    return (variable, lag) -> Wide.of(ends[variable][lag][lane], endExponents[variable][lane]);
  }

  private void choose(Block block, int variable, BitSet suspects, BitSet probed) {
    double[] row = block.row(variable, 0);
    double[] exponents = block.exponents(variable);
    for (int lane = 0; lane < points.size(); lane++) {
      if (!block.isActive(lane) || exponents[lane] != 0) {
        continue;
      }
      Point point = points.get(lane);
      if (row[lane] == earlier[variable][lane]) {
        // Towards the start is into the range that the equations are meant for.
        double away = point.history().at(variable, 0).toDouble() - row[lane];
        double size = row[lane] == 0 || away == 0 ? away : Math.copySign(row[lane], away);
        units[variable][lane] = RoundingCheck.NUDGE * size;
        if (size != 0) {
          probed.set(lane);
        }
      } else if (RoundingCheck.isShort(row[lane])
          && !WholeVariables.of(
                  job.plan.system(), point.parameters(), point.history(), block.window(lane))
              .get(variable)) {
        suspects.set(lane);
      }
    }
  }

  /** By lane. The change is scaled back after each round, or it could be rounded away itself. */
  private double[] growth(Block block, int[] lanes) {
    var growth = new double[points.size()];
    var sizes = new double[points.size()];
    Arrays.fill(growth, 1);
    try {
      for (long left = steps(job, instance); left > 0; left -= RoundingCheck.ROUND) {
        scaleBack(block, lanes, sizes);
        for (int step = 0; step < RoundingCheck.ROUND; step++) {
          block.advance(1);
        }
        job.advance(0);
        measure(block, lanes, sizes);
        for (int lane : lanes) {
          growth[lane] *= Math.max(sizes[lane], LEAST_GROWTH);
        }
      }
    } catch (ModelException _) {
      Arrays.fill(growth, Double.NaN);
    }
    return growth;
  }

  /** A change of size 0 is made anew. */
  private void scaleBack(Block block, int[] lanes, double[] sizes) {
    for (int variable = 0; variable < variables; variable++) {
      double[] unit = units[variable];
      for (int lag = 0; lag < ends[variable].length; lag++) {
        double[] row = block.row(variable, lag);
        double[] end = ends[variable][lag];
        double part = Direction.generic(variable, lag);
        for (int lane : lanes) {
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

  private void measure(Block block, int[] lanes, double[] sizes) {
    Arrays.fill(sizes, 0);
    for (int variable = 0; variable < variables; variable++) {
      double[] unit = units[variable];
      for (int lag = 0; lag < ends[variable].length; lag++) {
        double[] row = block.row(variable, lag);
        double[] end = ends[variable][lag];
        for (int lane : lanes) {
          if (unit[lane] != 0) {
            sizes[lane] = Math.max(sizes[lane], Math.abs((row[lane] - end[lane]) / unit[lane]));
          }
        }
      }
    }
  }
}

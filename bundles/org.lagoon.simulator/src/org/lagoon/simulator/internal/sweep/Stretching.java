package org.lagoon.simulator.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Reach;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Window;
import org.lagoon.simulator.internal.lanes.Block;

/**
 * How much a tangent has grown. It is scaled back now and then, by a power of two so that no digit
 * changes.
 */
final class Stretching {
  static final int EVERY = 8;

  /** A tangent that has shrunk below this between two looks may have lost parts to underflow. */
  private static final int LEAST_EXPONENT = -700;

  private final List<Reach> reaches;
  private final int first;
  private final double[] removed;
  private final double[] sizes;

  /** The tangents are the second half of the variables. */
  Stretching(List<Reach> reaches, int lanes) {
    this.reaches = reaches;
    this.first = reaches.size() / 2;
    this.removed = new double[lanes];
    this.sizes = new double[lanes];
  }

  /** A history with a tangent in no special direction. */
  static Window withTangent(Window history, int variables) {
    return (variable, lag) ->
        variable < variables ? history.at(variable, lag) : Wide.of(seed(variable - variables, lag));
  }

  private static double seed(int tangent, int lag) {
    return 1 / (1 + 0.37 * tangent + 0.61 * lag);
  }

  /**
   * A slope of 0 at one step, as at a critical point, ends a tangent without saying anything of
   * later steps.
   */
  void reviveVanished(Block block) {
    for (int lane = 0; lane < sizes.length; lane++) {
      if (hasVanished(block, lane)) {
        for (int variable = first; variable < reaches.size(); variable++) {
          for (int lag = 0; lag <= reaches.get(variable).longestLag(); lag++) {
            block.row(variable, lag)[lane] = seed(variable - first, lag);
          }
        }
      }
    }
  }

  private boolean hasVanished(Block block, int lane) {
    for (int variable = first; variable < reaches.size(); variable++) {
      for (int lag = 0; lag <= reaches.get(variable).longestLag(); lag++) {
        if (block.row(variable, lag)[lane] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Scales a block's tangents back to about 1, and reports the lanes where that is too late. */
  void rescale(Block block, IntConsumer lost) {
    Arrays.fill(sizes, 0);
    forRows(
        block,
        row -> {
          for (int lane = 0; lane < sizes.length; lane++) {
            sizes[lane] = Math.max(sizes[lane], Math.abs(row[lane]));
          }
        });
    var factors = new double[sizes.length];
    for (int lane = 0; lane < sizes.length; lane++) {
      int exponent = Math.getExponent(sizes[lane]);
      if ((exponent < LEAST_EXPONENT || exponent >= Double.MAX_EXPONENT) && block.isActive(lane)) {
        lost.accept(lane);
      }
      factors[lane] = Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
      removed[lane] += exponent;
      sizes[lane] *= factors[lane];
    }
    forRows(
        block,
        row -> {
          for (int lane = 0; lane < factors.length; lane++) {
            row[lane] *= factors[lane];
          }
        });
  }

  private void forRows(Block block, Consumer<double[]> action) {
    for (int variable = first; variable < reaches.size(); variable++) {
      for (int lag = 0; lag <= reaches.get(variable).longestLag(); lag++) {
        action.accept(block.row(variable, lag));
      }
    }
  }

  /** The same for one run, as lane 0. */
  void rescale(Run run) {
    Real size = Wide.of(0);
    for (int variable = first; variable < reaches.size(); variable++) {
      for (int lag = 0; lag <= reaches.get(variable).longestLag(); lag++) {
        size = size.max(run.window().at(variable, lag).abs());
      }
    }
    double exponent =
        size.signum() == 0 ? 0 : size.wide().exponent() + Math.getExponent(size.wide().mantissa());
    for (int variable = first; variable < reaches.size(); variable++) {
      run.scale(variable, -exponent);
    }
    removed[0] += exponent;
    sizes[0] = size.times(Wide.of(1, -exponent)).toDouble();
  }

  /** The logarithm of a lane's tangent, as of the last rescaling. */
  double logarithm(int lane) {
    return removed[lane] * Math.log(2) + Math.log(sizes[lane]);
  }
}

package org.lagoon.simulator.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Reach;
import org.lagoon.simulator.internal.Window;
import org.lagoon.simulator.internal.dynamics.Direction;
import org.lagoon.simulator.internal.lanes.Block;

/**
 * How much a tangent has grown. It is scaled back now and then, by a power of two so that no digit
 * changes.
 */
final class Stretching {
  static final int EVERY = 8;

  /** A tangent that has shrunk below this between two looks may have lost parts to underflow. */
  private static final int LEAST_EXPONENT = -300;

  /**
   * A variable's part is kept from falling below the first, where it does no harm. It is then too
   * large, so its lane is lost if it rises to the second.
   */
  private static final double FAINT = 0x1p-700;

  private static final double RETURNED = 0x1p-200;

  private final List<Reach> reaches;
  private final int first;
  private final double[] removed;
  private final double[] sizes;
  private final double[] factors;

  /** By variable and lane. */
  private final double[][] parts;

  private final boolean[][] raised;

  /** The tangents are the second half of the variables. */
  Stretching(List<Reach> reaches, int lanes) {
    this.reaches = reaches;
    this.first = reaches.size() / 2;
    this.removed = new double[lanes];
    this.sizes = new double[lanes];
    this.factors = new double[lanes];
    this.parts = new double[first][lanes];
    this.raised = new boolean[first][lanes];
  }

  /** A history with a tangent in no special direction. */
  static Window withTangent(Window history, int variables) {
    return (variable, lag) ->
        variable < variables
            ? history.at(variable, lag)
            : Wide.of(Direction.generic(variable - variables, lag));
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
            block.row(variable, lag)[lane] = Direction.generic(variable - first, lag);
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
    for (int tangent = 0; tangent < first; tangent++) {
      double[] part = parts[tangent];
      Arrays.fill(part, 0);
      for (int lag = 0; lag <= longestLag(tangent); lag++) {
        double[] row = block.row(first + tangent, lag);
        for (int lane = 0; lane < part.length; lane++) {
          part[lane] = Math.max(part[lane], Math.abs(row[lane]));
        }
      }
      for (int lane = 0; lane < part.length; lane++) {
        sizes[lane] = Math.max(sizes[lane], part[lane]);
      }
    }
    for (int lane = 0; lane < sizes.length; lane++) {
      int exponent = Math.getExponent(sizes[lane]);
      if ((exponent < LEAST_EXPONENT || exponent >= Double.MAX_EXPONENT) && block.isActive(lane)) {
        lost.accept(lane);
      }
      factors[lane] = Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
      removed[lane] += exponent;
      sizes[lane] *= factors[lane];
    }
    for (int tangent = 0; tangent < first; tangent++) {
      for (int lag = 0; lag <= longestLag(tangent); lag++) {
        double[] row = block.row(first + tangent, lag);
        for (int lane = 0; lane < factors.length; lane++) {
          row[lane] *= factors[lane];
        }
      }
      for (int lane = 0; lane < factors.length; lane++) {
        double part = parts[tangent][lane] * factors[lane];
        if (part < FAINT) {
          raise(block, tangent, lane, part);
        } else if (raised[tangent][lane] && part > RETURNED && block.isActive(lane)) {
          lost.accept(lane);
        }
      }
    }
  }

  private void raise(Block block, int tangent, int lane, double part) {
    raised[tangent][lane] = true;
    for (int lag = 0; lag <= longestLag(tangent); lag++) {
      double[] row = block.row(first + tangent, lag);
      row[lane] = FAINT * (part == 0 ? Direction.generic(tangent, lag) : row[lane] / part);
    }
  }

  private int longestLag(int tangent) {
    return reaches.get(first + tangent).longestLag();
  }

  /** Whether the last rescaling found a lane's tangent shrunk to less than this. */
  boolean hasShrunk(int lane, double factor) {
    return factors[lane] * factor > 1;
  }

  /** The size of a variable's part, as a share of the largest at the last rescaling. */
  double share(int variable, int lane) {
    return parts[variable][lane] * factors[lane] / sizes[lane];
  }

  /** The logarithm of a lane's tangent, as of the last rescaling. */
  double logarithm(int lane) {
    return removed[lane] * Math.log(2) + Math.log(sizes[lane]);
  }
}

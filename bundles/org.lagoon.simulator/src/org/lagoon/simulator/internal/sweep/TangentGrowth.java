package org.lagoon.simulator.internal.sweep;

import java.util.List;
import java.util.function.IntConsumer;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.LagsRead;
import org.lagoon.simulator.internal.RecentHistory;
import org.lagoon.simulator.internal.dynamics.TangentVector;
import org.lagoon.simulator.internal.vector.LaneBlock;

/**
 * How much a tangent has grown. It is scaled back now and then, by a power of two so that no digit
 * changes.
 */
final class TangentGrowth {
  /**
   * A slope of 0 at one step, as at a critical point, ends a tangent or one variable's part of it
   * without saying anything of later steps.
   */
  enum Revival {
    PARTS,
    WHOLE,
    NONE
  }

  static final int EVERY = 8;

  /** A tangent that has shrunk below this between two checks may have lost parts to underflow. */
  private static final double LEAST = 0x1p-300;

  /**
   * A variable's part is kept from falling below the first, where it does no harm. It is then too
   * large, so its lane is lost if it rises to the second.
   */
  private static final double FAINT = 0x1p-700;

  private static final double RETURNED = 0x1p-200;

  /** By variable, that of its tangent. */
  private final int[] longestLags;

  private final int first;

  /** By lane, the binary exponent that has been taken out. */
  private final long[] removed;

  private final double[] sizes;
  private final double[] factors;

  /** By variable and lane. */
  private final double[][] parts;

  private final boolean[][] raised;

  /** The tangents are the second half of the variables. */
  TangentGrowth(List<LagsRead> reaches, int lanes) {
    this.first = reaches.size() / 2;
    this.longestLags = new int[first];
    for (int tangent = 0; tangent < first; tangent++) {
      longestLags[tangent] = reaches.get(first + tangent).longestLag();
    }
    this.removed = new long[lanes];
    this.sizes = new double[lanes];
    this.factors = new double[lanes];
    this.parts = new double[first][lanes];
    this.raised = new boolean[first][lanes];
  }

  /** A history with a tangent in no special direction. */
  static RecentHistory withTangent(RecentHistory history, int variables) {
    return (variable, lag) ->
        variable < variables
            ? history.at(variable, lag)
            : Wide.of(TangentVector.generic(variable - variables, lag));
  }

  /**
   * Scales a block's tangents back to about 1, and reports the lanes where that is too late.
   *
   * @param revival which of the parts that have vanished begin anew
   */
  void rescale(LaneBlock block, Revival revival, IntConsumer lost) {
    measure(block);
    if (revival != Revival.NONE && revive(block, revival)) {
      measure(block);
    }
    // This loop has no branch, so that the JIT turns it into vector code.
    for (int lane = 0; lane < sizes.length; lane++) {
      long exponent = (Double.doubleToRawLongBits(sizes[lane]) >>> 52) - Double.MAX_EXPONENT;
      double factor = Double.longBitsToDouble((Double.MAX_EXPONENT - exponent) << 52);
      factors[lane] = factor;
      removed[lane] += exponent;
      sizes[lane] *= factor;
    }
    for (int lane = 0; lane < sizes.length; lane++) {
      if (!(factors[lane] > 0 && factors[lane] <= 1 / LEAST) && block.isActive(lane)) {
        lost.accept(lane);
      }
    }
    for (int tangent = 0; tangent < first; tangent++) {
      for (int lag = 0; lag <= longestLags[tangent]; lag++) {
        double[] row = block.row(first + tangent, lag);
        for (int lane = 0; lane < factors.length; lane++) {
          row[lane] *= factors[lane];
        }
      }
      if (first > 1) {
        keepFromUnderflow(block, tangent, lost);
      }
    }
  }

  private void keepFromUnderflow(LaneBlock block, int tangent, IntConsumer lost) {
    double[] part = parts[tangent];
    boolean[] wasRaised = raised[tangent];
    for (int lane = 0; lane < part.length; lane++) {
      double size = part[lane] * factors[lane];
      if (size < FAINT) {
        raise(block, tangent, lane, size);
      } else if (wasRaised[lane] && size > RETURNED && block.isActive(lane)) {
        lost.accept(lane);
      }
    }
  }

  private void measure(LaneBlock block) {
    for (int tangent = 0; tangent < first; tangent++) {
      double[] part = parts[tangent];
      for (int lag = 0; lag <= longestLags[tangent]; lag++) {
        widen(part, block.row(first + tangent, lag), lag == 0);
      }
      widen(sizes, part, tangent == 0);
    }
  }

  private static void widen(double[] largest, double[] row, boolean anew) {
    if (anew) {
      for (int lane = 0; lane < largest.length; lane++) {
        largest[lane] = Math.abs(row[lane]);
      }
    } else {
      for (int lane = 0; lane < largest.length; lane++) {
        largest[lane] = Math.max(largest[lane], Math.abs(row[lane]));
      }
    }
  }

  private boolean revive(LaneBlock block, Revival revival) {
    boolean any = false;
    for (int tangent = 0; tangent < first; tangent++) {
      double[] tested = revival == Revival.PARTS ? parts[tangent] : sizes;
      for (int lane = 0; lane < tested.length; lane++) {
        if (tested[lane] == 0 && block.isActive(lane)) {
          any = true;
          double size = sizes[lane] == 0 ? 1 : sizes[lane];
          for (int lag = 0; lag <= longestLags[tangent]; lag++) {
            block.row(first + tangent, lag)[lane] = size * TangentVector.generic(tangent, lag);
          }
        }
      }
    }
    return any;
  }

  private void raise(LaneBlock block, int tangent, int lane, double part) {
    raised[tangent][lane] = true;
    for (int lag = 0; lag <= longestLags[tangent]; lag++) {
      double[] row = block.row(first + tangent, lag);
      row[lane] = FAINT * (part == 0 ? TangentVector.generic(tangent, lag) : row[lane] / part);
    }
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
    return (double) removed[lane] * Math.log(2) + Math.log(sizes[lane]);
  }
}

package org.lagoon.simulator.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lagoon.core.internal.number.Wide;

/**
 * A variable is lost if it stays far below its start in the last kept steps, and is still falling.
 */
final class SurvivalMeter implements Meter {
  /** About a millionth, as a power of two. */
  private static final double FAR_BELOW = -20;

  private final Tile tile;
  private final List<Point> points;
  private final long keep;

  /**
   * By lane and variable, the greatest level in the first half of the kept steps, in the third
   * quarter, and in the last.
   */
  private final double[][] early;

  private final double[][] late;
  private final double[][] latest;

  SurvivalMeter(Tile tile, List<Point> points, int variables, long keep) {
    this.tile = tile;
    this.points = points;
    this.keep = keep;
    this.early = new double[points.size()][variables];
    this.late = new double[points.size()][variables];
    this.latest = new double[points.size()][variables];
    Stream.of(early, late, latest)
        .flatMap(Arrays::stream)
        .forEach(levels -> Arrays.fill(levels, Double.NEGATIVE_INFINITY));
  }

  /** Rises with the size, and is its binary logarithm at powers of two. */
  private static double level(double mantissa, double exponent) {
    return mantissa == 0
        ? Double.NEGATIVE_INFINITY
        : exponent + Double.doubleToRawLongBits(Math.abs(mantissa)) * 0x1p-52 - Double.MAX_EXPONENT;
  }

  @Override
  public void take(int lane, long kept, int variable, double mantissa, double exponent) {
    double[] levels = (2 * kept < keep ? early : 4 * kept < 3 * keep ? late : latest)[lane];
    levels[variable] = Math.max(levels[variable], level(mantissa, exponent));
  }

  boolean isLost(int lane, int variable) {
    Wide start = points.get(lane).history().at(variable, 0);
    double scale = start.signum() == 0 ? 0 : level(start.mantissa(), start.exponent());
    double first = early[lane][variable];
    // One that has settled at a small value has stopped falling.
    double last = keep == 1 ? first : Math.max(late[lane][variable], latest[lane][variable]);
    boolean fallen = keep == 1 || last < first - 1e-3;
    boolean returning = late[lane][variable] < latest[lane][variable] + FAR_BELOW;
    return last == Double.NEGATIVE_INFINITY || (last < scale + FAR_BELOW && fallen && !returning);
  }

  @Override
  public void finish(int lane) {
    for (int variable = 0; variable < early[lane].length; variable++) {
      tile.set(points.get(lane).place(), variable, isLost(lane, variable) ? 0 : 1);
    }
  }
}

package org.lagoon.simulator.internal.sweep;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.lagoon.simulator.internal.dynamics.QuarterRates;

/**
 * The largest exponent of some lanes, from a tangent's size at five marks that cut the kept steps
 * into quarters. A tangent dips with a population, so it is then taken relative to the population,
 * apart from any steady decline or growth.
 */
final class ExponentMeter {
  /** Uneven, so that no rotation keeps step with them. */
  private static final double[] MARKS = {0, 0.23, 0.49, 0.76, 1};

  private static final int LAST = 4;

  /** With fewer kept steps, a quarter shows too little. */
  private static final int FEWEST_FOR_DIPS = 64;

  /** The logarithm of a dip that is worth taking out. */
  private static final double DIP = Math.log(100);

  /** Beyond this level, no digits of the tangent are left beside it. */
  private static final double DEEPEST = 1e12;

  private final int lanes;
  private final int variables;
  private final long keep;
  private final long[] times = new long[MARKS.length];

  /** By mark and lane, the logarithm of the tangent. */
  private final double[][] logarithms;

  /** Levels by mark, and then by variable and lane: of its share of the tangent, and of itself. */
  private final double[][] shares;

  private final double[][] sizes;

  /** Levels by quarter, and then by variable and lane. */
  private final double[][] peaks;

  private final double[][] troughs;

  /** By variable and lane, a bit for each sign that it has had. */
  private final int[] signs;

  ExponentMeter(int lanes, int variables, long steps, long keep) {
    this.lanes = lanes;
    this.variables = variables;
    this.keep = keep;
    Arrays.setAll(times, mark -> steps - keep + Math.round(MARKS[mark] * (double) keep));
    this.logarithms = new double[MARKS.length][lanes];
    this.signs = new int[lanes * variables];
    this.shares = new double[MARKS.length][signs.length];
    this.sizes = new double[MARKS.length][signs.length];
    this.peaks = new double[LAST][signs.length];
    this.troughs = new double[LAST][signs.length];
    for (int lane = 0; lane < lanes; lane++) {
      clear(lane);
    }
  }

  /** For a lane that starts again. */
  void clear(int lane) {
    for (int at = lane; at < signs.length; at += lanes) {
      signs[at] = 0;
      for (int quarter = 0; quarter < LAST; quarter++) {
        peaks[quarter][at] = Double.NEGATIVE_INFINITY;
        troughs[quarter][at] = Double.POSITIVE_INFINITY;
      }
    }
  }

  /** The last mark up to a time, or -1. */
  int markBefore(long time) {
    int mark = LAST;
    while (mark >= 0 && times[mark] > time) {
      mark--;
    }
    return mark;
  }

  boolean isMark(long time) {
    return Arrays.binarySearch(times, time) >= 0;
  }

  /** Takes a value from between this mark and the next. */
  void take(int lane, int mark, int variable, double mantissa, double exponent) {
    int at = variable * lanes + lane;
    int quarter = Math.min(mark, LAST - 1);
    double level = Levels.of(mantissa, exponent);
    peaks[quarter][at] = Math.max(peaks[quarter][at], level);
    troughs[quarter][at] = Math.min(troughs[quarter][at], level);
    signs[at] |= mantissa < 0 ? 1 : 2;
  }

  /** Takes the tangent's logarithm at a mark. A few kept steps have several marks at one time. */
  void mark(int lane, int mark, double logarithm) {
    for (int same = mark; same >= 0 && times[same] == times[mark]; same--) {
      logarithms[same][lane] = logarithm;
    }
  }

  /** Takes the levels of a variable's share of the tangent, and of its largest recent value. */
  void mark(int lane, int mark, int variable, double share, double size) {
    shares[mark][variable * lanes + lane] = share;
    sizes[mark][variable * lanes + lane] = size;
  }

  /** Whether a variable that neither declines nor grows steadily is below a level at some mark. */
  boolean dipsBelow(int lane, double level) {
    for (int at = lane; at < signs.length; at += lanes) {
      for (double[] size : sizes) {
        if (size[at] < level && dips(at, 0) && trend(at) == 0) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * @param starts by variable, its level at time 0
   * @param isProportional whether a variable's equation has no inflow, so that its tangent dips too
   */
  double exponent(int lane, double[] starts, IntPredicate isProportional) {
    var marked = new double[MARKS.length];
    Arrays.setAll(marked, mark -> logarithms[mark][lane]);
    if (!(marked[LAST] > Double.NEGATIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (keep < MARKS.length) {
      return (marked[LAST] - marked[0]) / (double) keep;
    }
    if (QuarterRates.fallWithoutEnd(rates(marked))) {
      return Double.NEGATIVE_INFINITY;
    }
    var trends = new double[variables];
    boolean any = false;
    for (int variable = 0; variable < variables; variable++) {
      int at = variable * lanes + lane;
      double trend = signs[at] == 3 ? 0 : trend(at);
      // What rises towards its start is on its way out of a dip.
      trend = trend > 0 && sizes[LAST][at] < starts[variable] ? 0 : trend;
      boolean dips = dips(at, trend) && isProportional.test(variable);
      trends[variable] = dips ? trend : Double.NaN;
      any |= dips;
    }
    for (int mark = 0; mark <= LAST && any; mark++) {
      marked[mark] += withoutDips(lane, mark, trends);
    }
    return QuarterRates.resolved((marked[LAST] - marked[0]) / (double) keep, rates(marked), keep);
  }

  private double[] rates(double[] marked) {
    var rates = new double[LAST];
    Arrays.setAll(rates, i -> (marked[i + 1] - marked[i]) / (double) (times[i + 1] - times[i]));
    return rates;
  }

  /** The growth per step of a variable whose peaks and troughs all move one way, and else 0. */
  private double trend(int at) {
    double way = Math.signum(peaks[1][at] - peaks[0][at]);
    for (int quarter = 1; quarter < LAST; quarter++) {
      if (Math.signum(peaks[quarter][at] - peaks[quarter - 1][at]) != way
          || Math.signum(troughs[quarter][at] - troughs[quarter - 1][at]) != way) {
        return 0;
      }
    }
    double overPeaks = Levels.logarithm(peaks[LAST - 1][at]) - Levels.logarithm(peaks[0][at]);
    double overTroughs = Levels.logarithm(troughs[LAST - 1][at]) - Levels.logarithm(troughs[0][at]);
    boolean alike = overPeaks / overTroughs > 0.5 && overPeaks / overTroughs < 2;
    return alike
        ? (overPeaks + overTroughs) / (double) (times[3] + times[4] - times[0] - times[1])
        : 0;
  }

  /** Whether a variable of one sign is far from its trend at one end of the kept steps. */
  private boolean dips(int at, double trend) {
    if (keep < FEWEST_FOR_DIPS || signs[at] == 3) {
      return false;
    }
    for (double[] size : sizes) {
      if (!(Math.abs(size[at]) < DEEPEST)) {
        return false;
      }
    }
    double change = (sizes[LAST][at] - sizes[0][at]) * Math.log(2);
    double steady = trend * (double) keep;
    return Math.abs(change - steady) > DIP + Math.abs(steady) / 10;
  }

  /** By what logarithm the tangent is larger if each variable with a trend is put on that. */
  private double withoutDips(int lane, int mark, double[] trends) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int variable = 0; variable < variables; variable++) {
      int at = variable * lanes + lane;
      double share = Levels.logarithm(shares[mark][at]);
      if (!Double.isNaN(trends[variable])) {
        double peak = peaks[0][at];
        for (int quarter = 1; quarter < LAST && trends[variable] == 0; quarter++) {
          peak = Math.max(peak, peaks[quarter][at]);
        }
        double usual =
            Levels.logarithm(peak) + trends[variable] * (double) (times[mark] - times[0]);
        share += usual - Levels.logarithm(sizes[mark][at]);
      }
      largest = Math.max(largest, share);
    }
    return largest;
  }
}

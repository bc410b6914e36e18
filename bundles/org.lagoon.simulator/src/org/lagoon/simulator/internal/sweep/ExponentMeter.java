package org.lagoon.simulator.internal.sweep;

import java.util.function.IntPredicate;
import org.lagoon.simulator.internal.RecentHistory;
import org.lagoon.simulator.internal.dynamics.ExponentConvergence;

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

  private final int variables;
  private final long keep;
  private final long[] times = new long[MARKS.length];

  /** By mark and lane, the logarithm of the tangent. */
  private final double[][] logarithms;

  /** Levels by mark, variable and lane: of its share of the tangent, and of itself. */
  private final double[][][] shares;

  private final double[][][] sizes;

  /** Levels by quarter, variable and lane. */
  private final double[][][] peaks;

  private final double[][][] troughs;

  /** By variable and lane, a bit for each sign that it has had. */
  private final long[][] signs;

  ExponentMeter(int lanes, int variables, long steps, long keep) {
    this.variables = variables;
    this.keep = keep;
    for (int mark = 0; mark <= LAST; mark++) {
      times[mark] = steps - keep + Math.round(MARKS[mark] * (double) keep);
    }
    this.logarithms = new double[MARKS.length][lanes];
    this.signs = new long[variables][lanes];
    this.shares = new double[MARKS.length][variables][lanes];
    this.sizes = new double[MARKS.length][variables][lanes];
    this.peaks = new double[LAST][variables][lanes];
    this.troughs = new double[LAST][variables][lanes];
    for (int lane = 0; lane < lanes; lane++) {
      clear(lane);
    }
  }

  /** For a lane that starts again. */
  void clear(int lane) {
    for (int variable = 0; variable < variables; variable++) {
      signs[variable][lane] = 0;
      for (int quarter = 0; quarter < LAST; quarter++) {
        peaks[quarter][variable][lane] = Double.NEGATIVE_INFINITY;
        troughs[quarter][variable][lane] = Double.POSITIVE_INFINITY;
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
    int mark = markBefore(time);
    return mark >= 0 && times[mark] == time;
  }

  /** Takes a value from between this mark and the next. */
  void take(int lane, int mark, int variable, double mantissa, double exponent) {
    int quarter = Math.min(mark, LAST - 1);
    widen(
        peaks[quarter][variable],
        troughs[quarter][variable],
        lane,
        LogLevels.of(mantissa, exponent));
    signs[variable][lane] |= LogLevels.signBit(mantissa);
  }

  /** Takes a row, also in the lanes that are finished. */
  void take(int mark, int variable, double[] row, double[] exponents) {
    int quarter = Math.min(mark, LAST - 1);
    double[] highs = peaks[quarter][variable];
    double[] lows = troughs[quarter][variable];
    long[] bits = signs[variable];
    for (int lane = 0; lane < highs.length; lane++) {
      widen(highs, lows, lane, LogLevels.of(row[lane], exponents[lane]));
    }
    for (int lane = 0; lane < bits.length; lane++) {
      bits[lane] |= LogLevels.signBit(row[lane]);
    }
  }

  private static void widen(double[] highs, double[] lows, int lane, double level) {
    highs[lane] = Math.max(highs[lane], level);
    lows[lane] = Math.min(lows[lane], level);
  }

  /** Takes the tangent's logarithm at a mark. A few kept steps have several marks at one time. */
  void mark(int lane, int mark, double logarithm) {
    for (int same = mark; same >= 0 && times[same] == times[mark]; same--) {
      logarithms[same][lane] = logarithm;
    }
  }

  /** Takes the levels of a variable's share of the tangent, and of its largest recent value. */
  void mark(int lane, int mark, int variable, double share, double size) {
    shares[mark][variable][lane] = share;
    sizes[mark][variable][lane] = size;
  }

  /** Whether a variable that neither declines nor grows steadily is below a level at some mark. */
  boolean dipsBelow(int lane, double level) {
    for (int variable = 0; variable < variables; variable++) {
      for (double[][] size : sizes) {
        if (size[variable][lane] < level && dips(variable, lane, 0) && trend(variable, lane) == 0) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * @param start the window at time 0
   * @param isProportional whether a variable's equation has no inflow, so that its tangent dips too
   */
  double exponent(int lane, RecentHistory start, IntPredicate isProportional) {
    var marked = new double[MARKS.length];
    for (int mark = 0; mark <= LAST; mark++) {
      marked[mark] = logarithms[mark][lane];
    }
    if (!(marked[LAST] > Double.NEGATIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (keep < MARKS.length) {
      return (marked[LAST] - marked[0]) / (double) keep;
    }
    if (ExponentConvergence.fallWithoutEnd(rates(marked))) {
      return Double.NEGATIVE_INFINITY;
    }
    var trends = new double[variables];
    boolean any = false;
    for (int variable = 0; variable < variables; variable++) {
      double trend = signs[variable][lane] == LogLevels.BOTH_SIGNS ? 0 : trend(variable, lane);
      // What rises towards its start is on its way out of a dip.
      trend =
          trend > 0 && sizes[LAST][variable][lane] < LogLevels.of(start.at(variable, 0))
              ? 0
              : trend;
      boolean dips = dips(variable, lane, trend) && isProportional.test(variable);
      trends[variable] = dips ? trend : Double.NaN;
      any |= dips;
    }
    for (int mark = 0; mark <= LAST && any; mark++) {
      marked[mark] += withoutDips(lane, mark, trends);
    }
    double exponent = (marked[LAST] - marked[0]) / (double) keep;
    // So few steps would also hide the weak attraction of a cycle. Noise below 0 is no false chaos.
    return exponent < 0 ? exponent : ExponentConvergence.resolved(exponent, rates(marked), keep);
  }

  private double[] rates(double[] marked) {
    var rates = new double[LAST];
    for (int i = 0; i < LAST; i++) {
      rates[i] = (marked[i + 1] - marked[i]) / (double) (times[i + 1] - times[i]);
    }
    return rates;
  }

  /** The growth per step of a variable whose peaks and troughs all move one way, and else 0. */
  private double trend(int variable, int lane) {
    double way = Math.signum(peaks[1][variable][lane] - peaks[0][variable][lane]);
    for (int quarter = 1; quarter < LAST; quarter++) {
      if (way == 0
          || Math.signum(peaks[quarter][variable][lane] - peaks[quarter - 1][variable][lane]) != way
          || Math.signum(troughs[quarter][variable][lane] - troughs[quarter - 1][variable][lane])
              != way) {
        return 0;
      }
    }
    double overPeaks =
        LogLevels.logarithm(peaks[LAST - 1][variable][lane])
            - LogLevels.logarithm(peaks[0][variable][lane]);
    double overTroughs =
        LogLevels.logarithm(troughs[LAST - 1][variable][lane])
            - LogLevels.logarithm(troughs[0][variable][lane]);
    boolean alike = overPeaks / overTroughs > 0.5 && overPeaks / overTroughs < 2;
    return alike
        ? (overPeaks + overTroughs) / (double) (times[3] + times[4] - times[0] - times[1])
        : 0;
  }

  /** Whether a variable of one sign is far from its trend at one end of the kept steps. */
  private boolean dips(int variable, int lane, double trend) {
    if (keep < FEWEST_FOR_DIPS || signs[variable][lane] == LogLevels.BOTH_SIGNS) {
      return false;
    }
    for (double[][] size : sizes) {
      if (!(Math.abs(size[variable][lane]) < DEEPEST)) {
        return false;
      }
    }
    double change = (sizes[LAST][variable][lane] - sizes[0][variable][lane]) * Math.log(2);
    double steady = trend * (double) keep;
    return Math.abs(change - steady) > DIP + Math.abs(steady) / 10;
  }

  /** By what logarithm the tangent is larger if each variable with a trend is put on that. */
  private double withoutDips(int lane, int mark, double[] trends) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int variable = 0; variable < variables; variable++) {
      double share = LogLevels.logarithm(shares[mark][variable][lane]);
      if (!Double.isNaN(trends[variable])) {
        double peak = peaks[0][variable][lane];
        for (int quarter = 1; quarter < LAST && trends[variable] == 0; quarter++) {
          peak = Math.max(peak, peaks[quarter][variable][lane]);
        }
        double usual =
            LogLevels.logarithm(peak) + trends[variable] * (double) (times[mark] - times[0]);
        share += usual - LogLevels.logarithm(sizes[mark][variable][lane]);
      }
      largest = Math.max(largest, share);
    }
    return largest;
  }
}

package org.lagoon.simulator.internal.sweep;

import java.util.List;
import java.util.function.IntConsumer;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.expression.EvaluationFault;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.LagsRead;
import org.lagoon.simulator.internal.RecentHistory;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.dynamics.ExponentConvergence;
import org.lagoon.simulator.internal.dynamics.Superstability;
import org.lagoon.simulator.internal.dynamics.TangentVector;
import org.lagoon.simulator.internal.kernel.Kernel;
import org.lagoon.simulator.internal.vector.LaneBlock;

/** Follows the tangents of a batch, in its block or alone, and gives each point's exponent. */
final class BatchTangents {
  /** A tangent that shrinks by this between two looks may have met a slope of 0. */
  private static final double PLUNGE = 0x1p-30;

  private static final int LONGEST_CYCLE = 2048;

  private final SweepJob job;
  private final PointFamily family;
  private final List<SweepPoint> points;
  private final int lanes;

  /** Those of the variables, and then of their tangents. */
  private final List<LagsRead> reaches;

  private final int variables;
  private final int longestLag;
  private final long steps;
  private final long unmeasured;
  private final TangentGrowth tangentGrowth;
  private final ExponentMeter meter;

  /** By lane, the time of the last plunge, and the steps since the one before. */
  private final long[] plunges;

  private final long[] gaps;

  BatchTangents(SweepJob job, PointFamily family, List<SweepPoint> points) {
    this.job = job;
    this.points = points;
    this.family = family;
    this.lanes = points.size();
    this.reaches = family.instance().reaches();
    this.variables = reaches.size() / 2;
    this.longestLag = reaches.stream().mapToInt(LagsRead::longestLag).max().orElse(0);
    this.steps = job.plan.steps();
    this.unmeasured = steps - job.plan.keep();
    this.tangentGrowth = new TangentGrowth(reaches, lanes);
    this.meter = new ExponentMeter(lanes, variables, steps, job.plan.keep());
    this.plunges = new long[lanes];
    this.gaps = new long[lanes];
  }

  private boolean isLookedAt(long time) {
    return time % TangentGrowth.EVERY == 0 || meter.isMark(time);
  }

  /** A part that begins anew needs time to settle before the measured steps. */
  private TangentGrowth.Revival revival(long time) {
    if (time > unmeasured) {
      return TangentGrowth.Revival.NONE;
    }
    return time <= Math.min(unmeasured / 2, longestLag + 2L * TangentGrowth.EVERY)
        ? TangentGrowth.Revival.PARTS
        : TangentGrowth.Revival.WHOLE;
  }

  /** Is called at each time, and reports the lanes that must be run alone. */
  void look(LaneBlock block, IntConsumer lost) {
    long time = block.time();
    if (!isLookedAt(time)) {
      return;
    }
    tangentGrowth.rescale(block, revival(time), lost);
    int mark = meter.markBefore(time);
    if (mark < 0) {
      return;
    }
    for (int variable = 0; variable < variables; variable++) {
      meter.take(mark, variable, block.row(variable, 0), block.exponents(variable));
    }
    for (int lane = 0; lane < lanes; lane++) {
      if (tangentGrowth.hasShrunk(lane, PLUNGE)) {
        notePlunge(lane, time);
      }
    }
    if (meter.isMark(time)) {
      mark(block, mark);
    }
    for (int lane = 0; lane < lanes && time == steps; lane++) {
      // The tangent of a variable that is held at a scale of its own is not true to its size.
      if (block.isActive(lane) && meter.dipsBelow(lane, Kernel.LEAST_EXPONENT)) {
        lost.accept(lane);
      }
    }
  }

  private void mark(LaneBlock block, int mark) {
    for (int variable = 0; variable < variables; variable++) {
      var sizes = new double[lanes];
      for (int lag = 0; lag <= reaches.get(variable).longestLag(); lag++) {
        double[] row = block.row(variable, lag);
        for (int lane = 0; lane < lanes; lane++) {
          sizes[lane] = Math.max(sizes[lane], Math.abs(row[lane]));
        }
      }
      double[] exponents = block.exponents(variable);
      for (int lane = 0; lane < lanes; lane++) {
        if (block.isActive(lane)) {
          double share = LogLevels.of(tangentGrowth.share(variable, lane), 0);
          meter.mark(lane, mark, variable, share, LogLevels.of(sizes[lane], exponents[lane]));
        }
      }
    }
    for (int lane = 0; lane < lanes; lane++) {
      if (block.isActive(lane)) {
        meter.mark(lane, mark, tangentGrowth.logarithm(lane));
      }
    }
  }

  private void notePlunge(int lane, long time) {
    gaps[lane] = time - Math.max(plunges[lane], unmeasured) + TangentGrowth.EVERY;
    plunges[lane] = time;
  }

  /** Takes all the steps of a run that is at time 0, and returns the exponent. */
  double alone(int lane, Run run) {
    meter.clear(lane);
    plunges[lane] = 0;
    gaps[lane] = 0;
    var direction = new TangentVector(job.tangents(), run);
    double logarithm = 0;
    for (long time = 0; time <= steps; time++) {
      if (time > 0) {
        advance(direction, run);
      }
      double grown = isLookedAt(time) ? direction.normalise() : 0;
      if (time > unmeasured) {
        logarithm += grown;
      } else if (grown == Double.NEGATIVE_INFINITY) {
        direction.point(TangentVector::generic);
      } else if (isLookedAt(time) && revival(time) == TangentGrowth.Revival.PARTS) {
        direction.reviveVanishedParts();
      }
      if (time >= unmeasured && isLookedAt(time)) {
        takeAlone(lane, run, direction, logarithm);
        if (grown < Math.log(PLUNGE)) {
          notePlunge(lane, time);
        }
      }
    }
    boolean plunging = gaps[lane] > 0 && plunges[lane] >= steps - TangentGrowth.EVERY - longestLag;
    return plunging && plungesOn(run) ? Double.NEGATIVE_INFINITY : exponent(lane, run.window());
  }

  private void advance(TangentVector direction, Run run) {
    if (run.time() % 64 == 0) {
      job.advance(0);
    }
    direction.advance();
  }

  private void takeAlone(int lane, Run run, TangentVector direction, double logarithm) {
    int mark = meter.markBefore(run.time());
    for (int variable = 0; variable < variables; variable++) {
      Wide value = run.value(variable);
      meter.take(lane, mark, variable, value.mantissa(), value.exponent());
      if (meter.isMark(run.time())) {
        double size = Double.NEGATIVE_INFINITY;
        for (int lag = 0; lag <= reaches.get(variable).longestLag(); lag++) {
          size = Math.max(size, LogLevels.of(run.window().at(variable, lag)));
        }
        meter.mark(lane, mark, variable, LogLevels.of(direction.part(variable)), size);
        meter.mark(lane, mark, logarithm);
      }
    }
  }

  /** Only later steps tell a collapse that has just begun from a crash that ends. */
  private boolean plungesOn(Run ended) {
    Run run = job.compiled().resume(ended.instance(), steps, ended.window());
    var direction = new TangentVector(job.tangents(), run);
    direction.point(TangentVector::generic);
    var rates = new double[4];
    long each = Math.min(2L * (longestLag + TangentGrowth.EVERY), steps);
    try {
      for (int quarter = 0; quarter < rates.length; quarter++) {
        for (long taken = 0; taken < each; taken++) {
          advance(direction, run);
        }
        rates[quarter] = direction.normalise() / (double) each;
      }
    } catch (ModelException _) {
      return false;
    }
    return ExponentConvergence.fallWithoutEnd(rates);
  }

  /** Of a lane that has taken all its steps. */
  double exponent(int lane, RecentHistory last) {
    SweepPoint point = points.get(lane);
    double exponent =
        meter.exponent(lane, point.origin(), variable -> hasNoInflow(point, variable));
    if (!(exponent < 0 && Double.isFinite(exponent) && gaps[lane] > 0)) {
      return exponent;
    }
    Instance instance = family.instanceAt(job.plan.system(), point);
    long trial = 2 * Math.min(gaps[lane] + longestLag, LONGEST_CYCLE);
    job.advance(0);
    return Superstability.find(job.tangents(), instance, steps, last, 1, trial).get(0)
        ? Superstability.largestOther(
            job.tangents(),
            instance,
            steps,
            last,
            Math.max(trial, 2 * Math.min(steps - unmeasured, LONGEST_CYCLE)),
            () -> job.advance(0))
        : exponent;
  }

  private boolean hasNoInflow(SweepPoint point, int variable) {
    var empty = new EvaluationFault.Finder(point.parameters(), (_, _) -> Wide.of(0));
    try {
      return empty.value(job.plan.system().equations().get(variable).next(), steps - 1).signum()
          == 0;
    } catch (ModelException _) {
      return false;
    }
  }
}

package org.lagoon.tests.prover;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.Run;

/** The logarithms of one run of the simulator, which shares no code with the prover. */
final class LogTrajectory {
  /** Below this logarithm, rounding swallows a step of growth. */
  private static final double FROZEN = -1e13;

  /** Below this, rounding in a difference such as 1 - 1/(1 + y) can keep a value from falling. */
  private static final double NOISE = -32;

  private static final double RARE = -10;

  /** One of two cohorts that never mix can climb back from here while the other thrives. */
  private static final double LOST_COHORT = -1e4;

  private static final double SINKING = 0.05;

  /** An extreme history may overflow on its way in, but not after so many steps. */
  private static final int WAY_IN = 100;

  final String name;
  private final Run run;
  private final double[][] logs;
  private int end;
  private boolean stopped;
  private boolean overflowed;
  private Optional<String> fault = Optional.empty();

  LogTrajectory(Run run, String name) {
    this.run = run;
    this.name = name;
    this.logs = new double[run.instance().reaches().size()][0];
  }

  void runTo(int steps) {
    Arrays.setAll(logs, variable -> Arrays.copyOf(logs[variable], steps));
    try {
      for (; end < steps && !stopped; end++) {
        for (int variable = 0; variable < logs.length; variable++) {
          note(variable, run.value(variable));
        }
        run.advance();
      }
    } catch (ModelException stop) {
      overflowed = stop.diagnostic().code() == Code.INFINITY && !isLost(end);
      fault = overflowed || isLost(end) ? fault : Optional.of(stop.diagnostic().message());
      stopped = true;
    }
  }

  private void note(int variable, Wide value) {
    logs[variable][end] = value.signum() > 0 ? value.log().toDouble() : Double.NEGATIVE_INFINITY;
    if (value.signum() < 0) {
      fault = Optional.of("a value is negative at step " + end);
    }
    // 1 - 1/(1 + y) rounds to 0 for a tiny y, and the run is no solution from then on.
    boolean cancelled = value.signum() == 0 && end > 0 && logs[variable][end - 1] > FROZEN;
    stopped |= cancelled || value.signum() < 0;
  }

  /** Whether a value is too small even for the simulator, so that 0/0 is no fault of the model. */
  private boolean isLost(int time) {
    return Arrays.stream(logs).anyMatch(values -> values[time] < FROZEN);
  }

  /** How the run left the positive numbers, if it did. */
  Optional<String> fault() {
    return fault;
  }

  boolean escapes() {
    return overflowed && end > WAY_IN;
  }

  int end() {
    return end;
  }

  double log(int variable, int time) {
    return logs[variable][time];
  }

  /** Over the second half of the run for 0, over the quarter before it for 1, and so on. */
  DoubleSummaryStatistics stretch(int variable, int back) {
    return during(variable, end >> (back + 1), end >> back);
  }

  private DoubleSummaryStatistics during(int variable, int from, int to) {
    return Arrays.stream(logs[variable], from, to).summaryStatistics();
  }

  /**
   * Whether the run shows the long run. While a variable is on its way back from rarity, the others
   * may rest anywhere.
   */
  boolean hasArrived() {
    return !stopped
        && IntStream.range(0, logs.length).noneMatch(one -> recovers(one) || creeps(one));
  }

  /** At a threshold, a rare variable falls too slowly for any run to show where to. */
  private boolean creeps(int variable) {
    double peak = stretch(variable, 0).getMax();
    double fall = stretch(variable, 1).getMax() - peak;
    return peak < RARE && fall > 1e-11 && fall <= SINKING;
  }

  private boolean recovers(int variable) {
    DoubleSummaryStatistics last = during(variable, end - end / 8, end);
    return (last.getMax() < FROZEN && !dies(variable))
        || rises(stretch(variable, 1), stretch(variable, 0))
        || rises(during(variable, end - end / 4, end - end / 8), last);
  }

  private static boolean rises(DoubleSummaryStatistics before, DoubleSummaryStatistics after) {
    return before.getMin() < RARE
        && after.getMin() > before.getMin() + 0.5
        && (after.getMax() > before.getMax() + 0.5 || after.getMin() < LOST_COHORT);
  }

  /** Whether the variable's peaks still fall, or have gone as low as they can. */
  boolean sinks(int variable) {
    double peak = stretch(variable, 0).getMax();
    return peak < NOISE || peak < stretch(variable, 1).getMax() - SINKING;
  }

  boolean isRare(int variable) {
    return stretch(variable, 0).getMax() < NOISE;
  }

  /** Whether the variable is very rare, and getting rarer. */
  boolean dies(int variable) {
    double peak = stretch(variable, 0).getMax();
    double earlier = stretch(variable, 1).getMax();
    return peak < -1e300
        || (peak < NOISE
            && peak < earlier - 0.1
            && earlier < stretch(variable, 2).getMax() - SINKING);
  }
}

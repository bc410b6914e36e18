package org.lagoon.simulator.internal.dynamics;

import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.DataReach;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Reach;
import org.lagoon.core.internal.system.Start;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.Solution;

/**
 * Measures Lyapunov exponents along one solution. The first tenth of the steps shows the size of
 * each variable, the second lets the directions settle, and the rest is measured.
 */
public final class Lyapunov {
  public static final int FEWEST_STEPS = 10;

  /** In a phase space up to this size, directions are separated at every step. */
  private static final int SMALL = 12;

  private static final double TOO_MUCH_CANCELLATION = 1e9;

  private final Run run;
  private final Window state;

  /** The state a step earlier. */
  private final Window previous;

  private final Wide[] values;
  private final Wide[] least;
  private final Wide[] most;

  /** The sign that each variable kept during the survey, or 0. */
  private final int[] signs;

  private final LongConsumer progress;
  private final int longestPause;
  private int pause = 1;

  private Lyapunov(
      Simulator simulator, Instance instance, Start start, boolean pausing, LongConsumer progress) {
    this.run = simulator.start(instance, start);
    this.progress = progress;
    this.state = new Window(instance.reaches());
    this.previous = new Window(instance.reaches());
    this.values = new Wide[instance.reaches().size()];
    this.least = new Wide[values.length];
    this.most = new Wide[values.length];
    this.signs = new int[values.length];
    this.longestPause = pausing && state.size() > SMALL ? state.size() / 2 : 1;
    Solution history = Solution.of(simulator, instance, start, 0, _ -> {});
    state.fill(c -> history.at(state.variable(c), -state.lag(c)));
  }

  /** The number of values that make up a state, and so the most exponents that there can be. */
  public static long dimension(Instance instance) {
    return Window.size(instance.reaches());
  }

  /** Enough steps for about three decimals where that is quick, and for many rounds of a lag. */
  public static long usualSteps(Instance instance) {
    long dimension = dimension(instance);
    long lag = instance.reaches().stream().mapToLong(Reach::longestLag).max().orElse(0);
    return dimension <= 2 ? 5_000_000 : dimension <= 4 ? 1_000_000 : Math.max(200_000, 100 * lag);
  }

  /**
   * The largest so many exponents.
   *
   * @param progress is told the time now and then, and may throw to cancel
   * @throws ModelException if the run stops, or meets a point without a derivative
   */
  public static Spectrum of(
      Simulator simulator,
      Instance instance,
      Start start,
      long steps,
      int count,
      LongConsumer progress) {
    DataReach.check(instance, steps, _ -> false);
    var code = new TangentCode(instance.system());
    int directions = (int) Math.min(count, dimension(instance));
    return new Lyapunov(simulator, instance, start, true, progress)
        .measure(code, steps, directions)
        .or(
            () ->
                new Lyapunov(simulator, instance, start, false, progress)
                    .measure(code, steps, directions))
        .orElseThrow();
  }

  /** Nothing, if a pause between separations has cost a direction its digits. */
  private Optional<Spectrum> measure(TangentCode code, long steps, int count) {
    survey(steps / 10);
    previous.moveTo(state.time());
    previous.fill(state::get);
    var frame = new Frame(code, run.instance(), state, previous, count, this::unit);
    long first = steps / 5;
    while (run.time() < first) {
      stride(frame, first);
      IntStream.range(0, count).filter(frame::hasCollapsed).forEach(frame::renew);
    }
    frame.separate();
    double[][] rates = new double[count][4];
    for (int quarter = 0; quarter < 4; quarter++) {
      long end = quarter == 3 ? steps : first + (steps - first) / 4 * (quarter + 1);
      while (run.time() < end) {
        if (stride(frame, end) > 1 && frame.cancellation() > TOO_MUCH_CANCELLATION) {
          return Optional.empty();
        }
        for (int k = 0; k < count; k++) {
          rates[k][quarter] += frame.growth(k);
        }
      }
      for (double[] rate : rates) {
        rate[quarter] *= 4.0 / (double) (steps - first);
      }
    }
    return Optional.of(Spectrum.of(rates));
  }

  /** Runs without directions, to find the range of each variable. */
  private void survey(long end) {

    while (run.time() < end) {
      advanceRun();
      state.advance(values);
      for (int i = 0; i < values.length; i++) {
        Wide size = Window.abs(values[i]);
        boolean first = run.time() == 1;
        signs[i] = first || signs[i] == values[i].signum() ? values[i].signum() : 0;
        least[i] = first || Window.exceeds(least[i], size) ? size : least[i];
        most[i] = first || Window.exceeds(size, most[i]) ? size : most[i];
      }
    }
    for (int i = 0; i < values.length; i++) {
      most[i] = most[i].signum() == 0 ? Window.ONE : most[i];
    }
  }

  /**
   * A change counts relative to the value, so that a dip to 1e-400 does not upset the average. But
   * only within the surveyed range: a unit that died out with its species would hide the decline.
   */
  private Wide unit(int variable, Wide present, Wide value) {
    if (signs[variable] == 0) {
      return most[variable];
    }
    if (value.signum() == 0 || present.signum() == 0) {
      return least[variable];
    }
    boolean low = Window.exceeds(least[variable], present);
    return Window.abs(
        low || Window.exceeds(present, most[variable])
            ? value.over(present).times(low ? least[variable] : most[variable])
            : value);
  }

  /** Takes some steps, separates the directions, and returns the number of steps. */
  private int stride(Frame frame, long end) {
    int taken = 0;
    do {
      if (previous.time() < state.time()) {
        previous.advance(values);
      }
      advanceRun();
      frame.advance();
      state.advance(values);
    } while (++taken < pause && run.time() < end && !frame.hasGrown());
    frame.separate();
    // A separation costs as much as the lags are long, so it waits for as long as is harmless.
    if (frame.cancellation() > 1000) {
      pause = Math.max(1, taken / 2);
    } else if (frame.cancellation() < 100) {
      pause = Math.min(longestPause, Math.max(pause, taken + 1 + taken / 4));
    }
    return taken;
  }

  private void advanceRun() {
    run.advance();
    for (int i = 0; i < values.length; i++) {
      values[i] = run.value(i);
    }
    if (run.time() % 64 == 0) {
      progress.accept(run.time());
    }
  }
}

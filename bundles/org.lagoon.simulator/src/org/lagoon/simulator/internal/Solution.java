package org.lagoon.simulator.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Start;

/** A run with all its values kept, for views that go back and forth in it. */
public final class Solution {
  private static final int BETWEEN_REPORTS = 1 << 14;

  private final Instance instance;
  private final Start start;
  private final double[][] values;

  /** Mantissas and exponents, for the variables that have left the range of a double. */
  private final double[] @Nullable [][] tiny;

  private int size;
  private @Nullable Diagnostic stop;
  private Optional<Diagnostic> lostDigits = Optional.empty();

  private Solution(Instance instance, Start start, int steps) {
    this.instance = instance;
    this.start = start;
    this.values = new double[instance.reaches().size()][steps + 1];
    this.tiny = new double[values.length][][];
  }

  /**
   * Runs to the last step, or to a stop.
   *
   * @param progress is told the time now and then, and may throw to cancel
   */
  public static Solution of(
      Simulator simulator, Instance instance, Start start, int steps, IntConsumer progress) {
    var solution = new Solution(instance, start, steps);
    Run run = simulator.start(instance, start);
    long reported = System.nanoTime();
    try {
      for (solution.add(run); run.time() < steps; solution.add(run)) {
        run.advance();
        // A large model needs a look at the clock; a small one should not pay for it.
        if (run.time() % BETWEEN_REPORTS == 0
            || (run.time() % 16 == 0 && System.nanoTime() - reported > 20_000_000)) {
          progress.accept((int) run.time());
          reported = System.nanoTime();
        }
      }
    } catch (ModelException stopped) {
      solution.stop = stopped.diagnostic();
    }
    solution.lostDigits = run.lostDigits();
    return solution;
  }

  private void add(Run run) {
    for (int variable = 0; variable < values.length; variable++) {
      Wide value = run.value(variable);
      values[variable][size] = value.toDouble();
      if (value.underflows()) {
        double[][] parts = tiny[variable];
        if (parts == null) {
          parts = new double[2][values[variable].length];
          tiny[variable] = parts;
        }
        parts[0][size] = value.mantissa();
        parts[1][size] = value.exponent();
      }
    }
    size++;
  }

  /** The history's name. A bare number would read as a time in "x (1)". */
  public String name() {
    return Character.isDigit(start.name().charAt(0)) ? "init " + start.name() : start.name();
  }

  /** The number of times, from 0 on, that have values. */
  public int size() {
    return size;
  }

  public Optional<Diagnostic> stop() {
    return Optional.ofNullable(stop);
  }

  public Optional<Diagnostic> lostDigits() {
    return lostDigits;
  }

  /** A variable at some time. Before 0 that is its history, as far as the equations read it. */
  public Wide at(int variable, int time) {
    if (time < 0) {
      return start
          .pasts()
          .get(variable)
          .at(time)
          .filter(_ -> instance.reaches().get(variable).needs(time))
          .map(formula -> new Evaluator(instance.parameters()).value(formula, time).wide())
          .orElse(Wide.UNDEFINED);
    }
    double[][] parts = tiny[variable];
    return parts != null && parts[0][time] != 0
        ? new Wide(parts[0][time], parts[1][time])
        : Wide.of(values[variable][time]);
  }

  /** A variable's values as doubles, which the caller must not change. */
  public double[] doubles(int variable) {
    return size == values[variable].length
        ? values[variable]
        : Arrays.copyOf(values[variable], size);
  }
}

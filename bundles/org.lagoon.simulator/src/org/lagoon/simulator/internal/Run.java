package org.lagoon.simulator.internal;

import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.expression.Fault;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.runtime.Past;
import org.lagoon.simulator.internal.runtime.Plain;
import org.lagoon.simulator.internal.runtime.StepFunction;

/** One solution of a system, a step at a time. It keeps only the past that the equations read. */
public final class Run {
  private final Instance instance;
  private final Past[] pasts;
  private final StepFunction function;
  private final double[] next;
  private final Real[] nextWide;
  private long time;

  Run(Instance instance, Past[] pasts, StepFunction function, long time) {
    this.instance = instance;
    this.pasts = pasts;
    this.function = function;
    this.next = new double[pasts.length];
    this.nextWide = new Real[pasts.length];
    this.time = time;
  }

  /** The recent past. It changes with the next step. */
  public Window window() {
    return (variable, lag) -> pasts[variable].wideAt(Wide.of((double) (time - lag)));
  }

  public Instance instance() {
    return instance;
  }

  public long time() {
    return time;
  }

  /** A variable at the present time. */
  public Wide value(int variable) {
    return pasts[variable].present();
  }

  /**
   * Takes one step.
   *
   * @throws ModelException if it meets NaN or infinity; the run then stays where it was
   */
  public void advance() {
    function.step((double) time, next);
    for (double value : next) {
      if (Double.isNaN(Plain.safe(value))) {
        advanceWide();
        return;
      }
    }
    for (int variable = 0; variable < next.length; variable++) {
      pasts[variable].add(next[variable]);
    }
    time++;
  }

  private void advanceWide() {
    function.stepWide((double) time, nextWide);
    for (int variable = 0; variable < next.length; variable++) {
      if (!nextWide[variable].isFinite()) {
        nextWide[variable] = valueOrStop(variable);
      }
    }
    for (int variable = 0; variable < next.length; variable++) {
      pasts[variable].add(nextWide[variable].wide());
    }
    time++;
  }

  /** Finds the subexpression at fault. If only rounding was, exact arithmetic has a value. */
  private Real valueOrStop(int variable) {
    DifferenceSystem system = instance.system();
    var equation = system.equations().get(variable);
    var finder =
        new Fault.Finder(instance.parameters(), (other, when) -> pasts[other].wideAt(when));
    Real value;
    try {
      value = finder.value(equation.next(), time);
    } catch (ModelException failed) {
      Diagnostic cause = failed.diagnostic();
      throw new ModelException(
          new Diagnostic(
              cause.code(),
              cause.span(),
              "the run stops at step " + (time + 1) + ": " + cause.message()));
    }
    if (value.isFinite()) {
      return value;
    }
    Fault fault = finder.behind(value, equation.span());
    if (fault.code() == Code.OUTSIDE_DATA) {
      throw new ModelException(
          new Diagnostic(
                  fault.code(),
                  fault.span(),
                  "the run stops at step " + (time + 1) + ": " + fault.describe(system.source()))
              .withHint(Fault.MORE_ROWS));
    }
    throw new ModelException(
        new Diagnostic(
            fault.code(),
            fault.span(),
            "the run stops at step "
                + (time + 1)
                + ": "
                + equation.variable()
                + "("
                + (time + 1)
                + ") is "
                + (fault.infinite() ? "infinite" : "not a number (NaN)")
                + ", because "
                + fault.describe(system.source())
                + " at "
                + system.time()
                + " = "
                + time));
  }
}

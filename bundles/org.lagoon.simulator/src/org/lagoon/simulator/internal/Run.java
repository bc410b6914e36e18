package org.lagoon.simulator.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.expression.EvaluationFault;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.cancellation.RefiningEvaluator;
import org.lagoon.simulator.internal.runtime.Past;
import org.lagoon.simulator.internal.runtime.Plain;
import org.lagoon.simulator.internal.runtime.StepFunction;

/** One solution of a system, a step at a time. It keeps only the past that the equations read. */
public final class Run {
  /** Most falls to 0 are meant. After so many of those, falls are no longer looked into. */
  private static final int TRUE_FALLS = 100;

  private final Instance instance;
  private final Past[] pasts;
  private final StepFunction function;
  private final double[] next;
  private final Real[] nextWide;
  private long time;
  private int trueFalls;
  private @Nullable Diagnostic lostDigits;

  Run(Instance instance, Past[] pasts, StepFunction function, long time) {
    this.instance = instance;
    this.pasts = pasts;
    this.function = function;
    this.next = new double[pasts.length];
    this.nextWide = new Real[pasts.length];
    this.time = time;
  }

  /** The recent past. It changes with the next step. */
  public RecentHistory window() {
    return (variable, lag) -> pasts[variable].wideAt(Wide.of((double) (time - lag)));
  }

  public Instance instance() {
    return instance;
  }

  public long time() {
    return time;
  }

  /** The first step so far whose value no precision could give. */
  public Optional<Diagnostic> lostDigits() {
    return Optional.ofNullable(lostDigits);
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
    for (int variable = 0; variable < next.length; variable++) {
      if (Double.isNaN(Plain.safe(next[variable])) || (next[variable] == 0 && falls(variable))) {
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
      } else if (nextWide[variable].signum() == 0 && falls(variable)) {
        nextWide[variable] = refined(variable).orElse(nextWide[variable]);
        trueFalls += nextWide[variable].signum() == 0 ? 1 : 0;
      }
    }
    for (int variable = 0; variable < next.length; variable++) {
      pasts[variable].add(nextWide[variable].wide());
    }
    time++;
  }

  /** A fall to exactly 0 may be a cancellation that was not foreseen. */
  private boolean falls(int variable) {
    return trueFalls < TRUE_FALLS && pasts[variable].at((double) time) != 0;
  }

  /** The next value with as many digits as its differences need, if it is finite. */
  private Optional<Real> refined(int variable) {
    DifferenceSystem system = instance.system();
    var equation = system.equations().get(variable);
    RefiningEvaluator.Result result;
    try {
      result =
          new RefiningEvaluator(instance.parameters(), (other, when) -> pasts[other].wideAt(when))
              .refined(equation.next(), time);
    } catch (ModelException _) {
      return Optional.empty();
    }
    if (lostDigits == null && result.lost().isPresent()) {
      lostDigits =
          new Diagnostic(
                  Code.LOST_DIGITS,
                  result.lost().get(),
                  equation.variable()
                      + " is not to be trusted from step "
                      + (time + 1)
                      + " on, since the terms of "
                      + system.source().quote(result.lost().get())
                      + " cancel and leave no true digits")
              .withHint("Write this difference in a form whose terms do not cancel.");
    }
    return Optional.of(result.value()).filter(Real::isFinite);
  }

  /** Only rounding may have cost the value, and more careful arithmetic then has one. */
  private Real valueOrStop(int variable) {
    return refined(variable).orElseGet(() -> exactOrStop(variable));
  }

  /** Finds the subexpression at fault. */
  private Real exactOrStop(int variable) {
    DifferenceSystem system = instance.system();
    var equation = system.equations().get(variable);
    var finder =
        new EvaluationFault.Finder(
            instance.parameters(), (other, when) -> pasts[other].wideAt(when));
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
    EvaluationFault fault = finder.behind(value, equation.span());
    if (fault.code() == Code.OUTSIDE_DATA) {
      throw new ModelException(
          new Diagnostic(
                  fault.code(),
                  fault.span(),
                  "the run stops at step " + (time + 1) + ": " + fault.describe(system.source()))
              .withHint(EvaluationFault.MORE_ROWS));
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

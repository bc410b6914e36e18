package org.lagoon.simulator.internal.dynamics;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.Run;

/** One tangent that travels with a run. No part of it underflows or overflows. */
public final class TangentVector {
  private final Run run;
  private final StateVector state;
  private final TangentStep step;
  private final Wide[] values;

  /** It is 0 until it is {@linkplain #point pointed}. */
  public TangentVector(TangentCode code, Run run) {
    this.run = run;
    this.state = new StateVector(run.instance().reaches());
    this.step = new TangentStep(code, run.instance(), state);
    this.values = new Wide[state.pasts().length];
    state.moveTo(run.time());
    state.fill(c -> run.window().at(state.variable(c), state.lag(c)));
  }

  /** A part of a tangent in no special direction. */
  public static double generic(int variable, int lag) {
    return 1 / (1 + 0.37 * variable + 0.61 * lag);
  }

  /** The size of its largest part for one variable. */
  public Wide part(int variable) {
    Wide largest = StateVector.ZERO;
    for (int lag = 0; lag <= run.instance().reaches().get(variable).longestLag(); lag++) {
      Wide part = step.direction().pasts()[variable].back(lag);
      largest = StateVector.exceeds(part, largest) ? part : largest;
    }
    return StateVector.abs(largest);
  }

  /** Takes its parts by variable and lag. */
  public void point(ToDoubleBiFunction<Integer, Integer> parts) {
    step.direction().fill(c -> Wide.of(parts.applyAsDouble(state.variable(c), state.lag(c))));
  }

  /** Gives each variable whose part is 0 one in no special direction. */
  public void reviveVanishedParts() {
    for (int variable = 0; variable < values.length; variable++) {
      if (part(variable).signum() == 0) {
        for (int lag = 0; lag <= run.instance().reaches().get(variable).longestLag(); lag++) {
          step.direction().pasts()[variable].replace(lag, Wide.of(generic(variable, lag)));
        }
      }
    }
  }

  /**
   * Takes one step, with the run.
   *
   * @throws ModelException if the run stops, or meets a point without a derivative
   */
  public void advance() {
    run.advance();
    if (!step.evaluate()) {
      throw new ModelException(step.fault());
    }
    step.direction().advance(step.changes());
    Arrays.setAll(values, run::value);
    state.advance(values);
  }

  /** Scales it to size 1, and returns the logarithm of the size that it had. */
  public double normalise() {
    StateVector direction = step.direction();
    Wide largest = StateVector.ZERO;
    for (int c = 0; c < direction.size(); c++) {
      largest = StateVector.exceeds(direction.get(c), largest) ? direction.get(c) : largest;
    }
    if (largest.signum() == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    Wide size = StateVector.abs(largest);
    direction.fill(c -> direction.get(c).over(size));
    return size.log().toDouble();
  }
}

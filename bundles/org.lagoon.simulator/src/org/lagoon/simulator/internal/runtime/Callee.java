package org.lagoon.simulator.internal.runtime;

import java.util.List;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.response.JavaResponse;

/**
 * A Java response as generated code calls it. A failure gives no value, since the call may be in a
 * branch that is not taken. If the step does need the value, the run finds the cause afterwards.
 */
public final class Callee {
  private final JavaResponse response;

  public Callee(JavaResponse response) {
    this.response = response;
  }

  public double at(double... arguments) {
    for (double argument : arguments) {
      if (Double.isNaN(Plain.safe(argument))) {
        return Double.NaN;
      }
    }
    try {
      return Plain.safe(response.value(arguments));
    } catch (PluginFailure _) {
      return Double.NaN;
    }
  }

  public Real wideAt(Real... arguments) {
    try {
      return response.value(List.of(arguments));
    } catch (PluginFailure _) {
      return Wide.UNDEFINED;
    }
  }
}

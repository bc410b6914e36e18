package org.lagoon.simulator.internal;

import java.util.List;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.generator.JavaSource;
import org.lagoon.simulator.internal.runtime.Past;
import org.lagoon.simulator.internal.runtime.StepFunction;

/** A system's generated step, for any values of its parameters. */
public final class Compiled {
  private final Class<? extends StepFunction> code;
  private final JavaSource source;

  Compiled(Class<? extends StepFunction> code, JavaSource source) {
    this.code = code;
    this.source = source;
  }

  /** A run that goes on from a window at some time. */
  public Run resume(Instance instance, long time, Window window) {
    var pasts = new Past[instance.reaches().size()];
    for (int variable = 0; variable < pasts.length; variable++) {
      int longest = instance.reaches().get(variable).longestLag();
      pasts[variable] = new Past(longest);
      for (int lag = longest; lag >= 0; lag--) {
        pasts[variable].add(window.at(variable, lag));
      }
      pasts[variable].moveTo(time);
    }
    return new Run(instance, pasts, function(instance.parameters(), pasts), time);
  }

  public StepFunction function(List<Real> parameters, Past[] pasts) {
    return source.start(code, parameters, pasts);
  }
}

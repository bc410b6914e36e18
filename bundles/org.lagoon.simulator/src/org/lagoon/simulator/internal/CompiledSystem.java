package org.lagoon.simulator.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.cancellation.Rearrangement;
import org.lagoon.simulator.internal.generator.JavaSource;
import org.lagoon.simulator.internal.runtime.Past;
import org.lagoon.simulator.internal.runtime.StepFunction;

/** A system's generated step, for any values of its parameters. */
public final class CompiledSystem {
  private record Variant(JavaSource source, Class<? extends StepFunction> code, boolean guarded) {}

  /** Each thread of a sweep asks for its own point several times. */
  private static final int KEPT = 16;

  private final Simulator simulator;
  private final DifferenceSystem system;
  private final UnaryOperator<DifferenceSystem> extension;

  /** The step where no difference cancels. Which ones do depends on the parameters. */
  private @Nullable Variant asWritten;

  private final LinkedHashMap<List<Real>, Variant> recent = new LinkedHashMap<>();

  /**
   * @param extension adds the equations that are stepped beside the system's own
   */
  public CompiledSystem(
      Simulator simulator, DifferenceSystem system, UnaryOperator<DifferenceSystem> extension) {
    this.simulator = simulator;
    this.system = system;
    this.extension = extension;
  }

  /** A run that goes on from a window at some time. */
  public Run resume(Instance instance, long time, RecentHistory window) {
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
    Variant variant = variant(parameters);
    return variant.source.start(variant.code, parameters, pasts);
  }

  /** Whether the step may lack a value only because a difference has lost its digits. */
  public boolean hasGuards(List<Real> parameters) {
    return variant(parameters).guarded;
  }

  /** The search for differences holds no lock, so that threads do not wait for one another. */
  private Variant variant(List<Real> parameters) {
    Variant variant;
    synchronized (recent) {
      variant = recent.get(parameters);
    }
    if (variant == null) {
      Rearrangement forms = Rearrangement.of(system, parameters);
      variant = forms.places().isEmpty() ? asWritten(forms) : compiled(forms);
      synchronized (recent) {
        recent.put(List.copyOf(parameters), variant);
        if (recent.size() > KEPT) {
          recent.pollFirstEntry();
        }
      }
    }
    return variant;
  }

  private synchronized Variant asWritten(Rearrangement forms) {
    asWritten = asWritten == null ? compiled(forms) : asWritten;
    return asWritten;
  }

  private Variant compiled(Rearrangement forms) {
    JavaSource source = JavaSource.of(forms.extended(extension));
    return new Variant(source, simulator.code(source), !forms.places().isEmpty());
  }
}

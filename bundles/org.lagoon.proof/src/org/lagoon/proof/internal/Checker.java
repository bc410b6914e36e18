package org.lagoon.proof.internal;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.verdict.Claim;
import org.lagoon.proof.internal.verdict.LongRun;

/** Finds out what is proved about a model's long run. One checker serves any number of threads. */
public final class Checker {
  public Checker(List<InstalledTheorem> theorems) {}

  /**
   * Returns within a second of the budget, or soon after cancelling, with what is proved by then.
   */
  public LongRun check(Instance instance, Duration budget, BooleanSupplier cancelled) {
    List<String> variables = instance.system().variables();
    Claim open = Claim.undecided("no theorem applies");
    return new LongRun(
        instance.system().name(),
        variables,
        open,
        Collections.nCopies(variables.size(), Optional.empty()),
        open,
        OptionalDouble.empty(),
        open,
        Optional.empty(),
        Collections.nCopies(variables.size(), open),
        List.of(),
        List.of());
  }
}

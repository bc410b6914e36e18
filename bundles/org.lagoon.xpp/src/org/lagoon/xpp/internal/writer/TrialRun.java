package org.lagoon.xpp.internal.writer;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.InitialHistory;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Simulator;

/**
 * The start of Lagoon's own run, which shows how far XPPAUT can follow it.
 *
 * @param low the least value of the first variable, and {@code high} its greatest
 */
record TrialRun(double low, double high, Optional<Diagnostic> warning) {
  private static final long MOST_STEPS = 10_000;

  static TrialRun of(Simulator simulator, Instance instance, InitialHistory start, long steps) {
    var first = new DoubleSummaryStatistics();
    first.accept(0);
    Optional<Diagnostic> warning = Optional.empty();
    try {
      Run run = simulator.start(instance, start);
      first.accept(run.value(0).toDouble());
      while (run.time() < Math.min(steps, MOST_STEPS)) {
        run.advance();
        first.accept(run.value(0).toDouble());
        warning = warning.or(() -> underflow(run));
      }
    } catch (ModelException stop) {
      warning =
          warning.or(
              () ->
                  Optional.of(
                      new Diagnostic(
                              Code.OTHER_NUMBERS,
                              stop.diagnostic().span(),
                              "in Lagoon, " + stop.diagnostic().message())
                          .withHint("Do not trust any rows that XPPAUT gives after that.")));
    }
    return new TrialRun(first.getMin(), first.getMax(), warning);
  }

  private static Optional<Diagnostic> underflow(Run run) {
    List<DifferenceSystem.Equation> equations = run.instance().system().equations();
    for (int variable = 0; variable < equations.size(); variable++) {
      if (run.value(variable).underflows()) {
        DifferenceSystem.Equation equation = equations.get(variable);
        return Optional.of(
            new Diagnostic(
                    Code.OTHER_NUMBERS,
                    equation.span(),
                    equation.variable()
                        + " falls to "
                        + Numerals.rounded(run.value(variable), 2)
                        + " at step "
                        + run.time()
                        + ", which is too small for XPPAUT")
                .withHint("If it recovers later in Lagoon, it will not in XPPAUT."));
      }
    }
    return Optional.empty();
  }
}

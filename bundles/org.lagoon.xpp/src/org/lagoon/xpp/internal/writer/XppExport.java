package org.lagoon.xpp.internal.writer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Start;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.xpp.internal.rounding.Rounding;

/**
 * A model as one XPPAUT file that gives the same numbers.
 *
 * @param text absent if the model is refused
 * @param diagnostics with their places in the model
 */
public record XppExport(Optional<String> text, List<Diagnostic> diagnostics) {
  /** XPPAUT keeps every row in memory, and counts them in an int. */
  public static final long MOST_STEPS = 100_000_000;

  /** Jumps are looked at for so many steps at least, since the total is soon raised in XPPAUT. */
  private static final long FORESIGHT = 1000;

  public static XppExport of(Simulator simulator, Instance instance, Start start, long steps) {
    var findings = new Findings();
    var survey = new Survey(instance);
    Optional<String> text = Optional.empty();
    try {
      Set<Expr> tolerant = Survey.identities();
      for (Rounding.Slip slip :
          Rounding.slips(instance, start, Math.max(steps, FORESIGHT), survey::isDerived)) {
        if (slip.curable()) {
          tolerant.add(slip.jump());
        } else if (slip.time() < steps) {
          findings.add(
              new Diagnostic(
                  Code.OTHER_NUMBERS,
                  slip.jump().span(),
                  "at step " + slip.time() + ", rounding gives this another value in XPPAUT"));
        }
      }
      OdeWriter writer = fitted(instance, start, survey, tolerant);
      TrialRun trial = TrialRun.of(simulator, instance, start, steps);
      trial.warning().ifPresent(findings::add);
      text = Optional.of(writer.text(steps, trial));
    } catch (ModelException refusal) {
      findings.add(refusal.diagnostic());
    } catch (Capacity.Exceeded need) {
      findings.add(
          new Diagnostic(
              Code.TOO_LARGE_FOR_XPPAUT,
              instance.system().equations().getFirst().span(),
              "the model cannot be exported: it needs " + need.getMessage()));
    }
    return new XppExport(text, findings.list());
  }

  /** Sums read better as sums, but written out they need no functions, of which XPPAUT has few. */
  private static OdeWriter fitted(
      Instance instance, Start start, Survey survey, Set<Expr> tolerant) {
    try {
      return new OdeWriter(instance, start, survey, tolerant, false);
    } catch (Capacity.Exceeded _) {
      return new OdeWriter(instance, start, survey, tolerant, true);
    }
  }
}

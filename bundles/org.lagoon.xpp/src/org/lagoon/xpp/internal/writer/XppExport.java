package org.lagoon.xpp.internal.writer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.system.InitialHistory;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.xpp.internal.rounding.RoundingAnalysis;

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

  public static XppExport of(
      Simulator simulator, Instance instance, InitialHistory start, long steps) {
    var findings = new DiagnosticCollector();
    var usage = new FormulaUsage(instance);
    Optional<String> text = Optional.empty();
    try {
      Set<Expr> tolerant = FormulaUsage.identities();
      for (RoundingAnalysis.Discrepancy discrepancy :
          RoundingAnalysis.discrepancies(
              instance, start, Math.max(steps, FORESIGHT), usage::isDerived)) {
        if (discrepancy.curable()) {
          tolerant.add(discrepancy.jump());
        } else if (discrepancy.time() < steps) {
          findings.add(
              new Diagnostic(
                  Code.OTHER_NUMBERS,
                  discrepancy.jump().span(),
                  "at step "
                      + discrepancy.time()
                      + ", rounding gives this another value in XPPAUT"));
        }
      }
      OdeWriter writer = fitted(instance, start, usage, tolerant);
      TrialRun trial = TrialRun.of(simulator, instance, start, steps);
      trial.warning().ifPresent(findings::add);
      text = Optional.of(writer.text(steps, trial));
    } catch (ModelException refusal) {
      findings.add(refusal.diagnostic());
    } catch (XppLimits.Exceeded need) {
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
      Instance instance, InitialHistory start, FormulaUsage usage, Set<Expr> tolerant) {
    try {
      return new OdeWriter(instance, start, usage, tolerant, false);
    } catch (XppLimits.Exceeded _) {
      return new OdeWriter(instance, start, usage, tolerant, true);
    }
  }
}

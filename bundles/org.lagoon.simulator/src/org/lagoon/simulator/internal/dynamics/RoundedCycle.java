package org.lagoon.simulator.internal.dynamics;

import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.DifferenceSystem;

/**
 * A repelling equilibrium or cycle that rounding has put a variable on.
 *
 * @param since the first time at which the variable has the value, which comes back in each period
 */
public record RoundedCycle(int variable, long since, int period, double value) {
  public Diagnostic warning(DifferenceSystem system) {
    DifferenceSystem.Equation equation = system.equations().get(variable);
    return new Diagnostic(
        Code.ROUNDED_ONTO_CYCLE,
        equation.span(),
        "rounding has put "
            + equation.variable()
            + (period == 1
                ? " on the repelling value "
                : " on a repelling cycle of period " + period + " through ")
            + Numerals.rounded(value, 6)
            + " by step "
            + Numerals.grouped(since)
            + ", and the true solution would not stay there");
  }
}

package org.lagoon.proof.internal.logspace;

import java.util.List;
import java.util.function.BiFunction;
import org.lagoon.core.Interval;

/** A linear equation in logarithms, with enclosed coefficients, and the majorants that it has. */
public final class Linearisation {
  private final LogSystem logSystem;
  private final TimePhases phases;
  private final int[] variables;
  private final BiFunction<Integer, Integer, List<IntervalMatrix.Slope>> slopes;

  /** The slopes are by phase and variable. */
  public Linearisation(
      TrappingRegion region,
      int[] variables,
      BiFunction<Integer, Integer, List<IntervalMatrix.Slope>> slopes) {
    this.logSystem = region.logSystem();
    this.phases = region.phases();
    this.variables = variables.clone();
    this.slopes = slopes;
  }

  public Majorant byMagnitudes() {
    var majorant = new Majorant(phases, logSystem.size(), logSystem.budget());
    for (int phase = 0; phase < phases.count(); phase++) {
      for (int variable : variables) {
        for (IntervalMatrix.Slope slope : slopes.apply(phase, variable)) {
          PhaseFormula.Read read = slope.read();
          majorant.link(
              phase,
              variable,
              new Majorant.Link(
                  read.variable(), read.nearest(), read.furthest(), slope.value().abs().high()));
        }
      }
    }
    return majorant;
  }

  /**
   * Writes a variable's own past as its present less the increments since, so that delayed crowding
   * offsets the present value. The increments are further variables of the majorant.
   */
  public Majorant byIncrements() {
    var majorant = new Majorant(phases, 2 * logSystem.size(), logSystem.budget());
    for (int phase = 0; phase < phases.count(); phase++) {
      for (int variable : variables) {
        int increment = logSystem.size() + variable;
        Interval own = Interval.ZERO;
        Interval present = Interval.of(-1);
        var reaching = new double[logSystem.lag(variable) + 1];
        for (IntervalMatrix.Slope slope : slopes.apply(phase, variable)) {
          PhaseFormula.Read read = slope.read();
          var link =
              new Majorant.Link(
                  read.variable(), read.nearest(), read.furthest(), slope.value().abs().high());
          if (read.variable() == variable) {
            own = own.plus(slope.value());
            reaching[read.furthest()] = PathSums.plus(reaching[read.furthest()], link.factor());
          } else {
            majorant.link(phase, variable, link);
          }
          if (read.variable() == variable && read.furthest() == 0) {
            present = present.plus(slope.value());
          } else {
            majorant.link(phase, increment, link);
          }
        }
        majorant.link(phase, variable, new Majorant.Link(variable, 0, 0, own.abs().high()));
        majorant.link(phase, increment, new Majorant.Link(variable, 0, 0, present.abs().high()));
        double further = 0;
        for (int lag = logSystem.lag(variable); lag > 0; lag--) {
          further = PathSums.plus(further, reaching[lag]);
          majorant.link(phase, variable, new Majorant.Link(increment, lag - 1, lag - 1, further));
        }
      }
    }
    return majorant;
  }
}

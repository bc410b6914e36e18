package org.lagoon.proof;

import java.util.List;
import java.util.OptionalLong;

/**
 * The user's equations, with the parameters' values put in. Variables are counted from 0. Lagoon
 * implements this, and may add methods.
 */
public interface Model {
  List<String> variables();

  /** The f of x(n+1) = x(n)*exp(f), however the equation is written. */
  Formula growth(int variable);

  /** As {@link #growth}, with every {@code sum} over the state left out. */
  Formula growthWithoutSums(int variable);

  /** What a variable's equation divides by, at the scale at which the user wrote it. */
  List<Formula> divisors(int variable);

  /** A term of a variable's growth, in the user's own text where that can be found. */
  String quote(int variable, Formula.Term term);

  /** A variable so many steps ago. */
  Formula read(int variable, int lag);

  /** Exactly this number. */
  Formula number(double value);

  /** A common period of formulas in time, if one is proved. It is 1 for constants. */
  OptionalLong period(List<Formula> sequences);

  /** Whether formulas in time are proved to be almost periodic, as periodic ones are. */
  boolean areAlmostPeriodic(List<Formula> sequences);
}

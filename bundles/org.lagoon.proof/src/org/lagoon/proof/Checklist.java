package org.lagoon.proof;

import java.util.List;
import java.util.function.Consumer;
import org.lagoon.core.Interval;

/**
 * What a theorem finds in one model. Symbols, formulas and statements are in the paper's notation:
 * Unicode, where {@code _} and {@code ^} lower or raise the next character or a group in braces.
 * Lagoon implements this, and may add methods.
 */
public interface Checklist {
  /** A sentence on how the model was read, such as which variable is the prey. */
  void remark(String sentence);

  /**
   * Lists a coefficient that must lie between two positive constants.
   *
   * <p>If that can be neither shown nor refuted, the bounds are returned, and the theorem cannot
   * hold.
   *
   * @throws NotApplicable if it does not
   */
  Formula.Bounds positive(String symbol, Formula coefficient);

  /** As {@link #positive}, for a coefficient that may also be 0. */
  Formula.Bounds nonnegative(String symbol, Formula coefficient);

  /**
   * Lists a number of the paper, and returns it. The name, used once, is its key in {@code check
   * --json}.
   */
  Interval figure(String name, String formula, Interval value);

  /** Lists a hypothesis that says "margin > 0", and returns whether it holds. */
  boolean hypothesis(String label, String statement, Interval margin);

  /**
   * Tries each way of reading the model, and keeps the one that does best: the first of those that
   * hold, else are undecided, else fail. Each reading fills in the checklist that it is given.
   *
   * @throws NotApplicable if all of them do
   */
  void best(List<Consumer<Checklist>> readings);

  /** The theorem's conclusion in a sentence. The methods below say the same to Lagoon. */
  void concludes(String sentence);

  /** Every variable ends up between two positive constants. */
  void permanent();

  /** The variable's lower limit is at least the one number, and its upper at most the other. */
  void endsBetween(int variable, Interval least, Interval greatest);

  /** The difference of any two positive solutions tends to 0. */
  void attractive();

  /** A positive solution of this period attracts all others. */
  void attractedToPeriod(long period);

  /**
   * A positive almost periodic solution attracts all others. Its infimum may be 0, so this proves
   * recurrence only together with permanence, or with positive lower limits.
   */
  void attractedToAlmostPeriodic();

  /** The variable tends to 0. */
  void extinct(int variable);
}

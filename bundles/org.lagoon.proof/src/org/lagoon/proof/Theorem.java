package org.lagoon.proof;

/**
 * A published result, contributed to {@code org.lagoon.proof.theorems}. It must have a public
 * constructor without arguments, and keep no state between calls.
 */
public interface Theorem {
  /**
   * Fills in the coefficients, figures, hypotheses and conclusions for one model. The conclusions
   * count only if every hypothesis holds.
   *
   * @throws NotApplicable if the model is not of the theorem's form
   */
  void check(Model model, Checklist list);
}

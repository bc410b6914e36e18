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
   * <p>Build each growth rate again from the coefficients, and see that the model's less that one
   * {@link Formula#isZero is 0}. Lagoon notes this. Without it the verdict has a caveat, and there
   * is none if the theorem took some terms of an equation and passed over another.
   *
   * @throws NotApplicable if the model is not of the theorem's form
   */
  void check(Model model, Checklist list);
}

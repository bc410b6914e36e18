package org.lagoon.proof.internal.verdict;

import java.util.List;
import java.util.Optional;
import org.lagoon.core.Interval;

/**
 * One theorem held against one model. Fields named symbol, formula and statement are in the paper's
 * notation: Unicode, where {@code _} and {@code ^} lower or raise the next character or a group in
 * braces. All other text is plain, and may hold the user's names.
 *
 * @param reason why it is not applicable, or which hypothesis fails or is undecided; if it holds,
 *     the {@link #caveat}
 * @param flaw why it cannot be relied on, even if its hypotheses hold
 * @param remarks sentences on how the model was read, such as which variable is the prey
 * @param conclusion a sentence on what the theorem claims when its hypotheses hold; empty if it is
 *     not applicable
 */
public record TheoremCheck(
    String id,
    String title,
    String citation,
    HypothesisStatus status,
    Optional<String> reason,
    Optional<String> flaw,
    List<String> remarks,
    List<Coefficient> coefficients,
    List<Quantity> figures,
    List<Hypothesis> hypotheses,
    String conclusion) {

  /** A coefficient of the paper, what it is in this model, and its bounds over all times. */
  public record Coefficient(String symbol, String value, Interval infimum, Interval supremum) {}

  /**
   * A number of the paper. The name is for programs; the formula reads "M_1 = exp(a^u − 1)/b^l".
   */
  public record Quantity(String name, String formula, Interval value) {}

  /** An inequality holds when all of its margin, the larger side less the smaller, is positive. */
  public record Hypothesis(
      String label, String statement, HypothesisStatus status, Optional<Interval> margin) {}

  /** What of a theorem that holds is taken on its word. */
  public Optional<String> caveat() {
    return reason.filter(_ -> status == HypothesisStatus.HOLDS);
  }

  public boolean sound() {
    return flaw.isEmpty();
  }
}

package org.lagoon.proof.internal.theorem;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lagoon.proof.Formula;
import org.lagoon.proof.internal.algebra.Monomial;

/**
 * Which terms of the model one reading of a theorem has accounted for. It is kept from the
 * theorem's ordinary calls, so it also guards theorems that know nothing of it.
 */
final class TermAudit {
  /** The equations whose growth rate, less what the theorem built, was found to read no state. */
  private final BitSet rebuilt = new BitSet();

  /** The equations of which the theorem lists a coefficient as its own. */
  private final BitSet listed = new BitSet();

  /** The factors whose coefficients were enclosed, or found equal to something. */
  private final Map<Provenance.Source, Set<Monomial>> used = new HashMap<>();

  /** For a formula without state that the theorem has enclosed, or has found to be 0. */
  void use(Provenance formula) {
    if (formula.once()) {
      formula.equations().forEach(rebuilt::set);
    }
    formula.terms().forEach(term -> factors(term.source()).add(term.factor()));
  }

  void list(Provenance coefficient) {
    coefficient.terms().forEach(term -> listed.set(term.source().variable()));
  }

  void add(TermAudit other) {
    rebuilt.or(other.rebuilt);
    listed.or(other.listed);
    other.used.forEach((source, factors) -> factors(source).addAll(factors));
  }

  private Set<Monomial> factors(Provenance.Source source) {
    return used.computeIfAbsent(source, _ -> new HashSet<>());
  }

  boolean isRebuilt(int variable) {
    return rebuilt.get(variable);
  }

  /**
   * A term that the theorem passed over, in an equation of which it took others.
   *
   * @param concluded whether it concludes something of the variable. If not, it may have looked at
   *     the equation only to find that it has no use for it.
   */
  Optional<Formula.Term> dropped(NormalModel model, int variable, boolean concluded) {
    if (isRebuilt(variable) || !(concluded || listed.get(variable))) {
      return Optional.empty();
    }
    var sources = used.keySet().stream().filter(one -> one.variable() == variable).toList();
    if (sources.isEmpty() || sources.stream().anyMatch(one -> isUsedWhole(model, one))) {
      return Optional.empty();
    }
    Set<Monomial> taken =
        sources.stream().flatMap(one -> factors(one).stream()).collect(Collectors.toSet());
    return model.growth(variable).terms().stream()
        .filter(term -> !taken.contains(NormalFormula.poly(term.factor()).first()))
        .findFirst();
  }

  private boolean isUsedWhole(NormalModel model, Provenance.Source source) {
    return source.whole()
        && factors(source).containsAll(new NormalFormula(model, source.poly()).factors());
  }
}

package org.lagoon.proof.internal.theorem;

import java.util.HashSet;
import java.util.Set;
import org.lagoon.proof.internal.algebra.Monomial;
import org.lagoon.proof.internal.algebra.Poly;

/**
 * What a theorem made a formula from.
 *
 * @param equations the variables whose growth rates went into it whole, or without their sums
 * @param once whether just one growth rate did, whole and one time
 * @param terms those whose coefficients went into it
 */
record Provenance(Set<Integer> equations, boolean once, Set<Term> terms) {
  static final Provenance NONE = new Provenance(Set.of(), false, Set.of());

  /**
   * A formula made from one variable's growth rate.
   *
   * @param whole whether it holds all of that, so that its terms stand for the equation's
   */
  record Source(int variable, Poly poly, boolean whole) {}

  record Term(Source source, Monomial factor) {}

  static Provenance ofGrowth(int variable, boolean whole) {
    return new Provenance(Set.of(variable), whole, Set.of());
  }

  Provenance and(Provenance other) {
    return new Provenance(
        union(equations, other.equations),
        equations.isEmpty() ? other.once : once && other.equations.isEmpty(),
        union(terms, other.terms));
  }

  /** Of a factor's coefficient in the formula that has this provenance. */
  Provenance ofCoefficient(Poly formula, Monomial factor) {
    return new Provenance(
        Set.of(),
        false,
        equations.size() == 1
            ? Set.of(new Term(new Source(equations.iterator().next(), formula, once), factor))
            : equations.isEmpty() ? terms : Set.of());
  }

  private static <T> Set<T> union(Set<T> some, Set<T> others) {
    if (some.isEmpty() || others.isEmpty()) {
      return some.isEmpty() ? others : some;
    }
    var all = new HashSet<>(some);
    all.addAll(others);
    return all;
  }
}

package org.lagoon.proof.internal.algebra;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.lagoon.core.internal.number.Rational;

/** Brings a formula over one denominator, multiplies it out, and cancels what divides exactly. */
public final class Fractions {
  /** The factors below the line have no brackets inside, and no common factor in their terms. */
  private record Fraction(Poly above, Map<Poly, Integer> below) {}

  private static final int HIGHEST_POWER = 12;

  private final Algebra algebra;
  private final Map<Atom, Fraction> groups = new HashMap<>();

  public Fractions(Algebra algebra) {
    this.algebra = algebra;
  }

  public Poly simplified(Poly poly) {
    Fraction fraction = fraction(poly);
    Poly result = fraction.above;
    for (var factor : fraction.below.entrySet()) {
      result = result.times(algebra.pow(factor.getKey(), Rational.of(-factor.getValue())));
    }
    return result;
  }

  /** Whether a factor is a bracket that can be multiplied out, or brought below the line. */
  public static boolean opens(Atom atom, Rational exponent) {
    return atom.kind() == AtomKind.GROUP
        && exponent.isWhole()
        && Math.abs(exponent.wide().toDouble()) <= HIGHEST_POWER;
  }

  private Fraction fraction(Poly poly) {
    var byBrackets = new LinkedHashMap<Monomial, Poly.Sum>();
    poly.terms()
        .forEach(
            (monomial, number) -> {
              Monomial brackets = monomial.only(atom -> opens(atom, monomial.exponent(atom)));
              byBrackets
                  .computeIfAbsent(brackets, _ -> new Poly.Sum())
                  .add(monomial.over(brackets), number);
            });
    var sum = new Fraction(Poly.ZERO, Map.of());
    for (var part : byBrackets.entrySet()) {
      var product = new Fraction(part.getValue().poly(), Map.of());
      for (var power : part.getKey().powers().entrySet()) {
        int count = power.getValue().numerator().intValue();
        Fraction factor = count > 0 ? group(power.getKey()) : inverse(group(power.getKey()));
        for (int i = 0; i < Math.abs(count); i++) {
          product = cancelled(times(product, factor));
        }
      }
      sum = cancelled(plus(sum, product));
    }
    return sum;
  }

  private Fraction group(Atom atom) {
    Fraction fraction = groups.get(atom);
    if (fraction == null) {
      fraction = fraction(atom.argument());
      groups.put(atom, fraction);
    }
    return fraction;
  }

  private Fraction times(Fraction a, Fraction b) {
    var below = new LinkedHashMap<>(a.below);
    b.below.forEach((factor, count) -> below.merge(factor, count, Integer::sum));
    return new Fraction(product(a.above, b.above), below);
  }

  private Fraction plus(Fraction a, Fraction b) {
    var below = new LinkedHashMap<>(a.below);
    b.below.forEach((factor, count) -> below.merge(factor, count, Math::max));
    return new Fraction(widened(a, below).plus(widened(b, below)), below);
  }

  /** The numerator over a larger denominator. */
  private Poly widened(Fraction fraction, Map<Poly, Integer> below) {
    Poly above = fraction.above;
    for (var factor : below.entrySet()) {
      for (int i = fraction.below.getOrDefault(factor.getKey(), 0); i < factor.getValue(); i++) {
        above = product(above, factor.getKey());
      }
    }
    return above;
  }

  private Fraction inverse(Fraction fraction) {
    if (fraction.above.isZero()) {
      throw new ProofAbandoned("a formula divides by zero");
    }
    Monomial content = least(fraction.above);
    Poly rest = fraction.above.over(content);
    Rational scale = Rational.ONE.over(rest.number(Collections.max(rest.terms().keySet())));
    Poly above = widened(new Fraction(Poly.of(scale).over(content), Map.of()), fraction.below);
    Poly factor = rest.times(scale);
    return new Fraction(above, factor.equals(Poly.ONE) ? Map.of() : Map.of(factor, 1));
  }

  private Fraction cancelled(Fraction fraction) {
    Poly above = fraction.above;
    var below = new LinkedHashMap<Poly, Integer>();
    for (var factor : fraction.below.entrySet()) {
      for (int left = factor.getValue(); left > 0; left--) {
        Optional<Poly> quotient = quotient(above, factor.getKey());
        if (quotient.isEmpty()) {
          below.put(factor.getKey(), left);
          break;
        }
        above = quotient.get();
      }
    }
    return new Fraction(above, below);
  }

  /** Long division, if it leaves nothing. */
  private Optional<Poly> quotient(Poly dividend, Poly divisor) {
    Monomial floor = least(dividend);
    Monomial lead = Collections.max(divisor.terms().keySet());
    var quotient = new Poly.Sum();
    Poly rest = dividend;
    for (int step = 0; !rest.isZero(); step++) {
      Monomial top = Collections.max(rest.terms().keySet());
      Monomial next = top.over(lead);
      if (step > 4 * dividend.size() || !next.least(floor).equals(floor)) {
        return Optional.empty();
      }
      Poly term = Poly.of(next, rest.number(top).over(divisor.number(lead)));
      quotient.add(term);
      algebra.budget().spend(rest.size());
      rest = rest.minus(term.times(divisor));
    }
    return Optional.of(quotient.poly());
  }

  private static Monomial least(Poly poly) {
    return poly.terms().keySet().stream().reduce(Monomial::least).orElse(Monomial.ONE);
  }

  private Poly product(Poly a, Poly b) {
    algebra.budget().spend((long) a.size() * b.size());
    return a.times(b);
  }
}

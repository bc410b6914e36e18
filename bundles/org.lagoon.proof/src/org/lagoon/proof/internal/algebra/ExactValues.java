package org.lagoon.proof.internal.algebra;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Rational;

/**
 * Finds the constants that are fractions without looking it, such as log(1000)/log(10). No
 * enclosure can tell on which side of a jump they lie. The enclosure proposes, and algebra checks.
 */
public final class ExactValues {
  private static final int CONVERGENTS = 12;
  private static final int MOST_BITS = 20;
  private static final double LARGEST = 1e9;

  private final Algebra algebra;
  private final Fractions fractions;
  private final Substitution byPrimes;

  public ExactValues(Algebra algebra) {
    this.algebra = algebra;
    this.fractions = new Fractions(algebra);
    var powers = new Powers(algebra);
    this.byPrimes =
        new Substitution(algebra) {
          @Override
          protected Poly with(Atom atom, List<Poly> arguments) {
            return atom.kind() == AtomKind.LOG
                ? powers.logByPrimes(arguments.getFirst())
                : super.with(atom, arguments);
          }
        };
  }

  /** The same formula in time, with each such coefficient as a fraction, or a fraction of pi. */
  public Poly simplified(Poly poly) {
    if (poly.hasState() || poly.atoms().stream().noneMatch(ExactValues::mayCancel)) {
      return poly;
    }
    var coefficients = new LinkedHashMap<Monomial, Poly.Sum>();
    poly.terms()
        .forEach(
            (monomial, number) ->
                coefficients
                    .computeIfAbsent(monomial.only(atom -> !atom.isConstant()), _ -> new Poly.Sum())
                    .add(monomial.only(Atom::isConstant), number));
    var sum = new Poly.Sum();
    coefficients.forEach((factor, constant) -> sum.add(exact(constant.poly()).times(factor)));
    return sum.poly();
  }

  private static boolean mayCancel(Atom atom) {
    return atom.isConstant()
        && (atom.kind() == AtomKind.LOG || (atom.kind() == AtomKind.GROUP && !atom.isRadicand()));
  }

  private Poly exact(Poly constant) {
    return constant.atoms().stream().noneMatch(ExactValues::mayCancel)
        ? constant
        : multiple(constant, Monomial.ONE)
            .or(() -> multiple(constant, Monomial.of(algebra.pi())))
            .orElse(constant);
  }

  private Optional<Poly> multiple(Poly constant, Monomial unit) {
    return simplestIn(constant.range().over(Poly.of(unit).range()))
        .map(fraction -> Poly.of(unit, fraction))
        .filter(guess -> fractions.simplified(byPrimes.poly(constant.minus(guess))).isZero());
  }

  private static Optional<Rational> simplestIn(Interval values) {
    if (values.abs().high() > LARGEST) {
      return Optional.empty();
    }
    double middle = (values.low() + values.high()) / 2;
    return values.contains(Math.rint(middle))
        ? Optional.of(Rational.of(Math.round(middle)))
        : BigFraction.convergents(middle, CONVERGENTS)
            .takeWhile(fraction -> fraction.getDenominator().bitLength() <= MOST_BITS)
            .filter(fraction -> values.contains(fraction.doubleValue()))
            .findFirst()
            .map(
                fraction ->
                    Rational.of(new BigDecimal(fraction.getNumerator()))
                        .over(Rational.of(fraction.getDenominatorAsLong())));
  }
}

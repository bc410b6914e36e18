package org.lagoon.proof.internal.algebra;

import java.util.List;
import java.util.function.Function;
import org.lagoon.core.internal.number.Rational;

/** The rules of signs, for callers that bring their own knowledge of the parts. */
public final class SignRules {
  private SignRules() {}

  public static Sign of(Atom atom, Function<Poly, Sign> signs) {
    List<Poly> arguments = atom.arguments();
    return switch (atom.kind()) {
      case CALL ->
          FunctionResponse.keepsSign(atom.response())
              ? signs.apply(arguments.getFirst())
              : Sign.UNKNOWN;
      case READ, EXP -> Sign.POSITIVE;
      case GROUP, TANH, BETWEEN, MEET -> signs.apply(arguments.getFirst());
      case ABS -> signs.apply(arguments.getFirst()).stronger(Sign.NONNEGATIVE);
      case MIN -> signs.apply(arguments.get(0)).weaker(signs.apply(arguments.get(1)));
      case MAX -> signs.apply(arguments.get(0)).stronger(signs.apply(arguments.get(1)));
      case LOG -> signs.apply(arguments.getFirst().minus(Poly.ONE));
      case PICK -> arguments.stream().skip(1).map(signs).reduce(Sign::weaker).orElseThrow();
      default -> Sign.UNKNOWN;
    };
  }

  /** The sign of a sum, from those of its factors and of its coefficients in time. */
  public static Sign ofTerms(
      Poly poly, Function<Atom, Sign> atoms, Function<Poly, Sign> coefficients) {
    Sign sum = Sign.NONNEGATIVE;
    if (poly.hasState()) {
      for (var term : poly.byState().entrySet()) {
        sum = sum.plus(ofProduct(term.getKey(), atoms).weaker(coefficients.apply(term.getValue())));
      }
    } else {
      for (var term : poly.terms().entrySet()) {
        sum =
            sum.plus(term.getValue().signum() > 0 ? ofProduct(term.getKey(), atoms) : Sign.UNKNOWN);
      }
    }
    return sum;
  }

  private static Sign ofProduct(Monomial monomial, Function<Atom, Sign> atoms) {
    Sign product = Sign.POSITIVE;
    for (var power : monomial.powers().entrySet()) {
      Rational exponent = power.getValue();
      Sign factor = atoms.apply(power.getKey());
      if (!exponent.isWhole() || exponent.mod(Rational.TWO).signum() == 0) {
        factor = factor.stronger(Sign.NONNEGATIVE);
      }
      // Where a divisor is defined, it is not 0.
      product =
          product.weaker(
              factor == Sign.NONNEGATIVE && exponent.signum() < 0 ? Sign.POSITIVE : factor);
    }
    return product;
  }
}

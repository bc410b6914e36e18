package org.lagoon.proof.internal.algebra;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Rational;

/** Derivatives, and values where a variable is 0. */
public final class Calculus {
  private final Algebra algebra;

  public Calculus(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Nothing if the formula may have a jump or a corner as the read varies. */
  public Optional<Poly> derivative(Poly poly, Atom read) {
    boolean rough =
        poly.allAtoms().stream().anyMatch(atom -> atom.reads().contains(read) && !isSmooth(atom));
    return rough ? Optional.empty() : Optional.of(slope(poly, read, new HashMap<>()));
  }

  /**
   * The derivative, if the formula is defined all the way down to 0 along the read. One in a branch
   * of an {@code if} need not be.
   */
  public Optional<Poly> derivativeFromZero(Poly poly, Atom read) {
    boolean unbroken =
        powers(poly)
            .filter(power -> power.getKey().reads().contains(read))
            .allMatch(
                power -> {
                  Atom atom = power.getKey();
                  boolean plain = power.getValue().isWhole() && power.getValue().signum() > 0;
                  return (plain || atom.sign() == Sign.POSITIVE)
                      && (atom.kind() != AtomKind.LOG || atom.argument().sign() == Sign.POSITIVE);
                });
    return unbroken ? derivative(poly, read) : Optional.empty();
  }

  /** Each factor with its exponent, at any depth. */
  private static Stream<Map.Entry<Atom, Rational>> powers(Poly formula) {
    return Stream.concat(
            Stream.of(formula),
            formula.allAtoms().stream().flatMap(atom -> atom.arguments().stream()))
        .flatMap(part -> part.terms().keySet().stream())
        .flatMap(monomial -> monomial.powers().entrySet().stream());
  }

  /** Whether an atom is a smooth function of those of its arguments that hold the state. */
  public boolean isSmooth(Atom atom) {
    return switch (atom.kind()) {
      case READ, GROUP, EXP, LOG, SIN, COS, TANH -> true;
      case PICK -> !atom.argument().hasState();
      case CALL -> !atom.hasState() || isDifferentiable(atom);
      default -> !atom.hasState();
    };
  }

  static boolean isDifferentiable(Atom call) {
    Interval[] box = call.arguments().stream().map(Poly::range).toArray(Interval[]::new);
    return IntStream.range(0, box.length)
        .filter(position -> !call.arguments().get(position).isConstant())
        .allMatch(position -> call.response().derivativeEnclosure(position, box).isPresent());
  }

  /** Whether each root in the state is of something positive, even where these reads are 0. */
  public boolean hasSafeRoots(Poly formula, Set<Atom> vanishing) {
    return powers(formula)
        .filter(power -> power.getKey().hasState() && !power.getValue().isWhole())
        .allMatch(
            power ->
                atZero(Poly.of(power.getKey()), vanishing)
                    .filter(base -> base.sign() == Sign.POSITIVE)
                    .isPresent());
  }

  private Poly slope(Poly poly, Atom read, Map<Atom, Poly> known) {
    var sum = new Poly.Sum();
    for (var term : poly.terms().entrySet()) {
      for (var power : term.getKey().powers().entrySet()) {
        Atom atom = power.getKey();
        if (atom.reads().contains(read)) {
          Poly inner = known.get(atom);
          if (inner == null) {
            inner = slope(atom, read, known);
            known.put(atom, inner);
          }
          Poly outer =
              Poly.of(
                  term.getKey().over(Monomial.of(atom)), term.getValue().times(power.getValue()));
          sum.add(algebra.times(outer, inner));
        }
      }
    }
    return sum.poly();
  }

  private Poly slope(Atom atom, Atom read, Map<Atom, Poly> known) {
    List<Poly> inner =
        atom.arguments().stream().map(argument -> slope(argument, read, known)).toList();
    return switch (atom.kind()) {
      case READ, GROUP -> atom.equals(read) ? Poly.ONE : inner.getFirst();
      case EXP -> inner.getFirst().times(Poly.of(atom));
      case LOG -> algebra.over(inner.getFirst(), atom.argument());
      case SIN -> inner.getFirst().times(algebra.apply(AtomKind.COS, atom.argument()));
      case COS -> inner.getFirst().times(algebra.apply(AtomKind.SIN, atom.argument())).negate();
      case TANH ->
          algebra.times(inner.getFirst(), Poly.ONE.minus(Poly.of(Monomial.of(atom, Rational.TWO))));
      case PICK ->
          algebra.apply(
              AtomKind.PICK,
              Stream.concat(Stream.of(atom.argument()), inner.stream().skip(1))
                  .toArray(Poly[]::new));
      default ->
          IntStream.range(0, inner.size())
              .filter(position -> !inner.get(position).isZero())
              .mapToObj(position -> algebra.slope(atom, position).times(inner.get(position)))
              .reduce(Poly.ZERO, Poly::plus);
    };
  }

  /**
   * The limit as some reads fall to 0 with all else fixed, if the formula is plainly continuous
   * there.
   */
  public Optional<Poly> atZero(Poly poly, Set<Atom> reads) {
    var limit =
        new Substitution(algebra) {
          @Override
          protected Poly power(Atom atom, Rational exponent) {
            if (exponent.signum() < 0 && image(atom).sign() != Sign.POSITIVE) {
              throw new ProofAbandoned("a divisor may vanish");
            }
            return super.power(atom, exponent);
          }

          @Override
          protected Poly atom(Atom atom) {
            if (reads.contains(atom) || Collections.disjoint(atom.reads(), reads)) {
              return reads.contains(atom) ? Poly.ZERO : Poly.of(atom);
            }
            if (!(isSmooth(atom) || atom.kind().hasCorner())
                || (atom.kind() == AtomKind.LOG && poly(atom.argument()).sign() != Sign.POSITIVE)) {
              throw new ProofAbandoned("a formula may jump");
            }
            return super.atom(atom);
          }
        };
    try {
      return Optional.of(limit.poly(poly));
    } catch (ProofAbandoned _) {
      return Optional.empty();
    }
  }

  /**
   * The formula over a read, for one that vanishes with the read as 1 - exp(-x) does. By the mean
   * value theorem that is a derivative on the way from 0, which stays bounded where 0/0 does not.
   */
  public Optional<Poly> secant(Poly poly, Atom read) {
    if (!poly.reads().contains(read) || atZero(poly, Set.of(read)).filter(Poly::isZero).isEmpty()) {
      return Optional.empty();
    }
    Monomial outside = poly.content().only(atom -> !atom.reads().contains(read));
    Poly inside = poly.over(outside);
    Substitution onTheWay =
        Substitution.substituting(algebra, read, algebra.apply(AtomKind.BETWEEN, Poly.of(read)));
    return derivativeFromZero(inside, read)
        .map(
            slope ->
                algebra
                    .apply(AtomKind.MEET, inside.over(Monomial.of(read)), onTheWay.poly(slope))
                    .times(outside));
  }

  /** Writes min(a, x)/x as min(a/x, 1), and likewise for other choices, so that x cancels. */
  private Poly withinChoices(Poly poly) {
    var sum = new Poly.Sum();
    poly.terms()
        .forEach(
            (monomial, number) -> {
              Poly term = Poly.of(monomial, number);
              for (Atom choice : monomial.atoms()) {
                Monomial moved =
                    monomial.only(
                        atom ->
                            atom.kind() == AtomKind.READ
                                && monomial.exponent(atom).signum() < 0
                                && choice.reads().contains(atom));
                if ((choice.kind().hasCorner() || choice.kind() == AtomKind.PICK)
                    && monomial.exponent(choice).equals(Rational.ONE)
                    && !moved.isOne()) {
                  Poly[] arguments = choice.arguments().toArray(Poly[]::new);
                  for (int i = choice.kind() == AtomKind.PICK ? 1 : 0; i < arguments.length; i++) {
                    arguments[i] = withinChoices(arguments[i].times(moved));
                  }
                  term =
                      term.over(moved.times(Monomial.of(choice)))
                          .times(algebra.apply(choice.kind(), arguments));
                  break;
                }
              }
              sum.add(term);
            });
    return sum.poly();
  }

  /** The formula with a secant for each quotient that would be 0/0 where a variable vanishes. */
  public Poly withSecants(Poly formula) {
    return new Substitution(algebra) {
      @Override
      public Poly poly(Poly poly) {
        Poly result = poly.hasState() ? withinChoices(super.poly(poly)) : poly;
        List<Atom> divisors =
            result.terms().keySet().stream()
                .flatMap(term -> term.powers().entrySet().stream())
                .filter(power -> power.getValue().equals(Rational.ONE.negate()))
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        for (Atom read : divisors) {
          if (read.kind() == AtomKind.READ) {
            algebra.budget().spend(result.size());
            Poly divided =
                result.only(monomial -> monomial.exponent(read).equals(Rational.ONE.negate()));
            result =
                secant(divided.times(Monomial.of(read)), read)
                    .map(result.minus(divided)::plus)
                    .orElse(result);
          }
        }
        return result;
      }

      @Override
      protected Poly atom(Atom atom) {
        return atom.kind() == AtomKind.MEET ? Poly.of(atom) : super.atom(atom);
      }
    }.poly(formula);
  }
}

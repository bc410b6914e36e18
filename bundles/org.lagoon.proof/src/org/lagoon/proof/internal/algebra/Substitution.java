package org.lagoon.proof.internal.algebra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lagoon.core.internal.number.Rational;

/** Replaces atoms at any depth, and brings the result back to normal form. */
public class Substitution {
  protected final Algebra algebra;
  private final Map<Atom, Poly> known = new HashMap<>();

  protected Substitution(Algebra algebra) {
    this.algebra = algebra;
  }

  /** Puts formulas in place of some atoms. */
  public static Substitution substituting(Algebra algebra, Function<Atom, Optional<Poly>> values) {
    return new Substitution(algebra) {
      @Override
      protected Poly atom(Atom atom) {
        return values.apply(atom).orElseGet(() -> super.atom(atom));
      }
    };
  }

  public static Substitution substituting(Algebra algebra, Atom replaced, Poly value) {
    return substituting(
        algebra, atom -> atom.equals(replaced) ? Optional.of(value) : Optional.empty());
  }

  public Poly poly(Poly poly) {
    var sum = new Poly.Sum();
    for (var term : poly.terms().entrySet()) {
      Monomial kept =
          term.getKey().only(atom -> image(atom).atom().filter(atom::equals).isPresent());
      Poly product = Poly.of(kept, term.getValue());
      for (var power : term.getKey().over(kept).powers().entrySet()) {
        algebra.budget().spend(term.getKey().atoms().size());
        product = algebra.times(product, power(power.getKey(), power.getValue()));
      }
      algebra.budget().spend(1 + term.getKey().atoms().size());
      sum.add(product);
    }
    return sum.poly();
  }

  protected Poly power(Atom atom, Rational exponent) {
    return algebra.pow(image(atom), exponent);
  }

  protected final Poly image(Atom atom) {
    Poly image = known.get(atom);
    if (image == null) {
      image = atom(atom);
      known.put(atom, image);
    }
    return image;
  }

  /** What an atom becomes. */
  protected Poly atom(Atom atom) {
    if (atom.kind() == AtomKind.PICK) {
      // An entry that is not picked need not be defined.
      Optional<Rational> index = poly(atom.argument()).rational();
      if (index.isPresent()) {
        return poly(
            atom.arguments().get(1 + Algebra.entry(index.get(), atom.arguments().size() - 1)));
      }
    }
    return with(atom, atom.arguments().stream().map(this::poly).toList());
  }

  /** What an atom becomes, given what its arguments became. */
  protected Poly with(Atom atom, List<Poly> arguments) {
    return arguments.equals(atom.arguments()) ? Poly.of(atom) : algebra.rebuilt(atom, arguments);
  }
}

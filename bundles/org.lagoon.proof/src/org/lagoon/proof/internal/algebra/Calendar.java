package org.lagoon.proof.internal.algebra;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.lagoon.proof.internal.verdict.Recurrent;

/** Formulas by season, in terms of angles: all that is known of how they depend on time. */
public final class Calendar {
  private final Algebra algebra;
  private final Angles angles;
  private final List<List<Poly>> formulas;

  private Calendar(Algebra algebra, Angles angles, List<List<Poly>> formulas) {
    this.algebra = algebra;
    this.angles = angles;
    this.formulas = formulas;
  }

  public static Calendar of(Algebra algebra, List<Poly> formulas, int mostSeasons) {
    List<List<Poly>> seasons = Seasons.of(algebra, formulas, mostSeasons).formulas();
    var angles = new Angles(algebra, seasons.stream().flatMap(List::stream).toList());
    return new Calendar(
        algebra,
        angles,
        seasons.stream().map(season -> season.stream().map(angles::apply).toList()).toList());
  }

  public int seasons() {
    return formulas.size();
  }

  public Angles angles() {
    return angles;
  }

  public List<Poly> formulas(int season) {
    return formulas.get(season);
  }

  /** Another formula, in terms of these seasons and angles as far as it can be. */
  public Poly inSeason(Poly formula, int season) {
    return angles.apply(Seasons.inSeason(algebra, formula, seasons(), season));
  }

  /** Whether time enters other than through seasons and angles. */
  public boolean drifts() {
    return atoms().anyMatch(atom -> atom.kind() == Kind.TIME);
  }

  /** The kind of the formulas as sequences, if they are shown to come back. */
  public Optional<Recurrent> recurrence() {
    if (drifts()) {
      return Optional.empty();
    }
    OptionalLong period = angles.period(seasons());
    if (period.isPresent()) {
      return Optional.of(Recurrent.ofPeriod(period.getAsLong()));
    }
    return atoms().anyMatch(Calendar::breaksWithAnAngle)
        ? Optional.empty()
        : Optional.of(Recurrent.ALMOST_PERIODIC);
  }

  private static boolean breaksWithAnAngle(Atom atom) {
    List<Poly> arguments = atom.kind() == Kind.PICK ? List.of(atom.argument()) : atom.arguments();
    boolean rough =
        atom.kind().jumps()
            || atom.kind() == Kind.READ
            || (atom.kind() == Kind.TAN && !atom.range().isBounded())
            || (atom.kind() == Kind.CALL && !Calculus.isDifferentiable(atom));
    return rough && arguments.stream().anyMatch(Calendar::turns);
  }

  private static boolean turns(Poly poly) {
    return poly.allAtoms().stream().anyMatch(atom -> atom.kind() == Kind.ANGLE);
  }

  private Stream<Atom> atoms() {
    return formulas.stream().flatMap(List::stream).flatMap(formula -> formula.allAtoms().stream());
  }
}

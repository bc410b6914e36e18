package org.lagoon.proof.internal.contraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.proof.internal.algebra.Atom;
import org.lagoon.proof.internal.algebra.Monomial;
import org.lagoon.proof.internal.algebra.Poly;
import org.lagoon.proof.internal.logspace.LogSystem;
import org.lagoon.proof.internal.logspace.PhaseFormula;
import org.lagoon.proof.internal.logspace.TimePhases;
import org.lagoon.proof.internal.logspace.TrappingRegion;

/**
 * What the lemma on vanishing variables asks: that the survivors' right sides are continuous,
 * uniformly in time, where the variables that die out are 0.
 */
public final class VanishingLemma {
  private final TrappingRegion region;
  private final LogSystem logSystem;

  public VanishingLemma(TrappingRegion region) {
    this.region = region;
    this.logSystem = region.logSystem();
  }

  /** By season, the survivors' next logarithms without the others, if the lemma applies. */
  public Optional<List<PhaseFormula[]>> survivors() {
    var rules = new ArrayList<PhaseFormula[]>();
    for (int season = 0; season < logSystem.seasons(); season++) {
      var phaseFormulas = new PhaseFormula[logSystem.size()];
      for (int variable = 0; variable < logSystem.size(); variable++) {
        Poly next = region.isExtinct(variable) ? Poly.ONE : logSystem.next(season, variable);
        Set<Atom> fading = next.reads().stream().filter(this::isFading).collect(Collectors.toSet());
        Optional<Poly> limit =
            logSystem.calculus().atZero(next, fading).filter(left -> !left.isZero());
        if (limit.isEmpty()) {
          return Optional.empty();
        }
        phaseFormulas[variable] = logSystem.phaseFormula(logSystem.algebra().log(limit.get()));
      }
      rules.add(phaseFormulas);
    }
    return isHarmless() ? Optional.of(rules) : Optional.empty();
  }

  private boolean isHarmless() {
    if (IntStream.range(0, logSystem.size()).noneMatch(region::isExtinct)) {
      return true;
    }
    return IntStream.range(0, logSystem.size())
        .filter(variable -> !region.isExtinct(variable))
        .allMatch(
            variable ->
                region.hasFloor(variable)
                    && IntStream.range(0, logSystem.seasons())
                        .allMatch(
                            season -> isContinuous(logSystem.next(season, variable), season)));
  }

  /** Sums, products and continuous functions of bounded parts are. */
  private boolean isContinuous(Poly formula, int season) {
    List<Poly> parts =
        Stream.concat(
                Stream.of(formula),
                formula.allAtoms().stream()
                    .filter(this::isFading)
                    .flatMap(atom -> atom.arguments().stream()))
            .toList();
    for (Poly part : parts) {
      for (Monomial term : part.terms().keySet()) {
        if (term.atoms().stream().anyMatch(this::isFading)
            && !term.atoms().stream()
                .allMatch(
                    atom -> isBounded(Poly.of(Monomial.of(atom, term.exponent(atom))), season))) {
          return false;
        }
      }
    }
    return formula.allAtoms().stream()
        .filter(this::isFading)
        .allMatch(atom -> isContinuous(atom, season));
  }

  private boolean isContinuous(Atom atom, int season) {
    return switch (atom.kind()) {
      case READ -> true;
      case PICK -> atom.argument().reads().stream().noneMatch(this::isFading);
      case CALL ->
          logSystem.calculus().isSmooth(atom)
              && atom.arguments().stream().allMatch(argument -> isBounded(argument, season));
      case LOG, TAN -> isBounded(Poly.of(atom), season) && isBounded(atom.argument(), season);
      default ->
          !atom.kind().jumps()
              && atom.arguments().stream().allMatch(argument -> isBounded(argument, season));
    };
  }

  private boolean isFading(Atom atom) {
    return atom.reads().stream().anyMatch(read -> region.isExtinct(read.index()));
  }

  private boolean isBounded(Poly formula, int season) {
    PhaseFormula phaseFormula = logSystem.phaseFormula(formula);
    TimePhases phases = region.phases();
    return IntStream.range(0, phases.count())
        .filter(phase -> phases.season(phase) == season)
        .allMatch(
            phase -> phaseFormula.tape().value(region.inputs(phaseFormula, phase)).isBounded());
  }
}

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
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Gauge;
import org.lagoon.proof.internal.flow.Phases;
import org.lagoon.proof.internal.flow.Region;

/**
 * What the lemma on vanishing variables asks: that the survivors' right sides are continuous,
 * uniformly in time, where the variables that die out are 0.
 */
public final class Vanishing {
  private final Region region;
  private final Flow flow;

  public Vanishing(Region region) {
    this.region = region;
    this.flow = region.flow();
  }

  /** By season, the survivors' next logarithms without the others, if the lemma applies. */
  public Optional<List<Gauge[]>> survivors() {
    var rules = new ArrayList<Gauge[]>();
    for (int season = 0; season < flow.seasons(); season++) {
      var gauges = new Gauge[flow.size()];
      for (int variable = 0; variable < flow.size(); variable++) {
        Poly next = region.isExtinct(variable) ? Poly.ONE : flow.next(season, variable);
        Set<Atom> fading = next.reads().stream().filter(this::isFading).collect(Collectors.toSet());
        Optional<Poly> limit = flow.calculus().atZero(next, fading).filter(left -> !left.isZero());
        if (limit.isEmpty()) {
          return Optional.empty();
        }
        gauges[variable] = flow.gauge(flow.algebra().log(limit.get()));
      }
      rules.add(gauges);
    }
    return isHarmless() ? Optional.of(rules) : Optional.empty();
  }

  private boolean isHarmless() {
    if (IntStream.range(0, flow.size()).noneMatch(region::isExtinct)) {
      return true;
    }
    return IntStream.range(0, flow.size())
        .filter(variable -> !region.isExtinct(variable))
        .allMatch(
            variable ->
                region.hasFloor(variable)
                    && IntStream.range(0, flow.seasons())
                        .allMatch(season -> isContinuous(flow.next(season, variable), season)));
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
          flow.calculus().isSmooth(atom)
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
    Gauge gauge = flow.gauge(formula);
    Phases phases = region.phases();
    return IntStream.range(0, phases.count())
        .filter(phase -> phases.season(phase) == season)
        .allMatch(phase -> gauge.tape().value(region.inputs(gauge, phase)).isBounded());
  }
}

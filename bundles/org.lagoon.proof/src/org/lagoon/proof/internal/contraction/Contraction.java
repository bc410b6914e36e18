package org.lagoon.proof.internal.contraction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.enclosure.Climb;
import org.lagoon.proof.internal.enclosure.Tape;
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Gauge;
import org.lagoon.proof.internal.flow.Linearisation;
import org.lagoon.proof.internal.flow.Majorant;
import org.lagoon.proof.internal.flow.Matrix;
import org.lagoon.proof.internal.flow.Phases;
import org.lagoon.proof.internal.flow.Region;
import org.lagoon.proof.internal.flow.Window;

/** The contraction lemma, for the variables that are not known to die out. */
public final class Contraction {
  /**
   * That solutions draw together.
   *
   * @param rate the factor per step by which differences of logarithms shrink
   * @param steps how many Jacobians were multiplied; 0 if their magnitudes were enough
   */
  public record Proof(double rate, long steps) {}

  private static final int WIDEST = 150;
  private static final int PIECES = 64;
  private static final int FEW_READS = 6;

  private final Region region;
  private final Flow flow;
  private final Phases phases;
  private final Window window;
  private final List<Gauge[]> rules;

  /** By phase and variable, the slope along each input of its gauge. */
  private final Interval[][][] slopes;

  /** The region must have ceilings. The rules give the survivors' next logarithms, by season. */
  public Contraction(Region region, List<Gauge[]> rules) {
    this.rules = rules;
    this.region = region;
    this.flow = region.flow();
    this.phases = region.phases();
    this.window = new Window(flow, variable -> !region.isExtinct(variable));
    this.slopes = new Interval[phases.count()][flow.size()][];
    for (int phase = 0; phase < phases.count(); phase++) {
      for (int variable : window.variables()) {
        Gauge gauge = rules.get(phases.season(phase))[variable];
        slopes[phase][variable] =
            gradient(gauge.tape(), region.inputs(gauge, phase), PIECES / phases.count());
        sharpen(gauge, phase, slopes[phase][variable]);
      }
    }
  }

  /**
   * A share such as x/(x + y) is enclosed better as a formula of its own than by the chain rule.
   */
  private void sharpen(Gauge gauge, int phase, Interval[] gradient) {
    for (Gauge.Read read :
        gauge.reads().size() <= FEW_READS ? gauge.reads() : List.<Gauge.Read>of()) {
      Interval rough = gradient[read.position()];
      flow.slope(gauge, read)
          .map(slope -> slope.tape().value(region.inputs(slope, phase)))
          .flatMap(rough::intersection)
          .ifPresent(fine -> gradient[read.position()] = fine);
    }
  }

  /** Whether some slope has no bound, as across a jump. */
  public boolean isRough() {
    return IntStream.range(0, phases.count())
        .anyMatch(
            phase ->
                Arrays.stream(window.variables())
                    .anyMatch(
                        variable ->
                            slopes(phase, variable).anyMatch(slope -> !slope.value().isBounded())));
  }

  /** With {@code thorough}, goes on from the first proof to one with a better rate. */
  public Optional<Proof> proof(boolean thorough) {
    if (isRough()) {
      return Optional.empty();
    }
    var linear =
        new Linearisation(
            region, window.variables(), (phase, variable) -> slopes(phase, variable).toList());
    Optional<Proof> simple = proof(linear.byMagnitudes(), thorough);
    if (simple.isPresent() && (!thorough || flow.longestLag() == 0)) {
      return simple;
    }
    Optional<Proof> product = window.size() > WIDEST ? Optional.empty() : byProducts(thorough);
    Optional<Proof> known =
        Stream.concat(simple.stream(), product.stream())
            .min(Comparator.comparingDouble(Proof::rate));
    return known.filter(proof -> !thorough || proof.rate < 0.95).isPresent()
            || flow.longestLag() == 0
        ? known
        : Stream.concat(known.stream(), proof(linear.byIncrements(), thorough).stream())
            .min(Comparator.comparingDouble(Proof::rate));
  }

  private static Interval[] gradient(Tape tape, Interval[] box, int pieces) {
    int widest = -1;
    double width = 1e-4;
    for (int i = 0; i < box.length && pieces > 1; i++) {
      if (box[i].isBounded() && box[i].high() - box[i].low() > width) {
        widest = i;
        width = box[i].high() - box[i].low();
      }
    }
    if (widest < 0) {
      tape.value(box);
      return tape.gradient();
    }
    Interval[] half = box.clone();
    half[widest] = new Interval(box[widest].low(), Climb.middle(box[widest]));
    Interval[] lower = gradient(tape, half, pieces / 2);
    half[widest] = new Interval(Climb.middle(box[widest]), box[widest].high());
    return hull(lower, gradient(tape, half, pieces / 2));
  }

  private static Interval[] hull(Interval[] a, Interval[] b) {
    return IntStream.range(0, a.length).mapToObj(i -> a[i].hull(b[i])).toArray(Interval[]::new);
  }

  private Stream<Matrix.Slope> slopes(int phase, int variable) {
    return slopes(phases.season(phase), variable, slopes[phase][variable]);
  }

  private Stream<Matrix.Slope> slopes(int season, int variable, Interval[] gradient) {
    return rules.get(season)[variable].reads().stream()
        .map(read -> new Matrix.Slope(read, gradient[read.position()]));
  }

  private static Optional<Proof> proof(Majorant majorant, boolean thorough) {
    return (thorough ? majorant.fastestDecay() : majorant.decay())
        .map(decay -> new Proof(decay.rate(), 0));
  }

  /** Products keep the signs, which a delayed or spiralling return needs. Squaring reaches far. */
  private Optional<Proof> byProducts(boolean thorough) {
    int cells = phases.count() / flow.seasons();
    List<List<List<Matrix.Slope>>> bySeason =
        IntStream.range(0, flow.seasons())
            .mapToObj(
                season ->
                    IntStream.range(0, flow.size())
                        .mapToObj(
                            variable ->
                                !window.has(variable)
                                    ? List.<Matrix.Slope>of()
                                    : slopes(
                                            season,
                                            variable,
                                            IntStream.range(season * cells, (season + 1) * cells)
                                                .mapToObj(phase -> slopes[phase][variable])
                                                .reduce(Contraction::hull)
                                                .orElseThrow())
                                        .toList())
                        .toList())
            .toList();
    var best = new Proof(1, 0);
    Matrix product = Matrix.identity(window.size());
    long steps = 0;
    double norm = 1;
    while (steps < 12 + 6L * flow.longestLag() && norm < 1e6 && (thorough || best.steps == 0)) {
      for (int more = 0; more <= flow.longestLag() / 8; more++) {
        for (List<List<Matrix.Slope>> season : bySeason) {
          product = product.stepped(flow, window, season::get);
          steps++;
        }
      }
      norm = product.norm(flow.budget());
      best = better(best, norm, steps);
    }
    while (steps < 100_000 && norm < 1e3 && norm > 1e-30 && (thorough || best.steps == 0)) {
      product = product.squared(flow.budget());
      steps *= 2;
      norm = product.norm(flow.budget());
      best = better(best, norm, steps);
    }
    return Optional.of(best).filter(proof -> proof.steps > 0);
  }

  private static Proof better(Proof best, double norm, long steps) {
    double rate =
        norm < 1 ? Interval.of(norm).log().over(Interval.of((double) steps)).exp().high() : 1;
    return rate < best.rate ? new Proof(rate, steps) : best;
  }
}

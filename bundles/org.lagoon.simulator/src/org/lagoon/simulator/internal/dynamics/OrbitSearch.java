package org.lagoon.simulator.internal.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.dynamics.Shooting.Root;

/**
 * Looks for the cycles of one least period, until new ones stop turning up. In a forced model only
 * multiples of the forcing's period count as periods. It can miss a cycle, and proves nothing.
 */
public final class OrbitSearch {
  /** The most values in a state, lagged ones included, and the most along one period. */
  public static final int LARGEST = 512;

  /** A budget that lasts some seconds. */
  public static final long THOROUGH = 30_000_000_000L;

  private static final int FEWEST_ROUNDS = 200;
  private static final int MOST_ORBITS = 2000;

  /** A continuum is shown by a few of its members. */
  private static final int MOST_VAGUE = 3;

  private static final double SAME = 1e-8;

  /**
   * What a search has found.
   *
   * @param cutShort whether it ran out of budget while there could well be more
   */
  public record Found(List<Orbit> orbits, boolean cutShort) {}

  private final int period;
  private final int forcing;
  private final Window state;
  private final TangentStep step;
  private final Effort effort;
  private final Guesses guesses;
  private final Scales scales;

  /** With those of a shorter period, since cycles branch off them. */
  private final List<Root> roots = new ArrayList<>();

  private final Map<Loop, Orbit> orbits = new TreeMap<>(Loop::compare);

  private OrbitSearch(
      TangentCode code, Instance instance, int period, long budget, IntConsumer progress) {
    this.period = period;
    this.forcing = (int) Forcing.period(instance.system(), instance.parameters()).orElseThrow();
    this.state = new Window(instance.reaches());
    this.step = new TangentStep(code, instance, state);
    this.effort = new Effort(budget, () -> progress.accept(orbits.size()));
    this.guesses = new Guesses(instance, period, state, step, effort);
    this.scales = guesses.scales();
  }

  /** Why a search is out of reach, if it is. */
  public static Optional<String> obstacle(Instance instance, long period) {
    long size = Window.size(instance.reaches());
    if (size > LARGEST) {
      return Optional.of(
          "with its lags, a state of this model has "
              + Numerals.grouped(size)
              + " values, and a search for cycles takes at most "
              + LARGEST);
    }
    int longest = LARGEST / instance.reaches().size();
    return period > longest
        ? Optional.of("the longest period that can be searched for in this model is " + longest)
        : Optional.empty();
  }

  /**
   * Searches. The period must be a multiple of the {@link Forcing}'s, and have no {@link
   * #obstacle}.
   *
   * @param progress is told the number found now and then, and may throw to cancel
   */
  public static Found of(
      TangentCode code, Instance instance, int period, long budget, IntConsumer progress) {
    return new OrbitSearch(code, instance, period, budget, progress).search();
  }

  private Found search() {
    var shooting = new Shooting(state, step, scales, effort);
    int end = Math.max(FEWEST_ROUNDS, 3 * guesses.tour());
    for (int round = 0; round < end; round++) {
      if (effort.isSpent() || orbits.size() >= MOST_ORBITS) {
        return new Found(List.copyOf(orbits.values()), true);
      }
      for (Loop guess : guesses.round(round, roots.stream().map(Root::loop).toList())) {
        Optional<Root> root = shooting.close(guess).filter(this::isNew);
        if (root.isPresent()) {
          add(root.get());
          end = Math.max(end, 4 * round + FEWEST_ROUNDS);
        }
      }
    }
    return new Found(List.copyOf(orbits.values()), false);
  }

  private boolean isNew(Root root) {
    Loop units = scales.units(root.loop());
    effort.spend(30L * roots.size() * period / forcing);
    boolean repeats = repeatsSooner(root);
    int vague = 0;
    for (Root known : roots) {
      double tolerance = Math.max(SAME, root.doubt() + known.doubt());
      for (int shift = 0; shift < period; shift += forcing) {
        if (scales.coincide(known.loop(), shift, root.loop(), units, tolerance)) {
          return false;
        }
      }
      if (!known.isIsolated() && repeatsSooner(known) == repeats) {
        vague++;
      }
    }
    return root.isIsolated() || vague < MOST_VAGUE * guesses.tour() / 4;
  }

  private boolean repeatsSooner(Root root) {
    Loop loop = root.loop();
    Loop units = scales.units(loop);
    double tolerance = Math.max(SAME, 2 * root.doubt());
    return IntStream.iterate(forcing, shift -> shift < period, shift -> shift + forcing)
        .anyMatch(
            shift -> period % shift == 0 && scales.coincide(loop, shift, loop, units, tolerance));
  }

  private void add(Root root) {
    roots.add(root);
    if (!repeatsSooner(root)) {
      Loop loop =
          IntStream.range(0, period / forcing)
              .mapToObj(turns -> root.loop().from(turns * forcing))
              .min(Loop::compare)
              .orElseThrow();
      List<Orbit.Multiplier> multipliers = Multipliers.of(loop, state, step);
      effort.spendOnMatrix(2L * state.size());
      orbits.put(
          loop,
          new Orbit(
              loop.byVariable(), multipliers, stability(multipliers, root), root.isIsolated()));
    }
  }

  private static Orbit.Stability stability(List<Orbit.Multiplier> multipliers, Root root) {
    double excess = multipliers.isEmpty() ? 0 : multipliers.getFirst().modulus() - 1;
    // Rounding splits a double multiplier of 1 by about 1e-8.
    double margin = Math.max(1e-7, Math.min(root.doubt(), 1e-5));
    return excess > margin
        ? Orbit.Stability.UNSTABLE
        : excess < -margin ? Orbit.Stability.STABLE : Orbit.Stability.UNDECIDED;
  }
}

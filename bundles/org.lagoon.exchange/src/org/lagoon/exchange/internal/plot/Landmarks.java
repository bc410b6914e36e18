package org.lagoon.exchange.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.dynamics.Forcing;
import org.lagoon.simulator.internal.dynamics.Orbit;
import org.lagoon.simulator.internal.dynamics.OrbitSearch;
import org.lagoon.simulator.internal.dynamics.TangentCode;

/**
 * The equilibria and short cycles that a brief search finds, for the phase plane.
 *
 * @param possible false if the model's forcing has no period, and so the model no cycles
 * @param remark what the search had to leave out, or empty
 */
public record Landmarks(List<Orbit> orbits, boolean possible, String remark) {
  public static final Landmarks NONE = new Landmarks(List.of(), true, "");

  /** For all periods together: about a second. */
  private static final long BUDGET = OrbitSearch.THOROUGH / 15;

  private static final List<Marks.Symbol> CYCLES =
      List.of(Marks.Symbol.DIAMOND, Marks.Symbol.TRIANGLE, Marks.Symbol.SQUARE, Marks.Symbol.WEDGE);

  /**
   * Searches all periods up to the longest, and the period of a forcing in any case.
   *
   * @param progress is called now and then, and may throw to cancel
   */
  public static Landmarks of(
      Instance instance, Supplier<TangentCode> code, int longest, Runnable progress) {
    OptionalLong forcing = Forcing.period(instance.system(), instance.parameters());
    if (forcing.isEmpty()) {
      return new Landmarks(List.of(), false, "");
    }
    long count = Math.max(1, longest / forcing.getAsLong());
    var orbits = new ArrayList<Orbit>();
    String remark = "";
    try {
      for (long turns = 1; turns <= count; turns++) {
        long period = turns * forcing.getAsLong();
        Optional<String> obstacle = OrbitSearch.obstacle(instance, period);
        if (obstacle.isPresent()) {
          return new Landmarks(orbits, true, "Marks are missing: " + obstacle.get() + ".");
        }
        var found =
            OrbitSearch.of(code.get(), instance, (int) period, BUDGET / count, _ -> progress.run());
        orbits.addAll(found.orbits());
        if (found.boundaryLeftOut()) {
          remark = "Unstable orbits in which some variables are 0 are too many to mark.";
        }
        remark = found.cutShort() ? "Some marks may be missing: the search was cut short." : remark;
      }
    } catch (ModelException mistake) {
      remark = "No marks: " + mistake.getMessage() + ".";
    }
    return new Landmarks(orbits, true, remark);
  }

  /**
   * A shape for each period, filled if stable and open if unstable. The stable and the short come
   * first, and belong on top.
   */
  public List<Marks> marks(PhasePlane.Coordinate x, PhasePlane.Coordinate y) {
    List<Integer> periods =
        orbits.stream().filter(o -> !o.isEquilibrium()).map(Orbit::period).distinct().toList();
    var kinds = new LinkedHashMap<Marks, List<Marks.Place>>();
    for (Orbit orbit : orbits) {
      List<Marks.Place> places =
          kinds.computeIfAbsent(kind(orbit, periods), _ -> new ArrayList<>());
      for (int time = 0; time < (orbit.isEquilibrium() ? 1 : orbit.period()); time++) {
        places.add(
            new Marks.Place(
                orbit.at(x.variable(), time - x.lag()).toDouble(),
                orbit.at(y.variable(), time - y.lag()).toDouble()));
      }
    }

    return kinds.entrySet().stream()
        .map(
            e ->
                new Marks(
                    e.getKey().label(), e.getKey().symbol(), e.getKey().filled(), e.getValue()))
        .sorted(Comparator.comparing((Marks marks) -> !marks.filled()).thenComparing(Marks::symbol))
        .toList();
  }

  private static Marks kind(Orbit orbit, List<Integer> periods) {
    if (orbit.stability() == Orbit.Stability.UNDECIDED) {
      return new Marks("stability undecided", Marks.Symbol.STAR, false, List.of());
    }
    int rank = Math.min(periods.indexOf(orbit.period()), CYCLES.size() - 1);
    String name =
        orbit.isEquilibrium()
            ? "equilibrium"
            : rank == CYCLES.size() - 1 && periods.size() > CYCLES.size()
                ? "longer cycle"
                : orbit.period() + "-cycle";
    return new Marks(
        orbit.stability().word() + " " + name,
        orbit.isEquilibrium() ? Marks.Symbol.CIRCLE : CYCLES.get(rank),
        orbit.stability() == Orbit.Stability.STABLE,
        List.of());
  }
}

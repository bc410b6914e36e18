package org.lagoon.report.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.lagoon.analysis.internal.orbits.OrbitResult;
import org.lagoon.simulator.internal.dynamics.Orbit;

/** Marks equilibria and cycles in the phase plane. */
public final class OrbitMarks {
  private static final List<Marks.Symbol> CYCLES =
      List.of(Marks.Symbol.DIAMOND, Marks.Symbol.TRIANGLE, Marks.Symbol.SQUARE, Marks.Symbol.WEDGE);

  private OrbitMarks() {}

  /**
   * A shape for each period, filled if stable and open if unstable. The stable and the short come
   * first, and belong on top.
   */
  public static List<Marks> of(
      OrbitResult result, PhasePlane.Coordinate x, PhasePlane.Coordinate y) {
    List<Orbit> orbits = result.found();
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

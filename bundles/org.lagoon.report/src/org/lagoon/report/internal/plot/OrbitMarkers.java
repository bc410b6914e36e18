package org.lagoon.report.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.lagoon.analysis.internal.orbits.OrbitResult;
import org.lagoon.simulator.internal.dynamics.PeriodicOrbit;

/** Marks equilibria and cycles in the phase plane. */
public final class OrbitMarkers {
  private static final List<Markers.Symbol> CYCLES =
      List.of(
          Markers.Symbol.DIAMOND,
          Markers.Symbol.TRIANGLE,
          Markers.Symbol.SQUARE,
          Markers.Symbol.WEDGE);

  private OrbitMarkers() {}

  /**
   * A shape for each period, filled if stable and open if unstable. The stable and the short come
   * first, and belong on top.
   */
  public static List<Markers> of(
      OrbitResult result, PhasePlane.Coordinate x, PhasePlane.Coordinate y) {
    List<PeriodicOrbit> orbits = result.found();
    List<Integer> periods =
        orbits.stream()
            .filter(o -> !o.isEquilibrium())
            .map(PeriodicOrbit::period)
            .distinct()
            .toList();
    var kinds = new LinkedHashMap<Markers, List<Markers.Place>>();
    for (PeriodicOrbit orbit : orbits) {
      List<Markers.Place> places =
          kinds.computeIfAbsent(kind(orbit, periods), _ -> new ArrayList<>());
      for (int time = 0; time < (orbit.isEquilibrium() ? 1 : orbit.period()); time++) {
        places.add(
            new Markers.Place(
                orbit.at(x.variable(), time - x.lag()).toDouble(),
                orbit.at(y.variable(), time - y.lag()).toDouble()));
      }
    }

    return kinds.entrySet().stream()
        .map(
            e ->
                new Markers(
                    e.getKey().label(), e.getKey().symbol(), e.getKey().filled(), e.getValue()))
        .sorted(
            Comparator.comparing((Markers marks) -> !marks.filled()).thenComparing(Markers::symbol))
        .toList();
  }

  private static Markers kind(PeriodicOrbit orbit, List<Integer> periods) {
    if (orbit.stability() == PeriodicOrbit.Stability.UNDECIDED) {
      return new Markers("stability undecided", Markers.Symbol.STAR, false, List.of());
    }
    int rank = Math.min(periods.indexOf(orbit.period()), CYCLES.size() - 1);
    String name =
        orbit.isEquilibrium()
            ? "equilibrium"
            : rank == CYCLES.size() - 1 && periods.size() > CYCLES.size()
                ? "longer cycle"
                : orbit.period() + "-cycle";
    return new Markers(
        orbit.stability().word() + " " + name,
        orbit.isEquilibrium() ? Markers.Symbol.CIRCLE : CYCLES.get(rank),
        orbit.stability() == PeriodicOrbit.Stability.STABLE,
        List.of());
  }
}

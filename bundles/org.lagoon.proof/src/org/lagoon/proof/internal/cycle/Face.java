package org.lagoon.proof.internal.cycle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lagoon.proof.internal.algebra.Atom;
import org.lagoon.proof.internal.algebra.OutOfReach;
import org.lagoon.proof.internal.algebra.Poly;
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Gauge;
import org.lagoon.proof.internal.flow.Majorant;
import org.lagoon.proof.internal.flow.Phases;

/** The system where some variables are missing for good. With none missing, it is the interior. */
final class Face {
  final Flow flow;
  final BitSet missing;
  final int[] present;

  /** By season and variable, the next logarithm. Missing variables are held very small. */
  final List<Gauge[]> rules = new ArrayList<>();

  /** By season and missing variable, its derivative by each missing read. */
  private final List<Map<Integer, Map<Atom, Gauge>>> invasion = new ArrayList<>();

  private Face(Flow flow, BitSet missing) {
    this.flow = flow;
    this.missing = missing;
    this.present =
        IntStream.range(0, flow.size()).filter(variable -> !missing.get(variable)).toArray();
  }

  /** Nothing unless the face is invariant, and the equations are smooth up to it. */
  static Optional<Face> of(Flow flow, BitSet missing) {
    var face = new Face(flow, missing);
    try {
      for (int season = 0; season < flow.seasons(); season++) {
        face.addSeason(season);
      }
      return Optional.of(face);
    } catch (OutOfReach _) {
      return Optional.empty();
    }
  }

  private void addSeason(int season) {
    var gauges = new Gauge[flow.size()];
    var slopes = new HashMap<Integer, Map<Atom, Gauge>>();
    for (int variable = 0; variable < flow.size(); variable++) {
      Poly next = flow.next(season, variable);
      Set<Atom> gone =
          next.reads().stream()
              .filter(read -> missing.get(read.index()))
              .collect(Collectors.toSet());
      Poly there = limit(next, gone);
      boolean smooth =
          missing.isEmpty() || next.allAtoms().stream().allMatch(flow.calculus()::isSmooth);
      if (!smooth
          || (missing.get(variable) ? !there.isZero() : there.isZero())
          || (!missing.isEmpty() && !flow.calculus().hasSafeRoots(next, gone))) {
        throw new OutOfReach("the face is not invariant, or not smooth");
      }
      gauges[variable] =
          flow.gauge(missing.get(variable) ? Poly.of(-700) : flow.algebra().log(there));
      var byRead = new LinkedHashMap<Atom, Gauge>();
      for (Atom read : gone) {
        byRead.put(
            read, flow.gauge(limit(flow.calculus().derivative(next, read).orElseThrow(), gone)));
      }
      slopes.put(variable, byRead);
    }
    rules.add(gauges);
    invasion.add(slopes);
  }

  private Poly limit(Poly formula, Set<Atom> gone) {
    return flow.calculus()
        .atZero(formula, gone)
        .orElseThrow(() -> new OutOfReach("no limit on the face"));
  }

  Gauge rule(int time, int variable) {
    return rules.get(time % rules.size())[variable];
  }

  /** Whether the missing variables, when rare, die out along a cycle of this face. */
  boolean resistsInvasion(Cycle cycle) {
    var wheel = new Phases(cycle.period(), List.of(), 1);
    var majorant = new Majorant(wheel, flow.size(), flow.budget());
    for (int time = 0; time < cycle.period(); time++) {
      for (int variable : missing.stream().toArray()) {
        for (var slope :
            invasion.get(time % invasion.size()).getOrDefault(variable, Map.of()).entrySet()) {
          Gauge.Read read = flow.gauge(Poly.of(slope.getKey())).reads().getFirst();
          double factor =
              slope.getValue().tape().value(cycle.inputs(slope.getValue(), time)).abs().high();
          majorant.link(
              time,
              variable,
              new Majorant.Link(read.variable(), read.nearest(), read.furthest(), factor));
        }
      }
    }
    return majorant.decay().isPresent();
  }
}

package org.lagoon.proof.internal.trap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.algebra.Atom;
import org.lagoon.proof.internal.algebra.Monomial;
import org.lagoon.proof.internal.algebra.Poly;
import org.lagoon.proof.internal.enclosure.Climb;
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Gauge;
import org.lagoon.proof.internal.flow.Linearisation;
import org.lagoon.proof.internal.flow.Majorant;
import org.lagoon.proof.internal.flow.Matrix;
import org.lagoon.proof.internal.flow.Phases;
import org.lagoon.proof.internal.flow.Region;

/**
 * The lemma on power laws, for equations such as Gompertz's, in which the ceiling needs the floor
 * and the floor the ceiling: the logarithms obey a stable linear equation with a bounded rest.
 */
public final class PowerLaws {
  private final Region region;
  private final Flow flow;
  private final Phases phases;
  private final BitSet group;

  public PowerLaws(Region region, BitSet group) {
    this.region = region;
    this.flow = region.flow();
    this.phases = region.phases();
    this.group = group;
  }

  /** Gives the group floors and ceilings, and says whether it could. */
  public boolean bound() {
    var slopes = new HashMap<List<Integer>, List<Matrix.Slope>>();
    double inflow = Double.MIN_NORMAL;
    for (int phase = 0; phase < phases.count(); phase++) {
      for (int variable : group.stream().toArray()) {
        Poly rest = flow.algebra().log(flow.next(phases.season(phase), variable));
        var row = new ArrayList<Matrix.Slope>();
        for (Atom read : rest.reads().stream().filter(one -> group.get(one.index())).toList()) {
          Monomial logarithm = flow.algebra().log(Poly.of(read)).first();
          Poly power = rest.byState().getOrDefault(logarithm, Poly.ZERO);
          rest = rest.minus(power.times(logarithm));
          row.add(new Matrix.Slope(Shares.place(flow, read), range(power, phase)));
        }
        inflow = Math.max(inflow, range(rest, phase).abs().high());
        if (inflow == Double.POSITIVE_INFINITY
            || !row.stream().allMatch(slope -> slope.value().isBounded())) {
          return false;
        }
        slopes.put(List.of(phase, variable), row);
      }
    }
    var linear =
        new Linearisation(
            region,
            group.stream().toArray(),
            (phase, variable) -> slopes.getOrDefault(List.of(phase, variable), List.of()));
    Optional<Majorant.Decay> decay =
        linear.byMagnitudes().decay().or(() -> linear.byIncrements().decay());
    for (int phase = 0; phase < phases.count() && decay.isPresent(); phase++) {
      for (int variable : group.stream().toArray()) {
        double size = decay.get().bound(phase, variable, inflow);
        region.narrow(phase, variable, new Interval(-size, size));
      }
    }
    return decay.isPresent();
  }

  private Interval range(Poly formula, int phase) {
    Gauge gauge = flow.gauge(formula);
    return Climb.range(gauge.tape(), region.inputs(gauge, phase), region.cuts(), 1e-3);
  }
}

package org.lagoon.simulator.internal.sweep;

import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.InitialHistory;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.RecentHistory;
import org.lagoon.simulator.internal.vector.VectorProgram;

/**
 * What the points share that agree on the parameters that shape the step.
 *
 * @param instance at one of those points
 * @param program nothing if the step is too large to write out
 * @param commonHistory there if all points have the same
 */
record PointFamily(
    Instance instance,
    Optional<VectorProgram> program,
    Optional<InitialHistory> start,
    Optional<RecentHistory> commonHistory) {
  /** The system at one of the points, without tangents. */
  Instance instanceAt(DifferenceSystem system, SweepPoint point) {
    return new Instance(
        system,
        point.parameters(),
        instance.overridden(),
        instance.reaches().subList(0, system.equations().size()),
        List.of());
  }
}

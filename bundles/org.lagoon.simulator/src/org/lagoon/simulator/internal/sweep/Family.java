package org.lagoon.simulator.internal.sweep;

import java.util.Optional;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Start;
import org.lagoon.simulator.internal.lanes.Program;

/**
 * What the points share that agree on the parameters that shape the step.
 *
 * @param instance at one of those points
 * @param program nothing if the step is too large to write out
 */
record Family(Instance instance, Optional<Program> program, Optional<Start> start) {}

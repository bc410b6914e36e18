package org.lagoon.simulator.internal.sweep;

import java.util.List;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.number.Real;
import org.lagoon.simulator.internal.Window;

/**
 * One point that is ready to run.
 *
 * @param place its position in its tile
 * @param origin the history that init gives, which differs only with --follow
 */
record Point(
    int place, List<Real> parameters, Evaluator evaluator, Window history, Window origin) {}

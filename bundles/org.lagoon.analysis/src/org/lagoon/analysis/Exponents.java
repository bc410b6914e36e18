package org.lagoon.analysis;

import java.util.List;

/**
 * Lyapunov exponents, per step.
 *
 * @param values the finite ones, largest first, or minus infinity alone if there is no other
 * @param steps those that were taken
 * @param settled false if the parts of the run disagree, so that more steps are needed
 * @param notes phrases on the exponents that are minus infinity
 * @param warnings where rounding has made the run doubtful
 */
public record Exponents(
    List<Double> values, long steps, boolean settled, List<String> notes, List<Problem> warnings) {}

package org.lagoon.simulator.internal.dynamics;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.internal.diagnostic.Diagnostic;

/**
 * Lyapunov exponents, per step and largest first.
 *
 * @param exponents the finite ones, or minus infinity alone if there is no other
 * @param collapsed how many more were asked for, and are minus infinity
 * @param settled whether the parts of the run agree on them
 * @param superstable whether one is minus infinity for a slope that is 0 but for rounding
 * @param steps those that were taken, which end before any rounded cycle if they can
 */
public record Spectrum(
    List<Double> exponents,
    int collapsed,
    boolean settled,
    boolean superstable,
    long steps,
    Optional<RoundedCycle> rounded,
    Optional<Diagnostic> lostDigits) {
  /** From each direction's mean growth in the four quarters of the measured steps. */
  static Spectrum of(
      double[][] quarters,
      BitSet superstable,
      long measured,
      long steps,
      Optional<RoundedCycle> rounded,
      Optional<Diagnostic> lostDigits) {
    List<double[]> finite =
        IntStream.range(0, quarters.length)
            .filter(k -> !superstable.get(k) && !QuarterRates.fallWithoutEnd(quarters[k]))
            .mapToObj(k -> quarters[k])
            .toList();
    List<Double> exponents =
        finite.isEmpty()
            ? List.of(Double.NEGATIVE_INFINITY)
            : finite.stream()
                .map(rates -> QuarterRates.resolved(QuarterRates.mean(rates), rates, measured))
                .sorted(Comparator.reverseOrder())
                .toList();
    return new Spectrum(
        exponents,
        quarters.length - exponents.size(),
        finite.stream().allMatch(QuarterRates::agree),
        !superstable.isEmpty(),
        steps,
        rounded,
        lostDigits);
  }
}

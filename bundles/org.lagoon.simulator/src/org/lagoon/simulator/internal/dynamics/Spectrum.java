package org.lagoon.simulator.internal.dynamics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lyapunov exponents, per step and largest first.
 *
 * @param exponents the finite ones, or minus infinity alone if there is no other
 * @param collapsed how many more were asked for, and are minus infinity
 * @param settled whether the parts of the run agree on them
 */
public record Spectrum(List<Double> exponents, int collapsed, boolean settled) {
  /** From each direction's mean growth in the four quarters of a run. */
  static Spectrum of(double[][] quarters) {
    List<double[]> finite = Stream.of(quarters).filter(rates -> !isBottomless(rates)).toList();
    List<Double> exponents =
        finite.isEmpty()
            ? List.of(Double.NEGATIVE_INFINITY)
            : finite.stream().map(Spectrum::mean).sorted(Comparator.reverseOrder()).toList();
    return new Spectrum(
        exponents, quarters.length - exponents.size(), finite.stream().allMatch(Spectrum::agree));
  }

  private static double mean(double[] rates) {
    return (rates[0] + rates[1] + rates[2] + rates[3]) / 4;
  }

  private static boolean agree(double[] rates) {
    var range = Arrays.stream(rates).summaryStatistics();
    return range.getMax() - range.getMin() <= 0.02 + 0.1 * Math.abs(range.getAverage());
  }

  /** The past of a dying species matters less at every step, so its rate falls without end. */
  private static boolean isBottomless(double[] rates) {
    double fall = (rates[0] - rates[3]) / 3;
    return !Double.isFinite(mean(rates))
        || (fall > 1
            && rates[3] < 2 * rates[0]
            && rates[0] < 0
            && IntStream.range(0, 3)
                .allMatch(i -> Math.abs(rates[i] - rates[i + 1] - fall) < fall / 5));
  }
}

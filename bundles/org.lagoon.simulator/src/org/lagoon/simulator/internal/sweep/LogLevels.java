package org.lagoon.simulator.internal.sweep;

import org.lagoon.core.internal.number.Wide;

/**
 * A level stands for a size. It rises with the size and is its binary logarithm at powers of two,
 * but costs no logarithm.
 */
final class LogLevels {
  static final int BOTH_SIGNS = 3;

  private LogLevels() {}

  /** One of the bits of {@link #BOTH_SIGNS}. It takes no branch, since chaos would defeat that. */
  static long signBit(double value) {
    return 2 - (Double.doubleToRawLongBits(value + 0.0) >>> 63);
  }

  static double of(double mantissa, double exponent) {
    return mantissa == 0
        ? Double.NEGATIVE_INFINITY
        : exponent + Double.doubleToRawLongBits(Math.abs(mantissa)) * 0x1p-52 - Double.MAX_EXPONENT;
  }

  static double of(Wide value) {
    return of(value.mantissa(), value.exponent());
  }

  /** The natural logarithm of the size. */
  static double logarithm(double level) {
    double twos = Math.floor(level);
    return Double.isFinite(level) ? twos * Math.log(2) + Math.log1p(level - twos) : level;
  }
}

package org.lagoon.simulator.internal.runtime;

/**
 * Sines and cosines of large angles, to about 2 ulp. The library's take longer there than a whole
 * step.
 */
final class LateAngles {
  /** With Math.PI, these give pi to 160 bits. */
  private static final double PI_REST = 0x1.1a62633145c07p-53;

  private static final double PI_LAST = -0x1.f1976b7ed8fbcp-109;

  private LateAngles() {}

  static boolean isLate(double angle) {
    return Math.abs(angle) > 90_000 && Math.abs(angle) < 0x1p36;
  }

  static double sin(double angle) {
    return turned(angle, Math.rint(angle * (1 / Math.PI)), 0);
  }

  static double cos(double angle) {
    return -turned(angle, Math.floor(angle * (1 / Math.PI)), 0.5);
  }

  /** The sine of what is left after so many half-turns, with their sign. */
  private static double turned(double angle, double whole, double half) {
    double halfTurns = whole + half;
    double x =
        Math.fma(
            -halfTurns,
            PI_LAST,
            Math.fma(-halfTurns, PI_REST, Math.fma(-halfTurns, Math.PI, angle)));
    double z = x * x;
    double square = z * z;
    // Chebyshev's interpolant of (sin(x) - x)/x^3, in z up to 2.47.
    double high =
        Math.fma(
            Math.fma(0x1.89a1758961613p-49, z, -0x1.ae512026f623cp-41),
            square,
            Math.fma(0x1.6124010e45e80p-33, z, -0x1.ae6455a0e9151p-26));
    double low =
        Math.fma(
            Math.fma(high, z, 0x1.71de3a5454fb8p-19),
            square,
            Math.fma(-0x1.a01a01a018a8ap-13, z, 0x1.1111111111107p-7));
    return (1 - 2 * ((long) whole & 1))
        * Math.fma(x * z, Math.fma(low, z, -0x1.5555555555555p-3), x);
  }
}

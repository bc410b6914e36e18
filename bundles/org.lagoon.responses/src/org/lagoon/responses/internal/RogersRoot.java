package org.lagoon.responses.internal;

import org.lagoon.core.Interval;

/** The root u in [0, a] of u/a + k (1 - exp(-u)) = 1, where k is the time to handle all prey. */
final class RogersRoot {
  /** Where the curve is flat, a step of Newton's method gains about 1, and exp(-745) is 0. */
  private static final int MOST_STEPS = 800;

  private RogersRoot() {}

  /** The left side is concave, so Newton's method climbs to the root from below. */
  static double of(double a, double k) {
    if (a == 0 || k == 0) {
      return a;
    }
    double u = a < 1 ? a / (1 + a * k) : 1 / (1 / a + k);
    for (int step = 0; step < MOST_STEPS; step++) {
      double spared = Math.exp(-u);
      double gap = u < 1 ? 1 - u / a + k * Math.expm1(-u) : (1 - k) - u / a + k * spared;
      double next = u + gap / (1 / a + k * spared);
      if (!(next > u)) {
        break;
      }
      u = next;
    }
    return Math.min(u, a);
  }

  /** Encloses the root over a box of numbers that are not negative. */
  static Interval over(Interval a, Interval k) {
    return new Interval(
        k.isBounded() ? end(a.low(), k.high(), -1) : 0,
        a.isBounded() ? end(a.high(), k.low(), 1) : Double.POSITIVE_INFINITY);
  }

  /** Moves from the computed root, down or up, until intervals show that the true one is passed. */
  private static double end(double a, double k, int direction) {
    double root = of(a, k);
    if (a == 0 || k == 0) {
      return root;
    }
    for (double step = 2 * Math.ulp(root); ; step *= 2) {
      double u = root + direction * step;
      if (!(u > 0 && u < a)) {
        return direction < 0 ? 0 : a;
      }
      Interval time =
          Interval.of(u)
              .over(Interval.of(a))
              .plus(Interval.of(k).times(eatenShare(Interval.of(u))));
      if (direction < 0 ? time.high() <= 1 : time.low() >= 1) {
        return u;
      }
    }
  }

  /** Encloses 1 - exp(-u), tightly also for a tiny u. */
  static Interval eatenShare(Interval u) {
    // Math.expm1 is within one ulp, and an ulp halves at a power of two.
    double low = Math.nextDown(Math.nextDown(-Math.expm1(-u.low())));
    double high = Math.nextUp(Math.nextUp(-Math.expm1(-u.high())));
    return new Interval(Math.max(low, 0), Math.min(high, Math.min(u.high(), 1)));
  }
}

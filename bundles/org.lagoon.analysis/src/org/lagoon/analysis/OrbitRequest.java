package org.lagoon.analysis;

/**
 * Which orbits to search for.
 *
 * @param period the least period; in a forced model, a multiple of the forcing's
 */
public record OrbitRequest(long period) {
  /** Cycles of this least period. Equilibria have the period 1. */
  public static OrbitRequest period(long period) {
    return new OrbitRequest(period);
  }
}

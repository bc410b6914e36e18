package org.lagoon.analysis;

import java.util.List;
import java.util.Map;

/** What a search for equilibria or cycles found. A search proves nothing: it may miss some. */
public interface Orbits {
  /** What the multipliers say of solutions that start nearby. */
  enum Stability {
    /** All have a modulus below 1. */
    STABLE,
    /** One has a modulus above 1. */
    UNSTABLE,
    /** The largest modulus is 1, as far as rounding can tell, or the multipliers do not tell. */
    UNDECIDED
  }

  /**
   * A complex number.
   *
   * @param real its real part
   * @param imaginary its imaginary part
   */
  record Multiplier(double real, double imaginary) {
    /** Its distance from 0. */
    public double modulus() {
      return Math.hypot(real, imaginary);
    }
  }

  /**
   * An equilibrium or a cycle.
   *
   * @param values by variable, from time 0 over one period
   * @param multipliers over one period, largest first; none if the model has no derivative there
   * @param stability what they say
   */
  record Orbit(
      Map<String, List<Double>> values, List<Multiplier> multipliers, Stability stability) {}

  /** The orbits. There are none if the model is forced without a period, as by {@code sin(n)}. */
  List<Orbit> all();

  /** Phrases on what the search had to leave out. */
  List<String> warnings();
}

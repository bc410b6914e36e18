package org.lagoon.simulator.internal.dynamics;

import java.util.List;
import java.util.Locale;
import org.lagoon.core.internal.number.Wide;

/**
 * An equilibrium or a cycle.
 *
 * @param values for each variable, its values from time 0 over one period
 * @param multipliers over one period, largest first; none if the model has no derivative there
 * @param isolated whether it is clear that no other orbit of this period is arbitrarily near
 * @param oneSided whether it lies on a jump or a corner, beyond which the multipliers do not hold
 */
public record PeriodicOrbit(
    List<List<Wide>> values,
    List<Multiplier> multipliers,
    Stability stability,
    boolean isolated,
    boolean oneSided) {

  /** What the multipliers say of solutions that start nearby. */
  public enum Stability {
    STABLE,
    UNSTABLE,
    /** The largest modulus is 1, as far as rounding can tell, or the multipliers do not tell. */
    UNDECIDED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A complex number. */
  public record Multiplier(double real, double imaginary) {
    public double modulus() {
      return Math.hypot(real, imaginary);
    }
  }

  public int period() {
    return values.getFirst().size();
  }

  public Wide at(int variable, int time) {
    return values.get(variable).get(Math.floorMod(time, period()));
  }

  /** Whether a variable is 0 throughout. */
  public boolean lacks(int variable) {
    return values.get(variable).stream().allMatch(value -> value.signum() == 0);
  }

  /** Whether it stands still. In a forced model it then still has the period of the forcing. */
  public boolean isEquilibrium() {
    return values.stream().allMatch(PeriodicOrbit::isConstant);
  }

  private static boolean isConstant(List<Wide> series) {
    Wide first = series.getFirst();
    return series.stream()
        .allMatch(
            value -> value.equals(first) || Math.abs(value.over(first).toDouble() - 1) < 1e-11);
  }
}

package org.lagoon.simulator.internal.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;

/** The values of a {@code cycle} that are the same at every step. */
public final class Table {
  private final List<Real> values = new ArrayList<>();
  private double[] plain = new double[16];

  /** Appends values. A long table is filled in pieces, to keep generated methods short. */
  public Table with(Real... more) {
    for (Real value : more) {
      if (values.size() == plain.length) {
        plain = Arrays.copyOf(plain, 2 * plain.length);
      }
      plain[values.size()] = Plain.plain(value);
      values.add(value);
    }
    return this;
  }

  public double at(double position) {
    long whole = (long) position;
    return whole == position && Math.abs(position) < 0x1p53
        ? plain[Math.floorMod(whole, values.size())]
        : Double.NaN;
  }

  public Real at(Real position) {
    int entry = Evaluator.entry(position, values.size());
    return entry < 0 ? Wide.UNDEFINED : values.get(entry);
  }
}

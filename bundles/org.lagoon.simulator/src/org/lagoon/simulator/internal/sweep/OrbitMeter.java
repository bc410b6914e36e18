package org.lagoon.simulator.internal.sweep;

import java.util.List;
import org.lagoon.core.internal.number.Wide;

/** Stores the states as they come. */
record OrbitMeter(Tile tile, List<Point> points, int variables) implements Meter {
  @Override
  public void take(int lane, long kept, int variable, double mantissa, double exponent) {
    int position = (int) kept * variables + variable;
    if (exponent == 0) {
      tile.set(points.get(lane).place(), position, mantissa);
    } else {
      tile.set(points.get(lane).place(), position, Wide.of(mantissa, exponent));
    }
  }
}

package org.lagoon.simulator.internal.sweep;

import java.util.List;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.vector.LaneBlock;

/** Stores the states as they come. */
final class OrbitMeter implements Meter {
  private final ResultChunk chunk;
  private final int[] places;
  private final int variables;

  OrbitMeter(ResultChunk chunk, List<SweepPoint> points, int variables) {
    this.chunk = chunk;
    this.places = new int[points.size()];
    this.variables = variables;
    for (int lane = 0; lane < places.length; lane++) {
      places[lane] = points.get(lane).place();
    }
  }

  @Override
  public void take(int lane, long kept, int variable, double mantissa, double exponent) {
    int position = (int) kept * variables + variable;
    if (exponent == 0) {
      chunk.set(places[lane], position, mantissa);
    } else {
      chunk.set(places[lane], position, Wide.of(mantissa, exponent));
    }
  }

  @Override
  public void take(LaneBlock block, long kept, int variable) {
    double[] row = block.row(variable, 0);
    double[] exponents = block.exponents(variable);
    for (int lane = 0; lane < places.length; lane++) {
      if (block.isActive(lane)) {
        take(lane, kept, variable, row[lane], exponents[lane]);
      }
    }
  }
}

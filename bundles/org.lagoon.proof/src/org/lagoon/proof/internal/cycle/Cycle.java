package org.lagoon.proof.internal.cycle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.flow.Gauge;
import org.lagoon.proof.internal.flow.Matrix;

/** Enclosures of the logarithms along a periodic solution, whose time 0 is the model's. */
public final class Cycle {
  private final Face face;
  private final Interval[][] values;

  /** By time and variable. */
  Cycle(Face face, Interval[][] values) {
    this.face = face;
    this.values = values;
  }

  public int period() {
    return values.length;
  }

  /** The variables that are 0 all along. */
  public BitSet missing() {
    return face.missing;
  }

  public Interval at(int time, int variable) {
    return values[Math.floorMod(time, period())][variable];
  }

  Interval[] inputs(Gauge gauge, int time) {
    var box = new Interval[gauge.tape().inputs().size()];
    gauge
        .reads()
        .forEach(read -> box[read.position()] = at(time - read.nearest(), read.variable()));
    return box;
  }

  List<Matrix.Slope> slopes(int time, int variable) {
    Gauge gauge = face.rule(time, variable);
    gauge.tape().value(inputs(gauge, time));
    Interval[] gradient = gauge.tape().gradient();
    return gauge.reads().stream()
        .map(read -> new Matrix.Slope(read, gradient[read.position()]))
        .toList();
  }

  /** Whether this is certainly not the other one, taken so many steps later. */
  public boolean differsFrom(Cycle other, int shift) {
    return !missing().equals(other.missing())
        || IntStream.range(0, Math.max(period(), other.period()))
            .anyMatch(
                time ->
                    Arrays.stream(face.present)
                        .anyMatch(
                            variable ->
                                at(time, variable)
                                    .intersection(other.at(time + shift, variable))
                                    .isEmpty()));
  }
}

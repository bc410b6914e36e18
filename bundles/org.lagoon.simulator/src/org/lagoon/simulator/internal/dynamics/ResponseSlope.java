package org.lagoon.simulator.internal.dynamics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.lagoon.core.Interval;
import org.lagoon.core.Response;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.response.JavaResponse;

/** A partial derivative of a Java response, as a response of its own. */
record ResponseSlope(JavaResponse response, int position) implements Response {
  /**
   * Fails at once for a response that has no derivative anywhere, as far as a few points show.
   *
   * @throws PluginFailure if so
   */
  static JavaResponse of(JavaResponse response, int position) {
    var slope = new ResponseSlope(response, position);
    if (DoubleStream.of(0.125, 0.75, 1, 3).allMatch(slope::isMissingAt)) {
      throw slope.missing();
    }
    return new JavaResponse(response.name() + "'", response.arguments(), response.plugin(), slope);
  }

  private boolean isMissingAt(double value) {
    double[] point = new double[response.arguments().size()];
    Arrays.fill(point, value);
    try {
      return response.derivative(position, point).isEmpty();
    } catch (PluginFailure _) {
      // The model may never come to this point.
      return false;
    }
  }

  @Override
  public double value(double... arguments) {
    return response.derivative(position, arguments).orElseThrow(this::missing);
  }

  @Override
  public Optional<Interval> enclosure(Interval... arguments) {
    return response.derivativeEnclosure(position, arguments);
  }

  private PluginFailure missing() {
    return new PluginFailure(
        response.plugin(),
        "the response "
            + response.name()
            + " gives no derivative by "
            + response.arguments().get(position)
            + ", which exponents and multipliers need; its class must have the method derivative");
  }
}

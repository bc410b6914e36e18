package org.lagoon.core.internal.response;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.plugin.PluginFailure;

/**
 * Holds a class's answers against one another at a few points. This proves nothing, but it catches
 * the likely mistake: a value that was edited, beside enclosures that were not.
 */
public final class ConsistencyCheck {
  private static final List<Double> STARTS = List.of(0.37, 1.13, 2.71);
  private static final double STEP = 0x1p-12;

  /** A class may find its value by iteration, and less exactly than it encloses it. */
  private static final double SLACK = 1e-6;

  private ConsistencyCheck() {}

  /** Throws a {@link PluginFailure} if two answers contradict each other. */
  public static void run(JavaResponse response) {
    for (double start : STARTS) {
      double[] point =
          IntStream.range(0, response.arguments().size())
              .mapToDouble(i -> start / (1 + 0.3 * i))
              .toArray();
      Optional<String> contradiction;
      try {
        contradiction = contradiction(response, point);
      } catch (PluginFailure _) {
        // No model need ever ask about this point. One that does is told of the failure.
        continue;
      }
      if (contradiction.isPresent()) {
        String place =
            DoubleStream.of(point)
                .mapToObj(x -> Numerals.rounded(Wide.of(x), 4))
                .collect(Collectors.joining(", "));
        throw new PluginFailure(
            response.plugin(),
            "the response "
                + response.name()
                + " contradicts itself near ("
                + place
                + "): "
                + contradiction.get());
      }
    }
  }

  private static Optional<String> contradiction(JavaResponse response, double[] point) {
    Interval[] box = DoubleStream.of(point).mapToObj(Interval::of).toArray(Interval[]::new);
    double value = response.value(point);
    if (response.enclosure(box).filter(range -> !holds(range, value)).isPresent()) {
      return Optional.of("its value is outside its enclosure");
    }
    for (int i = 0; i < point.length; i++) {
      Interval[] stretch = box.clone();
      stretch[i] = new Interval(point[i], point[i] + STEP);
      Optional<Interval> slope = response.derivativeEnclosure(i, stretch);
      if (slope.isPresent()) {
        double[] next = point.clone();
        next[i] += STEP;
        OptionalDouble derivative = response.derivative(i, point);
        String by = " by " + response.arguments().get(i);
        if (derivative.isPresent() && !holds(slope.get(), derivative.getAsDouble())) {
          return Optional.of("its derivative" + by + " is outside the enclosure of that");
        }
        if (Double.isFinite(value)
            && !holds(
                Interval.of(value).plus(slope.get().times(Interval.of(STEP))),
                response.value(next))) {
          return Optional.of("its values do not fit the enclosure of its derivative" + by);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean holds(Interval range, double value) {
    double slack = SLACK * (1 + Math.abs(value));
    return range.low() - slack <= value && value <= range.high() + slack;
  }
}

package org.lagoon.core;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A functional response that no formula states. It must have a public constructor without
 * arguments, and give the same answer to the same question from any thread. Arguments come in the
 * order that the extension declares.
 */
public interface Response {
  /** The value, or NaN where there is none. */
  double value(double... arguments);

  /** The partial derivative by the argument at this position, counted from 0. */
  default OptionalDouble derivative(int position, double... arguments) {
    return OptionalDouble.empty();
  }

  /**
   * An interval that holds the true value at every point of a box, whose ends may be infinite.
   * Giving one also promises that there is a value at every such point. Proofs rely on both.
   */
  default Optional<Interval> enclosure(Interval... arguments) {
    return Optional.empty();
  }

  /**
   * As {@link #enclosure}, for a partial derivative. Giving one also promises that the response has
   * that derivative, and a continuous one, all over the box.
   */
  default Optional<Interval> derivativeEnclosure(int position, Interval... arguments) {
    return Optional.empty();
  }
}

package org.lagoon.analysis;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * Which Lyapunov exponents to measure.
 *
 * @param count how many of the largest; a model may have fewer
 * @param steps of which the first fifth is not measured; without it, enough for about three
 *     decimals
 * @param history the name of the {@code init} to start from; without one, the first
 */
public record ExponentRequest(int count, OptionalLong steps, Optional<String> history) {
  /** So many of the largest exponents. */
  public static ExponentRequest largest(int count) {
    return new ExponentRequest(count, OptionalLong.empty(), Optional.empty());
  }

  /** The same over so many steps. */
  public ExponentRequest steps(long total) {
    return new ExponentRequest(count, OptionalLong.of(total), history);
  }

  /** The same from the {@code init} of this name. */
  public ExponentRequest from(String name) {
    return new ExponentRequest(count, steps, Optional.of(name));
  }
}

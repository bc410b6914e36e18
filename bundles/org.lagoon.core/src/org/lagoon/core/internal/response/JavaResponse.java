package org.lagoon.core.internal.response;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.Interval;
import org.lagoon.core.Response;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.plugin.PluginFailure;

/**
 * A plug-in's {@link Response}. Whatever that throws or gets wrong comes out of every method here
 * as a {@link PluginFailure}. Two of these are equal only if they are the same object.
 */
public final class JavaResponse {
  private final String name;
  private final List<String> arguments;
  private final String plugin;
  private final Response response;

  public JavaResponse(String name, List<String> arguments, String plugin, Response response) {
    this.name = name;
    this.arguments = List.copyOf(arguments);
    this.plugin = plugin;
    this.response = response;
  }

  public String name() {
    return name;
  }

  /** The arguments' names. */
  public List<String> arguments() {
    return arguments;
  }

  public String plugin() {
    return plugin;
  }

  /** NaN where there is none. */
  public double value(double... at) {
    try {
      return response.value(at.clone());
    } catch (Throwable thrown) {
      throw failure(thrown);
    }
  }

  /** The value at numbers that a double may not hold. It is undefined rather than wrong. */
  public Real value(List<Real> at) {
    return new WideCall(this, at).value();
  }

  public OptionalDouble derivative(int position, double... at) {
    return guarded("derivative", () -> response.derivative(position, at.clone()));
  }

  public Optional<Interval> enclosure(Interval... box) {
    return checked(guarded("enclosure", () -> response.enclosure(box.clone())));
  }

  public Optional<Interval> derivativeEnclosure(int position, Interval... box) {
    return checked(
        guarded("derivativeEnclosure", () -> response.derivativeEnclosure(position, box.clone())));
  }

  /** A raw type lets a class put anything in its Optional. */
  private Optional<Interval> checked(Optional<?> answer) {
    return guarded("enclosure", () -> answer.map(Interval.class::cast));
  }

  private <T> T guarded(String method, Supplier<@Nullable T> question) {
    T answer;
    try {
      answer = question.get();
    } catch (Throwable thrown) {
      throw failure(thrown);
    }
    if (answer == null) {
      throw new PluginFailure(plugin, "the response " + name + " gave null from " + method);
    }
    return answer;
  }

  private PluginFailure failure(Throwable thrown) {
    // A response that is made from another passes that one's failure on.
    return thrown instanceof PluginFailure inner
        ? inner
        : PluginFailure.thrown(plugin, "the response " + name, thrown);
  }

  @Override
  public String toString() {
    return name;
  }
}

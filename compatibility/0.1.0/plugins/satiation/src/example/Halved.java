package example;

import java.util.OptionalDouble;
import org.lagoon.core.Response;

public final class Halved implements Response {
  @Override
  public double value(double... arguments) {
    return arguments[0] / 2;
  }

  @Override
  public OptionalDouble derivative(int position, double... arguments) {
    return OptionalDouble.of(0.5);
  }
}

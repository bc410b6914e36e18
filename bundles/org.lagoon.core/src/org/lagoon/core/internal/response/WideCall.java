package org.lagoon.core.internal.response;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;

/**
 * Calls a Java response, which knows only doubles, on numbers such as 1e-471. Near 0 the mean value
 * theorem gives f(x) = f(0) + f'(c) x, which serves if the class encloses f' tightly enough.
 */
public final class WideCall {
  /** With a smaller argument, a result of 0 may well be an underflow inside the class. */
  private static final double SMALL = 1e-60;

  private static final double TOLERANCE = 1e-12;

  private final JavaResponse response;
  private final List<Wide> arguments;

  public WideCall(JavaResponse response, List<Real> arguments) {
    this.response = response;
    this.arguments = arguments.stream().map(Real::wide).toList();
  }

  Real value() {
    if (!arguments.stream().allMatch(Wide::isFinite)) {
      return Wide.UNDEFINED;
    }
    List<Integer> tiny = positions(Wide::underflows);
    if (!tiny.isEmpty()) {
      return nearZero(tiny).orElse(Wide.UNDEFINED);
    }
    double value = response.value(point(List.of()));
    List<Integer> small = positions(WideCall::isSmall);
    if (small.isEmpty() || !(Math.abs(value) < Double.MIN_NORMAL)) {
      return Wide.of(value);
    }
    return small.stream()
        .flatMap(i -> nearZero(List.of(i)).stream())
        .findFirst()
        .orElse(Wide.UNDEFINED);
  }

  /** The position of an argument whose size is why there is no value, if that is why. */
  public Optional<Integer> outOfRange() {
    return positions(x -> x.underflows() || x.overflows()).stream()
        .findFirst()
        .or(
            () ->
                positions(WideCall::isSmall).stream()
                    .findFirst()
                    .filter(_ -> Double.isFinite(response.value(point(List.of())))));
  }

  private Optional<Wide> nearZero(List<Integer> small) {
    double[] origin = point(small);
    Interval[] box = box(origin);
    for (int i : small) {
      Wide x = arguments.get(i);
      box[i] =
          Interval.ZERO.hull(
              Interval.of(x.underflows() ? x.signum() * Double.MIN_NORMAL : x.toDouble()));
    }
    return response
        .enclosure(box)
        .filter(range -> range.isBounded() && width(range) <= TOLERANCE * Math.abs(range.low()))
        .map(range -> Wide.of(middle(range)))
        .or(() -> alongTangent(small, origin, box));
  }

  private Optional<Wide> alongTangent(List<Integer> small, double[] origin, Interval[] box) {
    Wide change = Wide.of(0);
    Wide doubt = Wide.of(0);
    for (int i : small) {
      Optional<Interval> slope = response.derivativeEnclosure(i, box).filter(Interval::isBounded);
      if (slope.isEmpty()) {
        return Optional.empty();
      }
      change = change.plus(arguments.get(i).times(Wide.of(middle(slope.get()))));
      doubt = doubt.plus(arguments.get(i).abs().times(Wide.of(width(slope.get()))));
    }
    Wide value = change.plus(Wide.of(response.value(origin)));
    return value.isDefined() && doubt.atMost(value.abs().times(Wide.of(TOLERANCE))).signum() > 0
        ? Optional.of(value)
        : Optional.empty();
  }

  private double[] point(List<Integer> zeros) {
    return IntStream.range(0, arguments.size())
        .mapToDouble(i -> zeros.contains(i) ? 0 : arguments.get(i).toDouble())
        .toArray();
  }

  private List<Integer> positions(Predicate<Wide> test) {
    return IntStream.range(0, arguments.size())
        .filter(i -> test.test(arguments.get(i)))
        .boxed()
        .toList();
  }

  private static Interval[] box(double[] point) {
    return DoubleStream.of(point).mapToObj(Interval::of).toArray(Interval[]::new);
  }

  private static boolean isSmall(Wide x) {
    return x.signum() != 0 && Math.abs(x.toDouble()) <= SMALL;
  }

  private static double width(Interval range) {
    return range.high() - range.low();
  }

  private static double middle(Interval range) {
    return range.low() + width(range) / 2;
  }
}

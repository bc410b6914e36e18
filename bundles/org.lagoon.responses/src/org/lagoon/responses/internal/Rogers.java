package org.lagoon.responses.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.core.Response;

/**
 * The random predator equation: of x prey, E = x (1 - exp(-a (1 - h E))) are eaten.
 *
 * <p>With the exposure u = a (1 - h E), this is u/a + h x (1 - exp(-u)) = 1 and E = x (1 -
 * exp(-u)). The left side rises with u, and no step subtracts nearly equal numbers. The exposure
 * rises with a and falls with h x, so E rises with x and a, and falls with h.
 */
public final class Rogers implements Response {
  private static final int PREY = 0;
  private static final int ATTACK = 1;

  @Override
  public double value(double... arguments) {
    if (!isInDomain(arguments)) {
      return Double.NaN;
    }
    double x = arguments[0];
    double a = arguments[1];
    double h = arguments[2];
    double u = RogersRoot.of(a, h * x);
    // An exposure that underflows is far inside the range where the response is of type II.
    return u < 1e-200 && a > 0 && x > 0 ? typeTwo(x, a, h) : x * -Math.expm1(-u);
  }

  private static double typeTwo(double x, double a, double h) {
    double met = a * x;
    return met < 1 ? met / (1 + met * h) : 1 / (1 / met + h);
  }

  @Override
  public OptionalDouble derivative(int position, double... arguments) {
    if (!isInDomain(arguments)) {
      return OptionalDouble.empty();
    }
    double x = arguments[0];
    double a = arguments[1];
    double h = arguments[2];
    double u = RogersRoot.of(a, h * x);
    double left = x * Math.exp(-u);
    double damping = 1 + a * h * left;
    double slope =
        switch (position) {
          case PREY -> -Math.expm1(-u) / damping;
          case ATTACK -> left * (a == 0 ? 1 : u / a) / damping;
          default -> -value(arguments) / (1 / (a * left) + h);
        };
    return Double.isFinite(slope) ? OptionalDouble.of(slope) : OptionalDouble.empty();
  }

  @Override
  public Optional<Interval> enclosure(Interval... box) {
    if (!isInDomain(box)) {
      return Optional.empty();
    }
    Interval x = box[0];
    Interval a = box[1];
    Interval h = box[2];
    double least = h.isBounded() ? at(x.low(), a.low(), h.high()).low() : 0;
    // Nobody eats more than there is, or more than there is time to handle.
    Interval most = h.low() > 0 ? x.min(Interval.ONE.over(Interval.of(h.low()))) : x;
    double bound = a.high() == 0 ? 0 : most.high();
    if (x.isBounded() && a.isBounded()) {
      bound = Math.min(bound, at(x.high(), a.high(), h.low()).high());
    }
    return Optional.of(new Interval(least, bound));
  }

  private static Interval at(double x, double a, double h) {
    Interval prey = Interval.of(x);
    return prey.times(
        RogersRoot.eatenShare(RogersRoot.over(Interval.of(a), prey.times(Interval.of(h)))));
  }

  @Override
  public Optional<Interval> derivativeEnclosure(int position, Interval... box) {
    if (!isInDomain(box)) {
      return Optional.empty();
    }
    Interval x = box[0];
    Interval a = box[1];
    Interval h = box[2];
    Interval u = RogersRoot.over(a, h.times(x));
    Interval left = x.times(u.negate().exp());
    Interval damping = Interval.ONE.plus(a.times(h).times(left));
    Interval eaten = enclosure(box).orElseThrow();
    return Optional.of(
        switch (position) {
          case PREY -> RogersRoot.eatenShare(u).over(damping);
          case ATTACK -> {
            // The share of time spent searching is both 1 - h E and u/a.
            Interval unspent = Interval.ONE.minus(h.times(eaten));
            Interval ratio = a.low() > 0 ? u.over(a) : Interval.UNIT;
            var searching =
                new Interval(
                    Math.max(unspent.low(), ratio.low()), Math.min(unspent.high(), ratio.high()));
            yield saturating(left, a.times(h)).times(searching);
          }
          default -> saturating(a.times(left), h).times(eaten).negate();
        });
  }

  /** Encloses s/(1 + c s), which stays below 1/c however large s is. */
  private static Interval saturating(Interval s, Interval c) {
    Interval direct = s.over(Interval.ONE.plus(c.times(s)));
    if (s.high() < 1) {
      return direct;
    }
    Interval reciprocal = Interval.ONE.over(s).plus(c);
    return reciprocal.low() > 0 ? Interval.ONE.over(reciprocal) : direct;
  }

  private static boolean isInDomain(double[] arguments) {
    for (double argument : arguments) {
      if (!(argument >= 0 && argument < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isInDomain(Interval[] box) {
    return Stream.of(box).allMatch(side -> side.low() >= 0);
  }
}

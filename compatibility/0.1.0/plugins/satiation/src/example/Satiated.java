package example;

import java.util.Optional;
import org.lagoon.core.Interval;
import org.lagoon.core.Response;

public final class Satiated implements Response {
  @Override
  public double value(double... arguments) {
    double met = arguments[0] * arguments[1];
    if (met < 0) {
      return Double.NaN;
    }
    double e = Math.log1p(met);
    for (int i = 0; i < 20; i++) {
      double left = met * Math.exp(-e);
      e -= (e - left) / (1 + left);
    }
    return e;
  }

  /** E lies between ax/(1 + ax) and ax. */
  @Override
  public Optional<Interval> enclosure(Interval... box) {
    Interval met = box[0].times(box[1]);
    return met.low() < 0
        ? Optional.empty()
        : Optional.of(met.hull(met.over(Interval.ONE.plus(met))));
  }

  /** By x it is a/(exp(E) + ax), and by a it is x/(exp(E) + ax). */
  @Override
  public Optional<Interval> derivativeEnclosure(int position, Interval... box) {
    Interval met = box[0].times(box[1]);
    return enclosure(box).map(e -> box[1 - position].over(e.exp().plus(met)));
  }
}

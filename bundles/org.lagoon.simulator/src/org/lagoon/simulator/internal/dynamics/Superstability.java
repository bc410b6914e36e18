package org.lagoon.simulator.internal.dynamics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.RecentHistory;

/**
 * Finds the directions that meet a slope which is 0 but for rounding. Such a slope is far larger
 * along a copy of the run that is rounded more coarsely, while one that is truly small stays as it
 * is.
 */
public final class Superstability {
  /** The logarithm of a slope that is small enough to be in doubt. */
  static final double DOUBTFUL = -15;

  private static final double COARSE = 0x1p-44;

  /** A value of the copy that strays further, as in chaos, is put back. */
  private static final Wide ASTRAY = Wide.of(1e-9);

  private static final double FAR_LARGER = 1.5;

  /** Further directions are tried while a step with them takes no more than about this. */
  private static final long MOST_WORK = 300_000;

  /** The superstable directions, and each direction's mean growth by quarter of the second half. */
  private record Trial(BitSet superstable, List<double[]> rates) {}

  private final StateVector state;
  private final StateVector previous;
  private final TangentStep step;
  private final TangentBasis frame;

  private Superstability(
      TangentCode code, Instance instance, long time, RecentHistory from, int count) {
    this.state = new StateVector(instance.reaches());
    this.previous = new StateVector(instance.reaches());
    state.moveTo(time);
    state.fill(c -> from.at(state.variable(c), state.lag(c)));
    this.step = new TangentStep(code, instance, state);
    this.frame =
        new TangentBasis(code, instance, state, previous, count, (_, _, _) -> StateVector.ONE);
  }

  /**
   * Which of the leading directions do so in the second half of some more steps.
   *
   * @param from the window at that time
   */
  public static BitSet find(
      TangentCode code, Instance instance, long time, RecentHistory from, int count, long steps) {
    return trial(code, instance, time, from, count, steps, () -> {})
        .map(Trial::superstable)
        .orElseGet(BitSet::new);
  }

  /**
   * The largest exponent where the leading direction is superstable. Rounding gives that direction
   * a finite rate, which may hide the true one of another.
   *
   * @param heed is called now and then, and may throw to cancel
   */
  public static double largestOther(
      TangentCode code,
      Instance instance,
      long time,
      RecentHistory from,
      long steps,
      Runnable heed) {
    long dimension = StateVector.size(instance.reaches());
    long whole = Math.ceilDiv(steps, 8) * 8;
    for (int count = 1; count < dimension && dimension * count * count < MOST_WORK; ) {
      count = (int) Math.min(2L * count, dimension);
      Optional<Trial> trial = trial(code, instance, time, from, count, whole, heed);
      if (trial.isEmpty() || trial.get().superstable.cardinality() < count) {
        return trial
            .map(
                found ->
                    LyapunovSpectrum.exponents(found.rates, found.superstable, whole / 2)
                        .getFirst())
            .orElse(Double.NEGATIVE_INFINITY);
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** Nothing if the run cannot go on, as at the end of its data, and so is on no cycle. */
  private static Optional<Trial> trial(
      TangentCode code,
      Instance instance,
      long time,
      RecentHistory from,
      int count,
      long steps,
      Runnable heed) {
    var fine = new Superstability(code, instance, time, from, count);
    var coarse = new Superstability(code, instance, time, from, count);
    var random = new Random(1);
    var sizes = new Wide[instance.reaches().size()];
    Arrays.fill(sizes, StateVector.ZERO);
    var found = new BitSet();
    var rates = new double[count][4];
    try {
      for (long taken = 0; taken < steps; taken++) {
        heed.run();
        Wide[] values = fine.next();
        Wide[] rough = coarse.next();
        for (int i = 0; i < values.length; i++) {
          sizes[i] = StateVector.exceeds(values[i], sizes[i]) ? values[i] : sizes[i];
          boolean astray =
              StateVector.exceeds(rough[i].minus(values[i]).wide(), sizes[i].times(ASTRAY));
          double error = Math.copySign(COARSE * random.nextDouble(0.5, 1), random.nextInt());
          rough[i] = (astray ? values[i] : rough[i]).times(Wide.of(1 + error));
        }
        fine.advance(values);
        coarse.advance(rough);
        for (int k = 0; k < count && 2 * taken >= steps; k++) {
          double growth = fine.frame.growth(k);
          rates[k][(int) (8 * taken / steps) - 4] += growth * 8 / (double) steps;
          if (growth < DOUBTFUL && coarse.frame.growth(k) > growth + FAR_LARGER) {
            found.set(k);
          }
        }
      }
    } catch (ModelException _) {
      return Optional.empty();
    }
    return Optional.of(new Trial(found, List.of(rates)));
  }

  private Wide[] next() {
    step.evaluate();
    return step.values();
  }

  private void advance(Wide[] values) {
    previous.moveTo(state.time());
    previous.fill(state::get);
    frame.advance();
    state.advance(values);
    frame.separate();
  }
}

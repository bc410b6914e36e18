package org.lagoon.tests.prover;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.algebra.Algebra;
import org.lagoon.proof.internal.algebra.Atom;
import org.lagoon.proof.internal.algebra.Budget;
import org.lagoon.proof.internal.algebra.Calculus;
import org.lagoon.proof.internal.algebra.Poly;
import org.lagoon.proof.internal.algebra.ProofAbandoned;
import org.lagoon.proof.internal.algebra.Sign;
import org.lagoon.proof.internal.algebra.TimeDependence;
import org.lagoon.proof.internal.enclosure.BranchAndBound;
import org.lagoon.proof.internal.enclosure.IntervalTape;
import org.lagoon.proof.internal.model.NormalSystem;
import org.lagoon.tests.Models;

/** Each form that the prover gives a formula holds its true value, wherever it has one. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, tries = 400, edgeCases = EdgeCasesMode.NONE)
@Tag("slow")
class EnclosureTest {
  private static final BigDecimal SLACK = new BigDecimal("1e-30");

  /** A random formula, at a time and at two states that are near each other or far apart. */
  private static final class Trial {
    final SplittableRandom random;
    final String text;
    final long time;
    final double[][] here = new double[2][3];
    final double[][] there = new double[2][3];
    final Expr formula;
    final BigDecimal truth;
    final NormalSystem system;

    Trial(long seed) {
      random = new SplittableRandom(seed);
      text = RandomFormula.text(random, 2 + random.nextInt(2));
      time = random.nextInt(random.nextBoolean() ? 4 : 200);
      double apart = Math.pow(10, random.nextInt(-3, 1));
      for (int variable = 0; variable < 2; variable++) {
        for (int lag = 0; lag < 3; lag++) {
          here[variable][lag] = random.nextInt(10) == 0 ? 0 : 1.5 * random.nextGaussian();
          there[variable][lag] = here[variable][lag] + apart * random.nextGaussian();
        }
      }
      Instance instance = Models.instance("x(n+1) = " + text + "\ny(n+1) = y(n)");
      formula = instance.system().equations().getFirst().next();
      truth = truth(here);
      system =
          inReach(() -> new NormalSystem(instance, new Budget(Duration.ofHours(1), () -> false)));
    }

    BigDecimal truth(double[][] logs) {
      Optional<BigDecimal> value = ReferenceEvaluator.of(formula, logs, time);
      Assume.that(value.isPresent());
      return value.orElseThrow();
    }

    Poly normalForm() {
      return system.next().getFirst();
    }

    IntervalTape tape(Poly form) {
      return inReach(() -> new IntervalTape(system.algebra(), form));
    }

    Interval[] point(IntervalTape tape, double[][] logs, IntFunction<Interval> frequencies) {
      Interval now = Interval.of((double) time);
      return tape.inputs().stream()
          .map(
              input ->
                  switch (input.kind()) {
                    case READ -> Interval.of(logs[input.index()][lag(input)]);
                    case ANGLE -> frequencies.apply(input.index()).times(now);
                    default -> now;
                  })
          .toArray(Interval[]::new);
    }

    Interval[] point(IntervalTape tape, double[][] logs) {
      return point(tape, logs, _ -> Interval.ALL);
    }

    private int lag(Atom read) {
      IntervalTape lag = tape(read.argument());
      return (int) Math.round(BranchAndBound.middle(lag.value(point(lag, here))));
    }

    Interval[] around(Interval[] point) {
      return Arrays.stream(point)
          .map(input -> input.plus(new Interval(-margin(), margin())))
          .toArray(Interval[]::new);
    }

    /** Time is never negative. */
    Interval[] box(IntervalTape tape, Interval[] point) {
      Interval[] box = around(point);
      int clock = tape.inputs().indexOf(system.algebra().time());
      if (clock >= 0) {
        box[clock] = box[clock].max(Interval.ZERO);
      }
      return box;
    }

    private double margin() {
      return switch (random.nextInt(6)) {
        case 0 -> Double.POSITIVE_INFINITY;
        case 1 -> random.nextDouble(3);
        case 2, 3 -> random.nextDouble(0.1);
        default -> 0;
      };
    }

    void assertHolds(Interval enclosure, BigDecimal value) {
      assertTrue(
          (Double.isInfinite(enclosure.low())
                  || new BigDecimal(enclosure.low()).compareTo(value.add(SLACK)) <= 0)
              && (Double.isInfinite(enclosure.high())
                  || new BigDecimal(enclosure.high()).compareTo(value.subtract(SLACK)) >= 0),
          () ->
              "%s lacks %s for %s at n = %d, with the logarithms %s"
                  .formatted(
                      enclosure, value.doubleValue(), text, time, Arrays.deepToString(here)));
    }

    void assertEncloses(IntervalTape tape, Interval[] point) {
      assertHolds(tape.value(point), truth);
      Interval[] box = box(tape, point);
      assertHolds(tape.value(box), truth);
      assertHolds(BranchAndBound.centred(tape, box), truth);
      assertHolds(BranchAndBound.range(tape, box, 12, 0), truth);
    }

    /** The mean value theorem, from one state to the other. */
    void assertSlopes(IntervalTape tape) {
      BigDecimal rise = truth(there).subtract(truth);
      Interval[] from = point(tape, here);
      Interval[] to = point(tape, there);
      var box = new Interval[from.length];
      Arrays.setAll(box, i -> from[i].hull(to[i]));
      tape.value(box);
      Interval[] slopes = tape.gradient();
      assertHolds(
          IntStream.range(0, box.length)
              .mapToObj(i -> slopes[i].times(to[i].minus(from[i])))
              .reduce(Interval.ZERO, Interval::plus),
          rise);
    }
  }

  /** The prover may refuse a formula, as it does one with a branch that plainly has no value. */
  private static <T> T inReach(Supplier<T> work) {
    Optional<T> result;
    try {
      result = Optional.of(work.get());
    } catch (ProofAbandoned _) {
      result = Optional.empty();
    }
    Assume.that(result.isPresent());
    return result.orElseThrow();
  }

  @Property(seed = "31")
  void theNormalFormHoldsTheValueAtAPointAndOverABox(@ForAll Random source) {
    var trial = new Trial(source.nextLong());
    IntervalTape tape = trial.tape(trial.normalForm());

    trial.assertEncloses(tape, trial.point(tape, trial.here));
    trial.assertHolds(trial.normalForm().range(), trial.truth);
    assertTrue(trial.normalForm().sign() != Sign.POSITIVE || trial.truth.signum() > 0, trial.text);
  }

  @Property(seed = "32")
  void soDoesTheFormOfItsSeasonWithAnglesAndSecants(@ForAll Random source) {
    var trial = new Trial(source.nextLong());
    Algebra algebra = trial.system.algebra();
    TimeDependence timeDependence =
        inReach(() -> TimeDependence.of(algebra, List.of(trial.normalForm()), 60));
    Poly season = timeDependence.formulas((int) (trial.time % timeDependence.seasons())).getFirst();

    for (Poly form : List.of(season, inReach(() -> new Calculus(algebra).withSecants(season)))) {
      IntervalTape tape = trial.tape(form);
      trial.assertEncloses(tape, trial.point(tape, trial.here, timeDependence.angles()::frequency));
    }
  }

  @Property(seed = "33")
  void aDifferenceQuotientLiesWithinTheGradient(@ForAll Random source) {
    var trial = new Trial(source.nextLong());

    trial.assertSlopes(trial.tape(trial.normalForm()));
  }

  @Property(seed = "34")
  void whatIsShownPositiveIsPositive(@ForAll Random source) {
    var trial = new Trial(source.nextLong());

    assertTrue(trial.truth.signum() > 0 || inReach(trial.system::doubt).isPresent(), trial.text);
  }
}

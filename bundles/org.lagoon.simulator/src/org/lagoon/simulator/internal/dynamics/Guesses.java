package org.lagoon.simulator.internal.dynamics;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Start;

/** Where a search for cycles starts from. The same model always gets the same guesses. */
final class Guesses {
  private static final int SURVEYS = 24;
  private static final int SHORT_RUN = 60;
  private static final int LONG_RUN = 1500;

  /** With more variables, the sets of absent species are drawn rather than taken in turn. */
  private static final int LISTED = 10;

  private final Window state;
  private final TangentStep step;
  private final Effort effort;
  private final int variables;
  private final int period;
  private final Random random = new Random(1);
  private final List<List<Wide[]>> histories = new ArrayList<>();

  /** For each variable, sizes that it has been seen to take. */
  private final List<List<Double>> seen = new ArrayList<>();

  private final boolean[] signed;
  private final Scales scales;

  Guesses(Instance instance, int period, Window state, TangentStep step, Effort effort) {
    this.state = state;
    this.step = step;
    this.effort = effort;
    this.period = period;
    this.variables = instance.reaches().size();
    this.signed = new boolean[variables];
    IntStream.range(0, variables).forEach(_ -> seen.add(new ArrayList<>()));
    var evaluator = new Evaluator(instance.parameters());
    for (Start start : instance.starts()) {
      state.moveTo(0);
      state.fill(
          c ->
              start
                  .pasts()
                  .get(state.variable(c))
                  .at(-state.lag(c))
                  .map(formula -> evaluator.value(formula, -state.lag(c)).wide())
                  .orElse(Window.ZERO));
      histories.add(note(run(LONG_RUN)));
    }
    for (int i = 0; i < SURVEYS; i++) {
      drawn(new BitSet()).load(state, 0);
      note(run(SHORT_RUN));
    }
    this.scales =
        new Scales(
            signed, seen.stream().mapToDouble(sizes -> Math.min(1, median(sizes))).toArray());
  }

  private static double median(List<Double> sizes) {
    return sizes.stream().sorted().skip(sizes.size() / 2).findFirst().orElse(1.0);
  }

  Scales scales() {
    return scales;
  }

  /** The number of rounds in which every set of absent species comes up. */
  int tour() {
    return 2 << Math.min(variables, LISTED);
  }

  /** The states from time 0, until the steps or the numbers run out. */
  private List<Wide[]> run(int steps) {
    var states = new ArrayList<Wide[]>();
    states.add(IntStream.range(0, variables).mapToObj(state::get).toArray(Wide[]::new));
    step.direction().fill(_ -> Window.ZERO);
    while (states.size() < steps + 3 * period) {
      step.evaluate();
      effort.spendOnStep(state);
      if (!Stream.of(step.values()).allMatch(Wide::isFinite)) {
        break;
      }
      states.add(step.values().clone());
      state.advance(step.values());
    }
    return states;
  }

  private List<Wide[]> note(List<Wide[]> states) {
    for (Wide[] values : states) {
      for (int variable = 0; variable < variables; variable++) {
        signed[variable] |= values[variable].signum() < 0;
        double size = Math.abs(values[variable].toDouble());
        if (size > 1e-12 && size < 1e15 && states.size() >= SHORT_RUN) {
          seen.get(variable).add(size);
        }
      }
    }
    return states;
  }

  /** The guesses of one round. Some are variations on the loops that have closed so far. */
  List<Loop> round(int number, List<Loop> closed) {
    var guesses = new ArrayList<Loop>();
    if (number == 0) {
      guesses.add(new Loop(variables, period, _ -> Window.ZERO));
      histories.forEach(states -> guesses.addAll(stretches(states)));
    }
    Loop drawn = drawn(absent(number));
    guesses.add(drawn);
    drawn.load(state, 0);
    guesses.addAll(stretches(run(random.nextInt(8) == 0 ? LONG_RUN : SHORT_RUN)));
    if (!closed.isEmpty()) {
      Loop known = closed.get(random.nextInt(closed.size()));
      // Under weak forcing, a cycle has relatives that are the same but for their phase.
      guesses.add(known.from(random.nextInt(period)));
      Loop other = random.nextBoolean() ? drawn : closed.get(random.nextInt(closed.size()));
      Loop turned = other.from(random.nextInt(period));
      int cut = random.nextInt(period);
      guesses.add(known.with(e -> known.time(e) <= cut ? turned.get(e) : known.get(e)));
      Loop shaken = shaken(known, drawn);
      guesses.add(shaken);
      shaken.load(state, 0);
      guesses.addAll(stretches(run(0)));
    }
    return guesses;
  }

  /** Every other round has all species. */
  private BitSet absent(int round) {
    if (round % 2 == 0) {
      return new BitSet();
    }
    if (variables <= LISTED) {
      return BitSet.valueOf(new long[] {round / 2 % (1 << variables)});
    }
    var absent = new BitSet();
    double share = random.nextDouble();
    IntStream.range(0, variables).forEach(i -> absent.set(i, random.nextDouble() < share));
    return absent;
  }

  private Loop drawn(BitSet absent) {
    boolean steady = random.nextInt(3) == 0;
    // A model with stages or long lags can skip generations.
    boolean gaps = random.nextInt(8) == 0;
    double stretch = random.nextInt(4) == 0 ? Math.pow(10, random.nextDouble(-6, 6)) : 1;
    double[] levels = IntStream.range(0, variables).mapToDouble(this::value).toArray();
    return new Loop(
        variables,
        period,
        e ->
            absent.get(e % variables) || (gaps && random.nextBoolean())
                ? Window.ZERO
                : Wide.of(stretch * (steady ? levels[e % variables] : value(e % variables))));
  }

  private double value(int variable) {
    List<Double> sizes = seen.get(variable);
    double size = sizes.isEmpty() ? 1 : sizes.get(random.nextInt(sizes.size()));
    double spread = random.nextInt(3) == 0 ? 2 : 0.4;
    return (random.nextInt(8) == 0 ? 1 : size)
        * Math.exp(spread * random.nextGaussian())
        * (signed[variable] && random.nextBoolean() ? -1 : 1);
  }

  /** A loop near a known one, with absent species taken from another. */
  private Loop shaken(Loop known, Loop other) {
    Loop units = scales.units(known);
    double spread = Math.pow(10, random.nextDouble(-2, 0));
    return known.with(
        e ->
            known.get(e).signum() == 0
                ? other.get(e)
                : scales.move(
                    known.variable(e), known.get(e), units.get(e), spread * random.nextGaussian()));
  }

  /** Of a run, the period that comes nearest to closing, and one other. */
  private List<Loop> stretches(List<Wide[]> states) {
    int choices = states.size() - period - 1;
    if (choices < 1) {
      return List.of();
    }
    int best = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int first = 0; first < choices; first++) {
      double gap = opening(states, first) + opening(states, first + 1);
      if (gap < nearest) {
        nearest = gap;
        best = first;
      }
    }
    return List.of(stretch(states, best), stretch(states, random.nextInt(choices)));
  }

  private double opening(List<Wide[]> states, int first) {
    double sum = 0;
    for (int variable = 0; variable < variables; variable++) {
      Wide from = states.get(first)[variable];
      Wide to = states.get(first + period)[variable];
      sum += to.equals(from) ? 0 : Math.abs(scales.gap(variable, to, from, from));
    }
    return sum;
  }

  private Loop stretch(List<Wide[]> states, int first) {
    return new Loop(
        variables,
        period,
        e -> states.get(first + Math.floorMod(e / variables - first, period))[e % variables]);
  }
}

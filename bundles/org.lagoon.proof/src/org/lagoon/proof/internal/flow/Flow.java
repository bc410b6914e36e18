package org.lagoon.proof.internal.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.algebra.Algebra;
import org.lagoon.proof.internal.algebra.Atom;
import org.lagoon.proof.internal.algebra.Budget;
import org.lagoon.proof.internal.algebra.Calculus;
import org.lagoon.proof.internal.algebra.Calendar;
import org.lagoon.proof.internal.algebra.Monomial;
import org.lagoon.proof.internal.algebra.Poly;
import org.lagoon.proof.internal.enclosure.Climb;
import org.lagoon.proof.internal.model.NormalSystem;

/**
 * A system that keeps positive histories positive, as log x(n+1) and as a growth rate, by season.
 */
public final class Flow {
  private static final int MOST_SEASONS = 1500;
  private static final int MOST_RULES = 6000;

  private final NormalSystem system;
  private final Calendar calendar;
  private final Calculus calculus;
  private final LagBounds lagBounds;
  private final Map<Poly, Gauge> gauges = new HashMap<>();
  private final Map<Map.Entry<Gauge, Atom>, Optional<Gauge>> slopes = new HashMap<>();
  private final Poly[][] nexts;
  private final Gauge[][] logs;
  private final Gauge[][] growths;
  private final int[] lags;
  private final List<Interval> frequencies;

  public Flow(NormalSystem system) {
    this.system = system;
    this.calendar =
        Calendar.of(
            system.algebra(),
            system.next(),
            Math.min(MOST_SEASONS, MOST_RULES / system.next().size()));
    this.calculus = new Calculus(system.algebra());
    this.lagBounds = new LagBounds(system);
    this.frequencies =
        IntStream.range(0, calendar.angles().count())
            .mapToObj(calendar.angles()::frequency)
            .toList();
    this.nexts = new Poly[seasons()][size()];
    this.logs = new Gauge[seasons()][size()];
    this.growths = new Gauge[seasons()][size()];
    this.lags = new int[size()];
    for (int season = 0; season < seasons(); season++) {
      for (int variable = 0; variable < size(); variable++) {
        Poly next = lagBounds.withoutEarlyReads(calendar.formulas(season).get(variable));
        nexts[season][variable] = next;
        logs[season][variable] = gauge(algebra().log(next));
        growths[season][variable] =
            gauge(algebra().log(next.over(Monomial.of(algebra().now(variable)))));
        logs[season][variable]
            .reads()
            .forEach(
                read -> lags[read.variable()] = Math.max(lags[read.variable()], read.furthest()));
      }
    }
  }

  public NormalSystem system() {
    return system;
  }

  public Algebra algebra() {
    return system.algebra();
  }

  public Budget budget() {
    return system.algebra().budget();
  }

  public Calendar calendar() {
    return calendar;
  }

  public Calculus calculus() {
    return calculus;
  }

  /** The number of variables. */
  public int size() {
    return system.variables().size();
  }

  public String name(int variable) {
    return system.variables().get(variable);
  }

  public int seasons() {
    return calendar.seasons();
  }

  public List<Interval> frequencies() {
    return frequencies;
  }

  /** Whether the seasons are all there is to time, and each lag is known exactly. */
  public boolean repeats() {
    return frequencies.isEmpty()
        && !calendar.drifts()
        && Arrays.stream(logs)
            .flatMap(Arrays::stream)
            .flatMap(gauge -> gauge.reads().stream())
            .allMatch(read -> read.nearest() == read.furthest());
  }

  /** The longest lag at which a variable is read in the end. */
  public int lag(int variable) {
    return lags[variable];
  }

  public int longestLag() {
    return Arrays.stream(lags).max().orElse(0);
  }

  public Phases phases(int cuts) {
    return new Phases(seasons(), frequencies, cuts);
  }

  /** The right side, as it is in the end. */
  public Poly next(int season, int variable) {
    return nexts[season][variable];
  }

  /** The logarithm of the next value. */
  public Gauge log(int season, int variable) {
    return logs[season][variable];
  }

  /** The logarithm of the next value over the present one. */
  public Gauge growth(int season, int variable) {
    return growths[season][variable];
  }

  /** For any formula of a season. */
  public Gauge gauge(Poly formula) {
    return gauges.computeIfAbsent(
        formula,
        _ -> {
          Poly late = lagBounds.withoutEarlyReads(formula);
          return new Gauge(algebra(), late, calculus.withSecants(late), lagBounds);
        });
  }

  /** The slope of a gauge along the logarithm of a read, if it is smooth. */
  public Optional<Gauge> slope(Gauge gauge, Gauge.Read read) {
    Atom along = gauge.tape().inputs().get(read.position());
    return slopes.computeIfAbsent(
        Map.entry(gauge, along),
        _ ->
            calculus
                .derivative(gauge.formula(), along)
                .map(slope -> gauge(slope.times(Monomial.of(along)))));
  }

  /** Encloses the logarithm of a variable's next value, or gives null if the past is impossible. */
  public @Nullable Interval image(Phases phases, int phase, int variable, Past past, int cuts) {
    int season = phases.season(phase);
    Interval[] box = log(season, variable).box(phases, phase, past);
    Interval now = past.at(variable, 0);
    if (box == null || now == null) {
      return null;
    }
    Interval image =
        Climb.range(
            log(season, variable).tape(), box, cuts, 1e-3 * Math.min(1, now.high() - now.low()));
    if (image.low() == Double.NEGATIVE_INFINITY && now.isBounded()) {
      // 1 - exp(-x) rounds to 0 for a tiny x, where the growth rate has its secant.
      Gauge growth = growth(season, variable);
      Interval[] inputs = growth.box(phases, phase, past);
      return inputs == null
          ? null
          : image.intersection(now.plus(growth.tape().value(inputs))).orElse(image);
    }
    return image;
  }
}

package org.lagoon.tests.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.system.InitialHistory;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.LagsRead;
import org.lagoon.proof.internal.verdict.AttractorKind;
import org.lagoon.proof.internal.verdict.Claim;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Verdict;
import org.lagoon.simulator.internal.Simulator;

/**
 * Holds verdicts against simulation. Verdicts speak of limits, so a run counts against one only if
 * it has arrived, makes no headway towards it, and still does so when it is run much longer.
 */
final class SimulationCheck {
  /**
   * @param contradictions proofs and bounds that some run breaks
   * @param doubts disproofs that no run bears out, as is right if they rest on an unstable solution
   * @param arrived how many runs showed the long run
   */
  record Result(List<String> contradictions, List<String> doubts, int arrived) {}

  private static final int[] HORIZONS = {1 << 13, 1 << 15, 1 << 18};
  private static final double ROUNDING = 1e-8;
  private static final double HEADWAY = 0.9;

  private final LongRun claims;
  private final List<LogTrajectory> runs = new ArrayList<>();
  private final int longestLag;
  private final List<String> contradictions = new ArrayList<>();
  private List<LogTrajectory> arrived = List.of();

  private SimulationCheck(Simulator simulator, Instance instance, LongRun claims) {
    this.claims = claims;
    this.longestLag =
        instance.reaches().stream().mapToInt(LagsRead::longestLag).max().orElseThrow();
    for (InitialHistory start : instance.starts()) {
      runs.add(new LogTrajectory(simulator.start(instance, start), "init " + (runs.size() + 1)));
    }
  }

  static Result hear(Simulator simulator, Instance instance, LongRun claims) {
    var witnesses = new SimulationCheck(simulator, instance, claims);
    Result evidence;
    int round = 0;
    do {
      evidence = witnesses.after(HORIZONS[round++]);
    } while (round < HORIZONS.length
        && !(evidence.contradictions.isEmpty() && evidence.doubts.isEmpty()));
    return evidence;
  }

  private Result after(int steps) {
    runs.forEach(run -> run.runTo(steps));
    arrived = runs.stream().filter(LogTrajectory::hasArrived).toList();
    contradictions.clear();
    contradictions.addAll(claims.problems());
    against("positivity", runs, run -> run.fault().isPresent() && isAnythingDecided());
    variables().forEach(this::hearOn);
    if (isProved(claims.permanence())) {
      against("permanence", runs, LogTrajectory::escapes);
      against("permanence", arrived, run -> variables().anyMatch(run::dies));
    }
    if (isProved(claims.attractivity()) || isProved(claims.recurrence())) {
      against("attractivity", arrived, run -> persists(run, time -> gap(run, time)));
    }
    long period = claims.recurrent().map(SimulationCheck::period).orElse(0L);
    if (period > 0 && period < steps / 4) {
      against(
          "recurrence",
          arrived,
          run -> persists(run, time -> logGap(run, time, run, time - (int) period)));
    }
    if (claims.rate().isPresent() && claims.recurrent().isPresent()) {
      against("the rate", arrived, run -> lingers(run, period > 0 ? period : 150));
    }
    return new Result(List.copyOf(contradictions), doubts(), arrived.size());
  }

  private void hearOn(int variable) {
    String name = claims.variables().get(variable);
    if (isProved(claims.extinction().get(variable))) {
      against("the extinction of " + name, arrived, run -> !run.sinks(variable));
    }
    Interval bounds = claims.bounds().get(variable).orElse(Interval.NONNEGATIVE);
    double low = Math.log(bounds.low());
    double scale = Math.max(bounds.high(), 1e-3);
    against(
        "the lower bound on " + name,
        arrived,
        run -> bounds.low() > 0 && persists(back -> low - run.stretch(variable, back).getMin()));
    against(
        "the upper bound on " + name,
        arrived,
        run ->
            bounds.isBounded()
                && persists(
                    back ->
                        (Math.exp(run.stretch(variable, back).getMax()) - bounds.high()) / scale));
  }

  private List<String> doubts() {
    var doubts = new ArrayList<String>();
    boolean escape = runs.stream().anyMatch(LogTrajectory::escapes);
    boolean persist = arrived.stream().allMatch(run -> variables().noneMatch(run::isRare));
    boolean together =
        arrived.stream().allMatch(run -> worst(run, 0, time -> gap(run, time)) < ROUNDING);
    BiConsumer<Claim, String> doubt =
        (claim, what) -> {
          if (claim.verdict() == Verdict.DISPROVED && !escape && arrived.size() > runs.size() / 2) {
            doubts.add("no run bears out the disproof of " + what + ": " + claim.reason());
          }
        };
    if (persist) {
      doubt.accept(claims.permanence(), "permanence");
    }
    if (together) {
      doubt.accept(claims.attractivity(), "attractivity");
    }
    if (persist && together) {
      doubt.accept(claims.recurrence(), "recurrence");
    }
    variables()
        .filter(variable -> arrived.stream().allMatch(run -> run.dies(variable)))
        .forEach(
            variable ->
                doubt.accept(
                    claims.extinction().get(variable),
                    "the extinction of " + claims.variables().get(variable)));
    return doubts;
  }

  private void against(String what, List<LogTrajectory> among, Predicate<LogTrajectory> breaks) {
    among.stream()
        .filter(breaks)
        .findFirst()
        .ifPresent(run -> contradictions.add(run.name + " contradicts " + what));
  }

  /** Whether an excess is there in both of the last stretches, and hardly shrinks. */
  private static boolean persists(IntToDoubleFunction excess) {
    double earlier = excess.applyAsDouble(1);
    return earlier > ROUNDING && excess.applyAsDouble(0) >= HEADWAY * earlier;
  }

  private static boolean persists(LogTrajectory run, IntToDoubleFunction byTime) {
    return persists(back -> worst(run, back, byTime));
  }

  private static double worst(LogTrajectory run, int back, IntToDoubleFunction byTime) {
    return IntStream.range(run.end() >> (back + 1), run.end() >> back)
        .mapToDouble(byTime)
        .max()
        .orElseThrow();
  }

  /** The distance from the first run that has arrived; relative, where values are large. */
  private double gap(LogTrajectory run, int time) {
    double gap = 0;
    for (int variable = 0; variable < claims.variables().size(); variable++) {
      double one = Math.exp(run.log(variable, time));
      double other = Math.exp(arrived.getFirst().log(variable, time));
      gap = Math.max(gap, Math.abs(one - other) / Math.max(1, other));
    }
    return gap;
  }

  private double logGap(LogTrajectory one, int time, LogTrajectory other, int then) {
    double gap = 0;
    for (int variable = 0; variable < claims.variables().size(); variable++) {
      gap = Math.max(gap, Math.abs(one.log(variable, time) - other.log(variable, then)));
    }
    return gap;
  }

  /**
   * Whether a small gap takes far longer to shrink a millionfold than the rate allows. The rate's
   * constant is unknown, so a factor of 1,000, two periods and two lags are granted.
   */
  private boolean lingers(LogTrajectory run, long period) {
    long steps = lastAbove(run, 1e-10) - lastAbove(run, 1e-4) - 2 * (period + longestLag);
    return steps * Math.log(claims.rate().orElseThrow()) < Math.log(1e-9);
  }

  private int lastAbove(LogTrajectory run, double gap) {
    int time = run.end() - 1;
    while (time > 0 && logGap(run, time, arrived.getFirst(), time) <= gap) {
      time--;
    }
    return time;
  }

  /** 0 for an almost periodic solution. */
  private static long period(AttractorKind solution) {
    return solution.kind() == AttractorKind.Kind.EQUILIBRIUM ? 1 : solution.period().orElse(0);
  }

  private boolean isAnythingDecided() {
    return Stream.concat(
            Stream.of(claims.permanence(), claims.attractivity()), claims.extinction().stream())
        .anyMatch(claim -> claim.verdict() != Verdict.UNDECIDED);
  }

  private static boolean isProved(Claim claim) {
    return claim.verdict() == Verdict.PROVED;
  }

  private IntStream variables() {
    return IntStream.range(0, claims.variables().size());
  }
}

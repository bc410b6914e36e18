package org.lagoon.tests.theorem;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.verdict.HypothesisStatus;
import org.lagoon.proof.internal.verdict.TheoremCheck;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Simulator;

/** Random systems that meet a sound theorem's hypotheses do what it says. */
@Tag("slow")
class SimulatedConclusionsTest {
  private static final int MOST_SYSTEMS = 150;
  private static final int ENOUGH = 15;
  private static final int STEPS = 10_000;
  private static final int KEPT = 200;
  private static final double CLOSE = 1e-7;
  private static final String HISTORIES =
      """
      init sparse: x = 0.001, y = 0.002
      init crowded: x = 4, y = 3
      init uneven: x = 0.01, y = 2
      """;

  private final Simulator simulator = new Simulator();

  @ParameterizedTest
  @CsvSource({
    "LIU, liu-liu-2011/2.3 liu-liu-2011/3.1",
    "XU, xu-wu-2015/2.1",
    "XU_WITHOUT_DELAY, xu-wu-2015/3.1 xu-wu-2015/4.1 xu-wu-2015/4.2",
    "WU, wu-li-2013/4 wu-li-2013/7",
    "WU_WEAK_PREDATION, wu-li-2013/6",
    "CHEN, chen-chen-li-2008/2.3 chen-chen-li-2008/3.1",
    "CHEN_EXCLUSION, chen-chen-li-2008/4.2 chen-chen-li-2008/4.3"
  })
  void systemsThatMeetTheHypothesesBehaveAsPromised(RandomSystem.Family family, String ids) {
    var random = new Random(51);
    var met = new HashMap<String, Integer>();
    List<String> wanted = List.of(ids.split(" "));
    for (int i = 0;
        i < MOST_SYSTEMS && wanted.stream().anyMatch(id -> met.getOrDefault(id, 0) < ENOUGH);
        i++) {
      String text = NotationVariant.plain(RandomSystem.of(family, random)) + HISTORIES;
      Instance instance = TheoremFixture.instance(text);
      List<TheoremCheck> holding =
          TheoremFixture.of(instance).theorems().stream()
              .filter(one -> one.sound() && one.status() == HypothesisStatus.HOLDS)
              .toList();
      List<Tail> tails =
          holding.isEmpty()
              ? List.of()
              : instance.starts().stream()
                  .map(start -> Tail.of(simulator.start(instance, start)))
                  .toList();
      for (TheoremCheck theorem : holding) {
        met.merge(theorem.id(), 1, Integer::sum);
        assertTrue(
            tails.stream().allMatch(tail -> behaves(theorem, tail, tails.getFirst())),
            theorem.id() + "\n" + text);
      }
    }

    wanted.forEach(id -> assertTrue(met.getOrDefault(id, 0) >= ENOUGH, met::toString));
  }

  private static boolean behaves(TheoremCheck theorem, Tail tail, Tail other) {
    return switch (theorem.id()) {
      case "liu-liu-2011/2.3", "xu-wu-2015/2.1", "wu-li-2013/4" ->
          tail.within(0, theorem, "m1", "M1") && tail.within(1, theorem, "m2", "M2");
      case "chen-chen-li-2008/2.3" ->
          tail.within(0, theorem, "A1", "B1") && tail.within(1, theorem, "A2", "B2");
      case "liu-liu-2011/3.1", "xu-wu-2015/3.1", "wu-li-2013/6", "chen-chen-li-2008/3.1" ->
          tail.follows(other, 0);
      case "xu-wu-2015/4.1", "xu-wu-2015/4.2" ->
          tail.follows(other, (int) TheoremFixture.figure(theorem, "omega").low())
              && tail.within(0, theorem, "m1", "M1")
              && tail.within(1, theorem, "m2", "M2");
      case "wu-li-2013/7" -> tail.within(0, theorem, "m1", "M1") && tail.diesOut(1);
      case "chen-chen-li-2008/4.2", "chen-chen-li-2008/4.3" ->
          tail.diesOut(theorem.conclusion().contains(" y ") ? 1 : 0);
      default -> throw new AssertionError(theorem.id());
    };
  }

  /** The last states of a run. */
  private record Tail(List<double[]> states) {
    static Tail of(Run run) {
      var states = new ArrayList<double[]>();
      while (run.time() < STEPS) {
        run.advance();
        if (run.time() > STEPS - KEPT) {
          states.add(new double[] {run.value(0).toDouble(), run.value(1).toDouble()});
        }
      }
      return new Tail(states);
    }

    boolean within(int variable, TheoremCheck theorem, String least, String most) {
      double low = TheoremFixture.figure(theorem, least).low() * (1 - CLOSE);
      double high = TheoremFixture.figure(theorem, most).high() * (1 + CLOSE);
      return states.stream().allMatch(state -> low < state[variable] && state[variable] < high);
    }

    boolean follows(Tail other, int shift) {
      return IntStream.range(shift, KEPT)
          .allMatch(
              i ->
                  Math.hypot(
                          states.get(i)[0] - other.states.get(i - shift)[0],
                          states.get(i)[1] - other.states.get(i - shift)[1])
                      < CLOSE);
    }

    boolean diesOut(int variable) {
      return states.stream().allMatch(state -> state[variable] < CLOSE);
    }
  }
}

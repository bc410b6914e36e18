package org.lagoon.tests.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.Checker;
import org.lagoon.proof.internal.InstalledTheorems;
import org.lagoon.proof.internal.verdict.Claim;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Verdict;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.tests.Models;

/** Simulation contradicts no verdict and no bound on random models. */
class FuzzTest {
  private final Checker checker = new Checker(InstalledTheorems.of(Plugins.builtIn()));
  private final Simulator simulator = new Simulator();
  private final Map<String, int[]> counts = new LinkedHashMap<>();
  private final List<String> contradictions = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private int runs;
  private int arrived;

  @Test
  void simulationBearsOutTheVerdictsOnAFewDozenModels() {
    LongStream.rangeClosed(1, 36).forEach(seed -> examine(seed, Duration.ofMinutes(1)));

    assertEquals(List.of(), contradictions);
    assertEquals(List.of(), doubts);
    int questions = counts.values().stream().flatMapToInt(Arrays::stream).sum();
    int open = counts.values().stream().mapToInt(row -> row[Verdict.UNDECIDED.ordinal()]).sum();
    assertTrue(open <= questions / 4, this::summary);
    assertTrue(arrived >= runs * 3 / 4, this::summary);
  }

  /** What {@code ./build fuzz} runs. Model number k has the seed k, so it can be run alone. */
  @Test
  @EnabledIfSystemProperty(named = "fuzz.count", matches = ".+")
  void simulationContradictsNothingOnManyModels() {
    long first = Long.parseLong(System.getProperty("fuzz.seed", "1"));
    long count = Long.parseLong(System.getProperty("fuzz.count"));
    double seconds = Double.parseDouble(System.getProperty("fuzz.budget", "10"));
    for (long done = 1; done <= count; done++) {
      examine(first + done - 1, Duration.ofMillis(Math.round(1000 * seconds)));
      if (done % 100 == 0) {
        System.out.printf("%d models, %d contradicted%n", done, contradictions.size());
      }
    }
    System.out.println(summary());

    assertEquals(0, contradictions.size(), "models with a contradiction");
  }

  private void examine(long seed, Duration budget) {
    String text = RandomEcology.text(seed);
    String model = "\n  in the model with the seed " + seed + ":\n" + text;
    Instance instance = Models.instance(text);
    LongRun claims;
    try {
      claims = checker.check(instance, budget, () -> false);
    } catch (RuntimeException crash) {
      report(contradictions, List.of(crash + " at " + crash.getStackTrace()[0]), model);
      return;
    }
    count("permanence", claims.permanence());
    count("attractivity", claims.attractivity());
    count("recurrence", claims.recurrence());
    claims.extinction().forEach(claim -> count("extinction", claim));
    Witnesses.Testimony testimony = Witnesses.hear(simulator, instance, claims);
    report(contradictions, testimony.contradictions(), model);
    report(doubts, testimony.doubts(), model);
    runs += instance.starts().size();
    arrived += testimony.arrived();
  }

  private static void report(List<String> list, List<String> findings, String model) {
    if (!findings.isEmpty()) {
      list.add(String.join("\n", findings) + model);
      System.out.println(list.getLast());
    }
  }

  private void count(String property, Claim claim) {
    counts
        .computeIfAbsent(property, _ -> new int[Verdict.values().length])[
        claim.verdict().ordinal()]++;
  }

  private String summary() {
    var table = new StringBuilder("                proved  disproved  undecided\n");
    counts.forEach(
        (property, row) ->
            table.append("%-12s %9d %10d %10d\n".formatted(property, row[0], row[1], row[2])));
    return table
        + "%d of %d runs showed the long run. Models contradicted: %d. With a disproof that no run bears out: %d."
            .formatted(arrived, runs, contradictions.size(), doubts.size());
  }
}

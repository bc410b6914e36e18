package org.lagoon.tests.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.verdict.AttractorKind;
import org.lagoon.proof.internal.verdict.VerdictCollector;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.tests.Models;

/** The judge of the fuzz test catches each kind of wrong claim, and waits for slow solutions. */
class SimulationCheckTest {
  private static final Simulator SIMULATOR = new Simulator();

  /** Tends to 1, with the slope 1/2 there. */
  private static final String STABLE = "x(n+1) = 2*x(n)/(1 + x(n))";

  private static final String DYING = "x(n+1) = 0.9*x(n)/(1 + x(n))";
  private static final String CHAOTIC = "x(n+1) = x(n)*exp(3 - x(n))";
  private static final String ALLEE = "x(n+1) = 3*x(n)^2/(1 + x(n)^2)";

  /** Tends to the cycle 2/3, 4/3. */
  private static final String SEASONAL = "x(n+1) = cycle(n, 1, 0.5)*4/3";

  private static final Consumer<VerdictCollector> PERMANENT =
      collector -> prove(collector.permanence());
  private static final Consumer<VerdictCollector> ATTRACTIVE =
      collector -> prove(collector.attractivity());
  private static final Consumer<VerdictCollector> EXTINCT =
      collector -> prove(collector.extinction(0));

  static Stream<Arguments> wrongProofs() {
    return Stream.of(
        Arguments.of("permanence", DYING, PERMANENT),
        Arguments.of("permanence", ALLEE, PERMANENT),
        Arguments.of("permanence", "x(n+1) = 1.1*x(n)", PERMANENT),
        Arguments.of("permanence", "x(n+1) = x(n)*exp(cycle(n, 1, -1.01) - x(n))", PERMANENT),
        Arguments.of("positivity", "x(n+1) = x(n)*exp(sqrt(2 - x(n)) - x(n))", PERMANENT),
        Arguments.of("positivity", "x(n+1) = 2*x(n)*(1 - x(n))", PERMANENT),
        Arguments.of("attractivity", CHAOTIC, ATTRACTIVE),
        Arguments.of("attractivity", ALLEE, ATTRACTIVE),
        Arguments.of("attractivity", "x(n+1) = x(n)*exp(2.01 - x(n))", ATTRACTIVE),
        Arguments.of("the extinction of x", "x(n+1) = 1.01*x(n)/(1 + x(n))", EXTINCT),
        Arguments.of("the extinction of x", ALLEE, EXTINCT),
        Arguments.of("the lower bound on x", STABLE, bounds(1.00001, 2)),
        Arguments.of("the upper bound on x", STABLE, bounds(0, 0.99999)),
        Arguments.of("the upper bound on x", CHAOTIC, bounds(0, 0.999 * Math.exp(2))),
        Arguments.of(
            "the lower bound on x", "x(n+1) = if(mod(n, 999) == 0, 0.1, 1)", bounds(0.2, 1)),
        Arguments.of("recurrence", SEASONAL, recurrent(1, 0.5)),
        Arguments.of("recurrence", SEASONAL, recurrent(3, 0.5)),
        Arguments.of("the rate", STABLE, recurrent(1, 0.2)));
  }

  @Tag("slow")
  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("wrongProofs")
  void aWrongProofIsContradicted(String what, String model, Consumer<VerdictCollector> claim) {
    List<String> found = hear(model, claim).contradictions();

    assertTrue(
        found.stream().anyMatch(one -> one.endsWith("contradicts " + what)), found::toString);
  }

  static Stream<Arguments> wrongDisproofs() {
    return Stream.of(
        Arguments.of("permanence", STABLE, disproof(VerdictCollector::permanence)),
        Arguments.of("attractivity", STABLE, disproof(VerdictCollector::attractivity)),
        Arguments.of("recurrence", SEASONAL, disproof(VerdictCollector::recurrence)),
        Arguments.of("the extinction of x", DYING, disproof(collector -> collector.extinction(0))));
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("wrongDisproofs")
  void aWrongDisproofIsDoubted(String what, String model, Consumer<VerdictCollector> claim) {
    List<String> found = hear(model, claim).doubts();

    assertTrue(
        found.stream().anyMatch(one -> one.contains("disproof of " + what)), found::toString);
  }

  static Stream<Arguments> rightClaims() {
    return Stream.of(
        Arguments.of(STABLE, bounds(1, 1).andThen(recurrent(1, 0.5))),
        Arguments.of(SEASONAL, recurrent(2, 0.01)),
        Arguments.of(
            ALLEE,
            disproof(VerdictCollector::permanence)
                .andThen(disproof(VerdictCollector::attractivity))),
        Arguments.of(CHAOTIC, PERMANENT.andThen(bounds(Math.exp(5 - Math.exp(2)), Math.exp(2)))),
        Arguments.of(
            "x(n+1) = x(n)*exp(0.001 - x(n))", bounds(0.001, 0.001).andThen(recurrent(1, 0.999))),
        Arguments.of("x(n+1) = 0.9999*x(n)/(1 + x(n))", EXTINCT.andThen(ATTRACTIVE)),
        Arguments.of("x(n+1) = x(n)/(1 + x(n))", EXTINCT.andThen(bounds(0, 1e-200))),
        Arguments.of("x(n+1) = 1 + 1/sqrt(n + 1)", PERMANENT.andThen(bounds(1, 1))),
        Arguments.of("x(n+1) = if(n < 9000, 5, 1)", bounds(1, 1)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rightClaims")
  void aRightClaimStandsHoweverSlowlySolutionsSettle(
      String model, Consumer<VerdictCollector> claim) {
    SimulationCheck.Result evidence = hear(model, claim);

    assertEquals(List.of(), evidence.contradictions());
    assertEquals(List.of(), evidence.doubts());
    assertTrue(evidence.arrived() > 0);
  }

  private static SimulationCheck.Result hear(String model, Consumer<VerdictCollector> claim) {
    var collector = new VerdictCollector("test", List.of("x"));
    claim.accept(collector);
    Instance instance = Models.instance(model + "\n" + RandomEcology.histories(1, 1));
    return SimulationCheck.hear(SIMULATOR, instance, collector.close(List.of()));
  }

  private static void prove(VerdictCollector.Property question) {
    question.prove("test", "so claimed", List.of());
  }

  private static Consumer<VerdictCollector> disproof(
      Function<VerdictCollector, VerdictCollector.Property> question) {
    return collector -> question.apply(collector).disprove("test", "so claimed", List.of());
  }

  private static Consumer<VerdictCollector> bounds(double low, double high) {
    return collector -> collector.bound(0, new Interval(low, high), "test");
  }

  private static Consumer<VerdictCollector> recurrent(long period, double rate) {
    return collector -> {
      prove(collector.recurrence());
      collector.recurrent(AttractorKind.ofPeriod(period));
      collector.rate(rate);
    };
  }
}

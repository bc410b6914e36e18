package org.lagoon.tests.theorem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.proof.Theorem;
import org.lagoon.proof.internal.InstalledTheorems;
import org.lagoon.proof.internal.LongRunChecker;
import org.lagoon.proof.internal.theorem.InstalledTheorem;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.TheoremCheck;

/** Holds a model's text against the built-in theorems, without the general prover. */
final class TheoremFixture {
  static final InstalledTheorems BUILT_IN = InstalledTheorems.of(Plugins.builtIn());
  static final Duration AMPLE = Duration.ofMinutes(5);

  private static final ModelReader READER = new ModelReader(Plugins::builtIn);
  private static final LongRunChecker CHECKER = new LongRunChecker(BUILT_IN);

  private TheoremFixture() {}

  static Instance instance(String text) {
    ReadResult.Checked checked =
        READER.read(new SourceText("test.lag", text)).instantiate(Map.of());
    return checked.instance().orElseThrow(() -> new AssertionError(text + checked.diagnostics()));
  }

  static LongRun of(Instance instance) {
    LongRun found = CHECKER.checkTheorems(instance, AMPLE, () -> false);
    assertEquals(List.of(), found.problems());
    return found;
  }

  static LongRun of(String text) {
    return of(instance(text));
  }

  /** The model whose variables x and y have these growth rates. */
  static String growing(String x, String y) {
    return "x(n+1) = x(n)*exp(" + x + ")\ny(n+1) = y(n)*exp(" + y + ")\n";
  }

  static TheoremCheck theorem(LongRun found, String id) {
    return found.theorems().stream().filter(one -> one.id().equals(id)).findFirst().orElseThrow();
  }

  static TheoremCheck theorem(String text, String id) {
    return theorem(of(text), id);
  }

  static Interval figure(TheoremCheck theorem, String name) {
    return theorem.figures().stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No " + name + " in " + theorem))
        .value();
  }

  /** A checker that knows one more theorem, mine/1 of the plug-in mine. */
  static LongRunChecker with(List<InstalledTheorem> others, Theorem theorem) {
    var mine = new InstalledTheorem("mine/1", "Mine", "", Optional.empty(), "mine", theorem);
    return new LongRunChecker(
        new InstalledTheorems(Stream.concat(Stream.of(mine), others.stream()).toList(), List.of()));
  }

  /** Both ends agree with the expected value to nine digits. */
  static void assertNear(double expected, Interval actual) {
    double slack = Math.max(1e-9 * Math.abs(expected), 1e-14);
    assertEquals(expected, actual.low(), slack, actual::toString);
    assertEquals(expected, actual.high(), slack, actual::toString);
  }

  /**
   * The same statuses and figures, where {@code renamed} maps a theorem's id and a figure's name.
   */
  static void assertAlike(LongRun expected, LongRun actual, BinaryOperator<String> renamed) {
    assertEquals(16, actual.theorems().size());
    for (TheoremCheck one : expected.theorems()) {
      TheoremCheck other = theorem(actual, one.id());
      assertEquals(one.status(), other.status(), () -> one.id() + one.reason() + other.reason());
      assertEquals(one.figures().size(), other.figures().size(), one.id());
      for (TheoremCheck.Quantity figure : one.figures()) {
        Interval a = figure.value();
        Interval b = figure(other, renamed.apply(one.id(), figure.name()));
        Supplier<String> both = () -> one.id() + " " + figure.name() + " " + a + " " + b;
        assertTrue(a.intersection(b).isPresent(), both);
        assertEquals(a.low(), b.low(), 1e-7 * Math.abs(a.low()) + 1e-10, both);
        assertEquals(a.high(), b.high(), 1e-7 * Math.abs(a.high()) + 1e-10, both);
      }
    }
  }
}

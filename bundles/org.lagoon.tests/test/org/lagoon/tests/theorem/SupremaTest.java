package org.lagoon.tests.theorem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.Interval;
import org.lagoon.proof.Formula;
import org.lagoon.proof.internal.verdict.LongRun;

/** The bounds of sequences, as a theorem sees them. */
class SupremaTest {
  private record Seen(Formula.Bounds bounds, OptionalLong period, boolean almostPeriodic) {}

  private static Seen seen(String sequence) {
    var seen = new ArrayList<Seen>();
    LongRun found =
        TheoremFixture.with(
                List.of(),
                (model, _) -> {
                  Formula growth = model.growth(0);
                  seen.add(
                      new Seen(
                          growth.bounds(),
                          model.period(List.of(growth)),
                          model.areAlmostPeriodic(List.of(growth))));
                })
            .checkTheorems(
                TheoremFixture.instance("x(n+1) = x(n)*exp(" + sequence + ")"),
                TheoremFixture.AMPLE,
                () -> false);
    assertEquals(1, seen.size(), () -> sequence + found);
    return seen.getFirst();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sin(n)                          | -1             | 1             | 0
      sin(2*pi*n/3)                   | -0.86602540378 | 0.86602540378 | 3
      sin(pi*n)                       | 0              | 0             | 1
      cos(pi*n + 1)                   | -0.54030230587 | 0.54030230587 | 2
      cos(2*pi*n/365)                 | -0.99996295912 | 1             | 365
      mod(n/2 + 0.25, 1.5)            | 0.25           | 1.25          | 3
      cycle(2*n + 1, 9, 1, -9, 3)     | 1              | 3             | 2
      cycle(floor(n/10), 0, 2)        | 0              | 2             | 20
      cycle(n, 1, 2) + cos(pi*n)      | 1              | 2             | 2
      sin(n) + cos(n)                 | -1.41421356237 | 1.41421356237 | 0
      cos(n) + cos(2*n)               | -1.125         | 2             | 0
      sin(n) + sin(sqrt(2)*n)         | -2             | 2             | 0
      sin(n) + cycle(n, 0, 5)         | -1             | 6             | 0
      1/(n + 1)                       | 0              | 1             | 0
      n/(n + 1)                       | 0              | 1             | 0
      n*exp(-n/2.5)                   | 0              | 0.90358263574 | 0
      if(n == 5000, 7, 1)             | 1              | 7             | 0
      """)
  void boundsAreTakenOverTheIntegers(String sequence, double inf, double sup, long period) {
    Seen seen = seen(sequence);
    TheoremFixture.assertNear(inf, seen.bounds.inf());
    TheoremFixture.assertNear(sup, seen.bounds.sup());
    assertEquals(period, seen.period.orElse(0));
  }

  @Test
  void frequenciesInARationalRatioStayTied() {
    double most =
        IntStream.range(0, 1_000_000)
            .mapToDouble(i -> 2e-6 * Math.PI * i)
            .map(t -> Math.sin(3 * t) + Math.sin(5 * t))
            .max()
            .orElseThrow();
    assertTrue(most < 1.9);
    TheoremFixture.assertNear(most, seen("sin(0.3*n) + sin(0.5*n)").bounds.sup());
  }

  @Test
  void anIrrationalModulusGivesNoPeriod() {
    Seen seen = seen("mod(n, sqrt(2))");
    assertTrue(seen.period.isEmpty());
    assertFalse(seen.almostPeriodic);
    assertTrue(seen.bounds.sup().contains(Math.sqrt(2)));
    assertTrue(seen.bounds.inf().contains(0));
  }

  /** The two frequencies are the same number, which algebra does not see. */
  @Test
  void frequenciesThatMayBeDependentGiveAnInnerEndAtAnInteger() {
    Formula.Bounds bounds = seen("sin(n*(log(2) + log(3))) - sin(n*log(6))").bounds;
    assertTrue(bounds.sup().contains(0) && bounds.inf().contains(0), bounds::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1 + 0.1*sin(n)", "pi*(1 + sin(n))", "exp(-2)*(1 - cos(n))/3"})
  void aSequenceThatTouchesZeroIsSeenToKeepItsSign(String sequence) {
    assertEquals(0, seen(sequence).bounds.inf().low());
  }

  @Property(seed = "61", tries = 60, shrinking = ShrinkingMode.OFF)
  @Tag("slow")
  void noValueAtAnIntegerLeavesTheEnclosures(@ForAll long seed) {
    Sequence sequence = sequence(new Random(seed), 2);
    Seen seen = seen(sequence.text);
    Interval values = seen.bounds.inf().hull(seen.bounds.sup());
    assertTrue(values.isBounded(), sequence.text);
    DoubleSummaryStatistics met =
        LongStream.range(0, 200_000).mapToDouble(sequence.value).summaryStatistics();
    Supplier<String> all = () -> sequence.text + seen + met;
    assertTrue(values.low() - 1e-8 <= met.getMin() && met.getMax() <= values.high() + 1e-8, all);
    // An inner end is reached or approached, and so many times come near it.
    assertTrue(
        seen.bounds.sup().low() <= met.getMax() + 0.1
            && seen.bounds.inf().high() >= met.getMin() - 0.1,
        all);
    seen.period.ifPresent(
        period ->
            LongStream.range(0, 100)
                .forEach(
                    n ->
                        assertEquals(
                            sequence.value.applyAsDouble(n),
                            sequence.value.applyAsDouble(n + period),
                            1e-8,
                            all)));
  }

  private record Sequence(String text, LongToDoubleFunction value) {
    Sequence with(String form, Sequence other, DoubleBinaryOperator operation) {
      return new Sequence(
          form.replace("#a", text).replace("#b", other.text),
          n -> operation.applyAsDouble(value.applyAsDouble(n), other.value.applyAsDouble(n)));
    }
  }

  private static Sequence sequence(Random random, int depth) {
    if (depth == 0) {
      int k = random.nextInt(1, 8);
      return switch (random.nextInt(9)) {
        case 0 -> new Sequence("sin(" + k + "*n/10)", n -> Math.sin(k * n / 10.0));
        case 1 -> new Sequence("cos(n + " + k + ")", n -> Math.cos(n + k));
        case 2 -> new Sequence("sin(pi*n/" + k + " + 1)", n -> Math.sin(Math.PI * n / k + 1));
        case 3 -> new Sequence("cos(sqrt(" + k + ")*n)", n -> Math.cos(Math.sqrt(k) * n));
        case 4 -> new Sequence("mod(n, " + k + ")/4", n -> n % k / 4.0);
        case 5 ->
            new Sequence("cycle(floor(n/" + k + "), 1, -0.5)", n -> n / k % 2 == 0 ? 1 : -0.5);
        case 6 -> new Sequence(k + "/(n + 4)", n -> k / (n + 4.0));
        case 7 ->
            new Sequence(
                "exp(-(n - " + 400 * k + ")^2/50)",
                n -> Math.exp(-Math.pow(n - 400.0 * k, 2) / 50));
        default -> new Sequence("tanh(n/" + 100 * k + " - 2)", n -> Math.tanh(n / (100.0 * k) - 2));
      };
    }
    Sequence left = sequence(random, depth - 1);
    Sequence right = sequence(random, random.nextInt(depth));
    return switch (random.nextInt(5)) {
      case 0 -> left.with("(#a + #b)", right, Double::sum);
      case 1 -> left.with("(#a)*(#b)", right, (a, b) -> a * b);
      case 2 -> left.with("max(#a, #b)", right, Math::max);
      case 3 -> left.with("(#a)/(1 + (#b)^2)", right, (a, b) -> a / (1 + b * b));
      default -> left.with("(abs(#a) - #b)", right, (a, b) -> Math.abs(a) - b);
    };
  }
}

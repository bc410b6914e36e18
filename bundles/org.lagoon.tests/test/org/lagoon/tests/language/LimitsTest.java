package org.lagoon.tests.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lagoon.tests.Models.codes;
import static org.lagoon.tests.Models.errors;
import static org.lagoon.tests.Models.value;
import static org.lagoon.tests.Models.values;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.tests.Models;

class LimitsTest {
  private static String joined(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  private static String nested(String open, String close, int depth, String inner) {
    return "x(n+1) = " + open.repeat(depth) + inner + close.repeat(depth) + " init x = 1";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      (        | )  | x(n-1) | 1
      (        | )  | 1      | 1
      abs(     | )  | x(n-1) | 1
      abs(     | )  | 1      | 1
      1 + (    | )  | x(n)   | 201
      -        | '' | x(n-1) | 1
      1^       | '' | x(n-1) | 1
      if(n < 0, 0, | ) | x(n-1) | 1
      sum(l = 0..0, | ) | x(n-l) | 1
      """)
  void nestingMayBeTwoHundredDeep(String open, String close, String inner, double expected) {
    assertEquals(expected, values(nested(open, close, 200, inner), 1)[0]);
    assertEquals(List.of("E402"), codes(nested(open, close, 201, inner)));
    assertEquals(List.of("E402"), codes(nested(open, close, 50_000, inner)));
  }

  @Test
  void readsInsideReadsAreLevelsToo() {
    assertEquals(List.of("E402"), codes(nested("x(", ")", 50_000, "n")));
  }

  @Test
  void theTextMayBeOneMegabyte() {
    String model = "x(n+1) = 1 init x = 1 //";
    String full = model + "a".repeat((1 << 20) - model.length());
    assertEquals(List.of(), codes(full));
    assertEquals(List.of("E401"), codes(full + "a"));
  }

  private static String ring(int size) {
    return joined(size, "\n", i -> "x%d(n+1) = x%d(n-1)".formatted(i, (i + 1) % size))
        + "\ninit "
        + joined(size, ", ", i -> "x" + i + " = " + i);
  }

  @Test
  void thereMayBeAThousandVariables() {
    assertEquals(999, value(ring(1000), 2 * 999).toDouble());
    assertEquals(List.of("E403"), codes(ring(1001)));
  }

  @Test
  void aLagMayBeAHundredThousand() {
    String model = "x(n+1) = x(n - 100000) + 1 init x = n";
    assertEquals(-99_999, value(model, 1).toDouble());
    assertEquals(-99_998, value(model, 100_002).toDouble());
    assertEquals(List.of("E404"), codes(model.replace("100000", "100001")));
  }

  @Test
  void aSumMayHaveAMillionTerms() {
    String model = "x(n+1) = sum(l = 1..1000, sum(j = 1..1000, x(n-j))) init x = 1";
    assertEquals(1e6, values(model, 1)[0]);
    assertEquals(List.of("E405"), codes(model.replace("l = 1", "l = 0")));
  }

  private static String doubling(int times, String arguments, String left, String right) {
    return "let d0"
        + arguments
        + " = x(n)\n"
        + joined(
            times,
            "\n",
            i -> "let d%d%s = d%d%s + d%d%s".formatted(i + 1, arguments, i, left, i, right))
        + "\nx(n+1) = d"
        + times
        + (arguments.isEmpty() ? "" : "(1)")
        + " init x = 1";
  }

  @Test
  void definitionsThatDoubleAreCountedWithoutBeingWrittenOut() {
    assertEquals(1 << 19, values(doubling(19, "", "", ""), 1)[0]);
    assertEquals(List.of("E405"), codes(doubling(20, "", "", "")));
    assertEquals(List.of("E405"), codes(doubling(2000, "", "", "")));
    assertEquals(List.of("E405"), codes(doubling(60, "(u)", "(u + 1)", "(2*u)")));
  }

  @Test
  void anEquationMayBeTooLargeForOneMethod() {
    String model =
        "x(n+1) = 0"
            + joined(10_000, "", i -> (i % 2 == 0 ? " - " : " + ") + i + ".5*x(n)")
            + " init x = 2";
    assertArrayEquals(new double[] {1e4, 5e7}, values(model, 2));
  }

  @Test
  void aFloodOfMistakesIsCutShort() {
    assertEquals(100, errors("x(n+1) = 0" + " + q".repeat(50_000)).size());
  }

  @Test
  void aParameterCannotHideAHugeSum() {
    assertEquals(
        List.of("E405"), errors("param p = sum(a = 1..1e5, sum(b = 1..1e5, b)) x(n+1) = p"));
  }

  @Test
  void aCycleMayBeLong() {
    String model = "x(n+1) = cycle(n, " + joined(10_000, ", ", i -> i + ".5") + ") init x = 0";
    assertEquals(9_999.5, value(model, 20_000).toDouble());
  }

  @Tag("slow")
  @Test
  void definitionsMayFormALongChain() {
    String model =
        "let d0 = x(n)\n"
            + joined(3000, "\n", i -> "let d%d = d%d + 1".formatted(i + 1, i))
            + "\nx(n+1) = d3000 init x = 0";
    assertEquals(6000, value(model, 2).toDouble());
  }

  @Test
  void aLongChainOfLaggedSequencesIsWithinTheLimits() {
    String chain =
        IntStream.rangeClosed(1, 3000)
            .mapToObj(i -> "let a" + i + "(n) = a" + (i - 1) + "(n - 1) + 2\n")
            .collect(Collectors.joining());
    // Each link takes 1 from the time and adds 2.
    assertEquals(
        3000,
        Models.value("let a0(n) = n\n" + chain + "x(n+1) = a3000(n) init x = 0", 1).toDouble());
  }

  /** Each level doubles the one before it, in a way that the count must see through. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
    sum(l = 0..1, d@(u - l))              | x(n+1) = d40(x(n))
    sum(l = 0..1, d@(u - l))              | x(n+1) = x(n - d40(n))
    sum(l = 0..1, d@(u - l))              | param p = d40(1) x(n+1) = p
    sum(l = 0..1, d@(u - l))              | param p = 1 in 0..d40(1) x(n+1) = p
    sum(l = 0..1, d@(u - l))              | x(n+1) = x(n-3) init x = d40(n)
    sum(l = 1..d@(u), 2)                  | x(n+1) = d40(1)
    d@(u + u)                             | x(n+1) = d40(x(n))
    cycle(u, d@(u - 1), d@(2*u))          | x(n+1) = d40(n)
    if(u > 1, d@(u - 1), d@(2*u))         | x(n+1) = d40(n)
    holling2(d@(u), d@(u + 1), 1)         | x(n+1) = d40(x(n))
    integral(s = 0..1, d@(u - s))         | step 0.5 x'(t) = x(t)*d40(t)
    """)
  void definitionsThatDoubleAreRefusedInEveryForm(String level, String use) {
    String levels =
        joined(40, "\n", i -> "let d" + (i + 1) + "(u) = " + level.replace("@", "" + i));
    assertEquals(List.of("E405"), errors("let d0(u) = u\n" + levels + "\n" + use));
  }

  @Test
  void theSumsOfParametersAndOfHistoriesCountTogether() {
    String sum = "sum(l = 1..900000, 1)";
    assertEquals(
        List.of("E405"),
        errors(joined(1000, "\n", i -> "param p" + i + " = " + sum) + " x(n+1) = p0"));
    assertEquals(List.of("E405"), errors("x(n+1) = 1 " + joined(3, "\n", _ -> "init x = " + sum)));
    // Exact fractions would take minutes to get as far as the limit.
    assertEquals(
        List.of("E405"),
        errors("param p = sum(a = 1..2000, sum(l = 1..2000, 1/(l + a))) x(n+1) = p"));
    assertEquals(List.of("E405"), errors("x(n+1) = x(n - 100000) init x = sum(l = 0..-30*n, 1)"));
    assertEquals(
        7, values("param p = if(1 > 2, sum(l = 1..1e9, l), 7) x(n+1) = p init x = 0", 1)[0]);
  }

  @Test
  void aTinyStepCannotHideAHugeIntegralOrLag() {
    assertEquals(
        List.of("E405"), errors("step 1e-9 x'(t) = x(t)*(1 - integral(s = 0..1, x(t-s)))"));
    assertEquals(List.of("E404"), errors("step 1e-300 x'(t) = x(t)*(1 - x(t-1))"));
  }
}

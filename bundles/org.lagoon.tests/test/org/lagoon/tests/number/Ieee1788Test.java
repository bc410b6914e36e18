package org.lagoon.tests.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.tests.Checkout;

/**
 * The cases of the ITF1788 suite, which is no part of Lagoon. Each gives the tightest result, so an
 * interval must hold it. They are skipped unless the file lies beside the checkout.
 */
class Ieee1788Test {
  private static final Path CASES = Checkout.file("../shared/data/libieeep1788_elem.itl");
  private static final Pattern OPERAND = Pattern.compile("\\[([^]]*)]|(-?\\d+)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "neg", "add", "sub", "mul", "div", "recip", "sqr", "sqrt", "pown", "pow", "exp", "exp2",
        "exp10", "log", "log10", "sin", "cos", "tan", "tanh", "ceil", "floor", "abs", "min", "max"
      })
  void anOperationHoldsTheTightestResult(String name) throws IOException {
    Assumptions.assumeTrue(Files.exists(CASES));
    // An Interval is never empty, and has no decoration.
    List<String> cases =
        Files.readAllLines(CASES).stream()
            .map(String::strip)
            .filter(line -> line.startsWith(name + " ") && !line.matches(".*(empty|nai|]_).*"))
            .toList();
    assertTrue(cases.size() >= 5);
    for (String line : cases) {
      List<Interval> values =
          OPERAND
              .matcher(line.substring(name.length(), line.indexOf(';')))
              .results()
              .map(Ieee1788Test::interval)
              .toList();
      Interval tightest = values.getLast();
      Interval result = apply(name, values.get(0), values.get(1));
      assertEquals(result, result.hull(tightest), line);
      if (!line.matches("(pow|div|recip|tan |sin|cos).*")) {
        assertTrue(
            isNear(tightest.low(), result.low()) && isNear(tightest.high(), result.high()),
            () -> line + " gives " + result);
      }
    }
  }

  private static boolean isNear(double tightest, double end) {
    return tightest == end
        || Math.abs(tightest - Math.min(end, Double.MAX_VALUE))
            <= 1e-11 * Math.abs(tightest) + 1e-300;
  }

  private static Interval apply(String name, Interval a, Interval b) {
    return switch (name) {
      case "neg" -> a.negate();
      case "add" -> a.plus(b);
      case "sub" -> a.minus(b);
      case "mul" -> a.times(b);
      case "div" -> a.over(b);
      case "recip" -> Interval.ONE.over(a);
      case "sqr" -> a.pow(Interval.of(2));
      case "pown", "pow" -> a.pow(b);
      case "exp2" -> Interval.of(2).pow(a);
      case "exp10" -> Interval.of(10).pow(a);
      case "min" -> a.min(b);
      case "max" -> a.max(b);
      default -> UnaryOp.valueOf(name.toUpperCase(Locale.ROOT)).apply(a);
    };
  }

  /** A decimal in the file stands for the nearest double. */
  private static Interval interval(MatchResult operand) {
    if (operand.group(1) == null) {
      return Interval.of(Integer.parseInt(operand.group(2)));
    }
    if (operand.group(1).equals("entire")) {
      return Interval.ALL;
    }
    double[] ends =
        Stream.of(operand.group(1).split(","))
            .mapToDouble(end -> Double.parseDouble(end.replace("infinity", "Infinity")))
            .toArray();
    return new Interval(ends[0], ends[ends.length - 1]);
  }
}

package org.lagoon.tests.number;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.ExprBuilder;
import org.lagoon.core.internal.expression.MathFunction;
import org.lagoon.core.internal.number.Real;
import org.lagoon.tests.Models;

/** The tables' expected values are from mpmath. */
class MathFunctionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sinh(x(n)); 1e-500; 1.0e-500
          atan(x(n)); -1e-500; -1.0e-500
          log1p(x(n)); 1e-500; 1.0e-500
          expm1(x(n)); 1e-500; 1.0e-500
          atan2(x(n), 3*x(n)); 1e-500; 0.32175055439664219
          atan2(-x(n), -1); 1e-500; -3.1415926535897932
          sign(x(n)*x(n)); 1e-500; 1.0
          lgamma(x(n)); 1e-500; 1151.2925464970228
          lgamma(x(n)); 1e200; 4.5951701859880914e202
          lgamma(x(n)); -2.5; -0.056243716497674051
          1/cosh(x(n)); 2000; 5.1530717459222993e-869
          1/sinh(x(n)); -2000; -5.1530717459222993e-869
          cosh(x(n)) - 1; 1e-500; 5.0e-1001
          1 - 1/cosh(x(n)); 1e-30; 5.0e-61
          sinh(1 + x(n)) - sinh(1); 1e-400; 1.5430806348152438e-400
          atan(1 + x(n)) - pi/4; 1e-400; 5.0e-401
          log1p(1 + x(n)) - log1p(1); 1e-400; 5.0e-401
          expm1(1 + x(n)) - expm1(1); 1e-400; 2.7182818284590452e-400
          x(n) - atan(x(n)); 1e-40; 3.3333333333333333e-121
          sinh(x(n)) - x(n); 1e-40; 1.6666666666666667e-121
          expm1(x(n)) - x(n); 1e-40; 5.0e-81
          x(n) - log1p(x(n)); 1e-40; 5.0e-81
          """)
  void aStepKeepsItsDigitsAtAnySize(String formula, String start, BigDecimal expected) {
    ReferenceValues.assertNear(
        expected,
        ReferenceValues.of(Models.value("x(n+1) = " + formula + " init x = " + start, 1)),
        12);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          9.094947017729282e-13, 27.725887222397287402, -1099511627776.5772157
          0.25, 1.2880225246980774574, -4.2274535333762654081
          1.4375, -0.12120242719902265897, -0.023613544005297899142
          7.5, 7.5343642367587329552, 1.9467574842460867881
          20, 39.339884187199494036, 2.9705239922421490509
          1000000.0, 12815504.56914761166, 13.815510057964190771
          1.6069380442589903e+60, 2.2116197689826735363e+62, 138.62943611198906188
          """)
  void theGammaFunctionsAreEnclosedClosely(double x, double logarithm, double slope) {
    Map.of(MathFunction.LGAMMA, logarithm, MathFunction.DIGAMMA, slope)
        .forEach(
            (function, truth) -> {
              Interval enclosure = function.enclosure(Interval.of(x));
              double margin = 1e-12 * Math.max(1, Math.abs(truth));
              assertTrue(
                  enclosure.contains(truth) && enclosure.high() - enclosure.low() < margin,
                  enclosure::toString);
              assertEquals(truth, function.value(x), margin);
            });
  }

  @Property(seed = "51", tries = 300)
  void aDerivativeIsTheLimitOfDifferenceQuotients(
      @ForAll MathFunction function, @ForAll long seed) {
    var random = new Random(seed);
    var point = new BigDecimal[function.arguments().size()];
    Arrays.setAll(point, _ -> new BigDecimal(3 * random.nextGaussian()));
    BigDecimal here = ReferenceValues.of(function, point);
    Assume.that(here != null);
    int position = random.nextInt(point.length);
    List<Expr> arguments = Stream.of(point).<Expr>map(x -> new Expr.Literal(x.toString())).toList();
    Expr slope = function.derivative(position, arguments, new ExprBuilder(Span.at(0)));
    point[position] = point[position].add(new BigDecimal("1e-20"));

    ReferenceValues.assertNear(
        ReferenceValues.of(function, point).subtract(here).scaleByPowerOfTen(20),
        ReferenceValues.of(new Evaluator(List.of()).value(slope, 0)),
        11);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "4*atan(1)/pi; 1",
        "6*atan2(-1, -sqrt(3))/pi; -5",
        "atan2(0, -2)/pi; 1",
        "atan2(0, 0); 0",
        "sign(0.1 + 0.2 - 0.3); 0",
        "cosh(0) + sinh(0) + log1p(0) + expm1(0) + lgamma(1) + lgamma(2); 1"
      })
  void exactArgumentsGiveExactValues(String formula, int expected) {
    assertEquals(Real.whole(expected), Models.constant(formula));
  }

  @Test
  void aJumpInTimeIsTakenExactly() {
    assertArrayEquals(
        new double[] {0, 1, 0, -1, 0}, Models.values("x(n+1) = sign(sin(pi*n/2)) init x = 0", 5));
    assertEquals(
        Math.PI, Models.value("x(n+1) = atan2(0.3 - 0.1*n, -x(n)^2) init x = 1", 4).toDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"log1p(-x(n))", "lgamma(-x(n))"})
  void aRunStopsOutsideTheDomainAndSaysWhy(String formula) {
    String message = Models.stop("x(n+1) = " + formula + " init x = 2").message();
    assertTrue(message.contains(formula + " has no value, since its argument is -2"), message);
  }
}

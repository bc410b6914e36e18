package org.lagoon.tests.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lagoon.tests.Models.constant;
import static org.lagoon.tests.Models.instance;
import static org.lagoon.tests.Models.values;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.number.Exact;
import org.lagoon.core.internal.number.Rational;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -3^2                              | -9
      2^3^2                             | 512
      2^-1                              | 0.5
      2^-1*4                            | 2
      2*-3                              | -6
      1/2                               | 0.5
      8/4/2                             | 1
      8 - 4 - 2                         | 2
      1 + 2*3^2                         | 19
      --2 + +1                          | 3
      2e-1                              | 0.2
      2E+1                              | 20
      .5                                | 0.5
      010                               | 10
      mod(-1, 3)                        | 2
      mod(1, -3)                        | -2
      min(3, 1, 2) + max(1, 5, 2)       | 6
      cycle(-1, 10, 20, 30)             | 30
      sum(l = 1..4, l)                  | 10
      sum(l = 3..2, 1/0)                | 0
      if(1 < 2 or 1 > 2 and 1 > 2, 1, 0) | 1
      if(not 1 > 2 and 1 > 2, 1, 0)     | 0
      5 − 2×3·2                         | -7
      1e−1                              | 0.1
      cos(π)\u00a0+\u202f3              | 2
      if(1 ≤ 2 and 2 ≥ 2 and 1 ≠ 2, 1, 0) | 1
      1 /* a */ + 2 // b                | 3
      """)
  void aFormulaMeansWhatItDoesOnPaper(String formula, double expected) {
    assertEquals(expected, values("x(n+1) = " + formula + "\ninit x = 0", 1)[0]);
  }

  @Property(seed = "1", tries = 200)
  void aDecimalIsReadExactly(
      @ForAll @BigRange(min = "-1e12", max = "1e12") @Scale(25) BigDecimal number) {
    assertEquals(Exact.of(Rational.of(number)), constant(number.toPlainString()));
    assertEquals(Exact.of(Rational.of(number)), constant(number.toString()));
  }

  @Property(seed = "2", tries = 100)
  void twoPointsMakeARange(
      @ForAll @IntRange(max = 99) int low, @ForAll @IntRange(max = 99) int tenths) {
    String high = low + "." + tenths;
    var range =
        instance("param r = " + low + " in " + low + ".." + high + " x(n+1) = r")
            .system()
            .parameters()
            .getFirst()
            .range()
            .orElseThrow();
    assertEquals(new Expr.Literal(Integer.toString(low)), range.low());
    assertEquals(new Expr.Literal(high), range.high());
  }

  @Property(seed = "3", tries = 200)
  void productsBindTighterThanSumsAndBothReadFromTheLeft(@ForAll Random random) {
    var formula = new StringBuilder("1");
    double total = 0;
    double term = 1;
    for (int i = 0; i < 8; i++) {
      char operator = "+-*/".charAt(random.nextInt(4));
      int operand = 1 + random.nextInt(9);
      formula.append(operator).append(operand);
      total += operator == '+' || operator == '-' ? term : 0;
      term =
          switch (operator) {
            case '+' -> operand;
            case '-' -> -operand;
            case '*' -> term * operand;
            default -> term / operand;
          };
    }
    assertEquals(total + term, constant(formula.toString()).toDouble(), 1e-9);
  }

  @Test
  void statementsComeInAnyOrderAndLineBreaksAreSpace() {
    assertArrayEquals(
        new double[] {6, 36},
        values(
            """
        init x = 1 x(t+1) = a
          * x(t)  # a comment
        param a = 2*b, b = 3
        """,
            2));
  }

  @Test
  void declaredNamesHideBuiltInOnesAndArgumentsHideBoth() {
    assertArrayEquals(
        new double[] {2 + 3 + 7 + 1},
        values(
            """
        param e = 2, pi = 3, γ = 100
        let sin(e) = e
        x(n+1) = e + pi + sin(7) + sum(γ = 0..1, γ) + 0*γ
        init x = 0
        """,
            1));
  }
}

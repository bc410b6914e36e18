package org.lagoon.tests.language;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lagoon.tests.Models.codes;
import static org.lagoon.tests.Models.errors;
import static org.lagoon.tests.Models.stop;
import static org.lagoon.tests.Models.values;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.diagnostic.Code;

class LagsTest {
  /** With the history x = n, and x(n+1) = n + 1 afterwards, a read gives the time that it reads. */
  private static String reading(String formula) {
    return "y(n+1) = " + formula + "\nx(n+1) = n + 1\ninit x = n, y = 0";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x(n - 2)                                  | -2 -1 0 1
      x(-2 + n)                                 | -2 -1 0 1
      x(n - 0.3/0.1)                            | -3 -2 -1 0
      x(n - mod(n, 3))                          | 0 0 0 3
      x(n - cycle(n, 3, 0))                     | -3 1 -1 3
      x(n - (1 + (-1)^n)/2)                     | -1 1 1 3
      x(n - 2 - cos(pi*n))                      | -3 0 -1 2
      x(n - 2*sin(pi*n/2)^2)                    | 0 -1 2 1
      x(n - floor(2 + sin(n)))                  | -2 -1 0 1
      x(n - floor(3*abs(sin(n))))               | 0 -1 0 3
      x(n - ceil(3*exp(-n)))                    | -3 -1 1 2
      x(n - floor(4/(n + 1)))                   | -4 -1 1 2
      x(n - floor(3*n/(n + 1)))                 | 0 0 0 1
      x(n - min(n, 2))                          | 0 0 0 1
      x(n - mod(n^2, 3))                        | 0 0 1 3
      x(n - if(n < 2, 5, 1))                    | -5 -4 1 2
      x(max(0, n - 2))                          | 0 0 0 1
      x(2*floor(n/2))                           | 0 0 2 2
      if(n < 2, x(0), x(n - 1))                 | 0 0 1 2
      sum(l = 0..2, x(n - l))                   | -3 0 3 6
      sum(j = n - 2..n, x(j))                   | -3 0 3 6
      sum(j = max(0, n - 1)..n, x(j))           | 0 1 3 5
      sum(l = 1..mod(n, 3), x(n - l))           | 0 0 1 0
      sum(l = 0..1, sum(j = 0..l, x(n - l - j))) | -3 0 3 6
      sum(l = 1..0, x(n + 5))                   | 0 0 0 0
      """)
  void aLagReadsTheTimeThatItNames(String formula, String expected) {
    assertArrayEquals(
        Arrays.stream(expected.split(" ")).mapToDouble(Double::parseDouble).toArray(),
        values(reading(formula), 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x(n - if(n == 5000, 0.5, 1))     | E204
      x(n - 2 - sin(n))                | E204
      x(n - floor(n/1e6))              | E207
      x(n - floor(log(n + 1)))         | E207
      x(n - 500 + min(n, 501))         | E205
      x(n - cycle(n, 1, 2, -1))        | E206
      sum(l = -1..1, x(n - l))         | E206
      if(n > 5000, x(0), 1)            | E207
      if(n > 5000, sum(l = 0..n, 1), 1) | E214
      if(n < 2, sum(j = 0..n, 1), 1)   | E214
      sum(l = 0..floor(x(n)), 1)       | E214
      """)
  void aLagThatGoesWrongAtAnyTimeIsRefused(String formula, String code) {
    assertEquals(List.of(code), errors(reading(formula)));
  }

  @Test
  void aLagThatTurnsNegativeLateNeverReadsAWrongValue() {
    assertEquals(Code.NOT_A_NUMBER, stop(reading("x(n - if(n == 5000, -1, 1))")).code());
  }

  @Test
  void aSumWhoseEndLosesItsValueLateStopsTheRun() {
    assertEquals(
        Code.NOT_A_NUMBER, stop(reading("sum(l = 0..min(2, floor(sqrt(5000 - n))), x(n))")).code());
  }

  @Test
  void aHistoryNeedsOnlyTheTimesThatAreRead() {
    assertEquals(List.of(), codes("x(n+1) = if(n < 3, x(n), x(n-3)) init x(0) = 1"));
  }

  @Test
  void aSingleTimeOverridesTheFormulaInEitherOrder() {
    assertArrayEquals(
        new double[] {8, 5, 7}, values("x(n+1) = x(n-2) init x(0) = 7, x = 10 + n, x(-1) = 5", 3));
  }

  @Test
  void allVariablesUpdateAtOnce() {
    assertArrayEquals(
        new double[] {2, 1, 2}, values("x(n+1) = y(n) y(n+1) = x(n) init x = 1, y = 2", 3));
  }
}

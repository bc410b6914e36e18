package org.lagoon.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lagoon.tests.Models.assertClose;
import static org.lagoon.tests.Models.check;
import static org.lagoon.tests.Models.constant;
import static org.lagoon.tests.Models.only;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.dsl.internal.ModelReader;

class AmbiguousNumbersTest {
  private static String model(String formula) {
    return "param r = " + formula + "\nx(n+1) = r\ninit x = 1";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2·5            | 10     | 2.5
          -0⋅25          | 0      | -0.25
          1 · 05         | 5      | 1.05
          2·5e3          | 10000  | 2.5e3
          2·5e−1         | 1      | 2.5e-1
          2·5×10^3       | 10000  | 2.5×10^3
          1.5×10−3       | 12     | 1.5e-3
          1.5 × 10–3     | 12     | 1.5e-3
          1.5 × 10 − 3   | 12     | 1.5e-3
          1.5×10-3       | 12     | 1.5e-3
          1.5*10-3       | 12     | 1.5e-3
          1.5×10+3       | 18     | 1.5e+3
          3·10−4         | 26     | 3e-4
          1·5×10−3       | 47     | 1.5e-3
          1·5·10−3       | 47     | 1.5e-3
          2.5×106        | 265    | 2.5e6
          2·105          | 210    | 2.105
          10−3           | 7      | 1e-3
          10-3           | 7      | 1e-3
          1 + 10−3       | 8      | 1 + 1e-3
          min(5, 1,000)  | 0      | min(5, 1000)
          max(0, 0,05)   | 5      | max(0, 0.05)
          """)
  void aPastedNumberKeepsItsValueAndGetsAWarningWithAFix(
      String pasted, double value, String meant) {
    assertClose(value, constant(pasted).toDouble());
    Diagnostic inModel = only(model(pasted));
    assertEquals(Code.AMBIGUOUS_NUMBER, inModel.code());
    assertEquals(
        model(meant), Replacement.apply(model(pasted), inModel.fixes().getFirst().edits()));
    assertEquals(List.of(), check(model(meant)));
    Diagnostic alone = ModelReader.constantWarnings(pasted).getFirst();
    assertEquals(meant, Replacement.apply(pasted, alone.fixes().getFirst().edits()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2*5",
        "2×5",
        "2 · 5",
        "2·π",
        "2.5·3",
        "2·0.5",
        "2·3·4",
        "2·10^3",
        "1.5×10^−3",
        "1.5e−3",
        "1.5*10 - 3",
        "10 − 3",
        "pi*10-3",
        "2^10−1",
        "110−3",
        "10−0.5",
        "2×100",
        "2×1000",
        "2*105",
        "2*(10−3·π)",
        "max(0,5)",
        "1 // 2·5",
        "1 /* 10−3 */"
      })
  void honestArithmeticGetsNoWarning(String formula) {
    assertEquals(List.of(), check(model(formula)));
    assertEquals(List.of(), ModelReader.constantWarnings(formula));
  }
}

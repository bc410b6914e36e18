package org.lagoon.tests.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.Models.assertClose;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.core.internal.response.SampleModel;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.editing.Completion;
import org.lagoon.dsl.internal.editing.Highlighting;
import org.lagoon.dsl.internal.editing.Hover;
import org.lagoon.dsl.internal.scoping.ResponseLibrary;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;

class BuiltInResponsesTest {
  private static final ResponseLibrary RESPONSES = new ModelReader().responses();

  /** Worked by hand for x = 2, y = 9, a = 3 and h = 5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          holling1(x(n), 3)                       | 6  | 1
          holling2(x(n), 3, 5)                    | 6  | 31
          holling3(x(n), 3, 5)                    | 12 | 61
          holling4(x(n), 3, 5, 7)                 | 6  | 59
          ivlev(x(n), 3, log(5))                  | 72 | 25
          beddingtonDeAngelis(x(n), 9, 3, 5, 7)   | 6  | 94
          crowleyMartin(x(n), 9, 3, 5, 7)         | 6  | 1984
          arditiGinzburg(x(n), 9, 3, 5)           | 6  | 39
          hassellVarley(x(n), 9, 3, 5, 0.5)       | 6  | 33
          hassellVarley3(x(n), 9, 3, 5, 0.5)      | 12 | 69
          rogers(x(n), 4*log(2), 0.75)            | 1  | 1
          """)
  void eachHasItsValue(String call, double numerator, double denominator) {
    assertClose(numerator / denominator, Models.values("x(n+1) = " + call + " init x = 2", 1)[0]);
  }

  @Test
  void theGuideListsThemAsTheyAre() throws IOException {
    String guide = Checkout.text("docs/plug-ins.md");
    assertEquals(11, RESPONSES.declared().size());
    for (ResponseDeclaration response : RESPONSES.declared()) {
      String row =
          "| `"
              + response.signature()
              + "` | "
              + response.formula().map(f -> "`" + f + "`").orElse("");
      assertTrue(guide.contains(row), row);
    }
  }

  @Test
  void theSampleModelOfEachRunsWithoutAWarning() {
    for (ResponseDeclaration response : RESPONSES.declared()) {
      String model = SampleModel.of(response.name(), response.arguments(), Map.of());
      assertEquals(List.of(), Models.codes(model), model);
      assertEquals(1, Models.value(model, 500).signum(), model);
    }
    assertEquals(
        List.of(),
        Models.codes(SampleModel.of("holling4", List.of("prey", "n", "exp", "death"), Map.of())));
  }

  @Test
  void aFormulaGivesTheSameDigitsAsIfTyped() {
    String model = "x(n+1) = x(n)*exp(3*(1 - x(n)) - %s) init x = 0.3";
    assertArrayEquals(
        Models.values(model.formatted("0.7*x(n-1)/(1 + 0.7*2*x(n-1))"), 300),
        Models.values(model.formatted("holling2(x(n-1), 0.7, 2)"), 300));
  }

  @Test
  void aFaultInsideAFormulaPointsAtTheCall() {
    String model = "x(n+1) = 1 + arditiGinzburg(x(n), 0, 1, 1) init x = 0";
    assertEquals("arditiGinzburg(x(n), 0, 1, 1)", Models.stop(model).span().in(model));
  }

  @Test
  void aDeclaredNameHidesAResponse() {
    assertEquals(7, Models.values("param ivlev = 7 x(n+1) = ivlev init x = 0", 1)[0]);
  }

  @Test
  void errorsInACallAreExplained() {
    assertEquals("Did you mean holling2?", Models.only("x(n+1) = holing2(x(n), 1, 1)").hint());
    assertEquals("Declare it, as in param roger = 1.", Models.only("x(n+1) = roger").hint());
    assertEquals("Write holling2(x, a, h).", Models.only("x(n+1) = holling2(x(n), 1)").hint());
  }

  @Test
  void theEditorCompletesExplainsAndColoursThem() {
    assertEquals(
        List.of("ivlev(x, most, rate)"),
        Completion.at("x(n+1) = iv", 11, RESPONSES.declared()).stream()
            .map(Completion.Proposal::signature)
            .toList());
    String model = "x(n+1) = holling1(x(n), 2)";
    assertTrue(
        Hover.at(Models.read(model), Optional.empty(), 10)
            .orElseThrow()
            .startsWith("holling1(x, a) = a*x\n"));
    assertTrue(
        Highlighting.of(model, RESPONSES.declared())
            .contains(new Highlighting.StyledSpan(new Span(9, 17), Highlighting.Role.BUILTIN)));
  }

  @Test
  void aJavaResponseWorksInAModelTooLargeForOneMethod() {
    String terms =
        IntStream.rangeClosed(1, 400)
            .mapToObj(i -> "rogers(" + i + "*x(n), log(2), 0)")
            .collect(Collectors.joining(" + "));
    assertClose(400 * 401 / 4.0, Models.values("x(n+1) = " + terms + " init x = 1", 1)[0]);
  }

  /** Near x = 0, E = x (1 - exp(-a)); near a = 0, E = a x. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rogers(x(n), log(4), 3) | 1e-471 | 7.5e-472",
        "rogers(2, x(n), 3) | 1e-471 | 2e-471",
        "rogers(x(n), 1e-200, 3) | 1e-200 | 1e-400",
        "rogers(4, log(2), x(n)) | 1e-471 | 2"
      })
  void rogersKeepsItsDigitsBelowTheLeastDouble(String call, String start, String expected) {
    assertEquals(
        1,
        Models.value("x(n+1) = " + call + " init x = " + start, 1)
            .over(Real.exact(expected))
            .toDouble(),
        1e-12);
  }

  @Test
  void rogersOfNoPreyIsZeroWhateverTheAttackRate() {
    assertEquals(0, Models.value("x(n+1) = rogers(0, x(n), 1) init x = 1e-471", 1).signum());
  }
}

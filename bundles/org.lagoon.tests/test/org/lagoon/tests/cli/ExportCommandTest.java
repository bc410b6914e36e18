package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.Models.check;
import static org.lagoon.tests.Models.instance;
import static org.lagoon.tests.Models.read;
import static org.lagoon.tests.Models.values;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.printing.ModelPrinter;
import org.lagoon.report.internal.latex.LatexEquations;
import org.lagoon.report.internal.text.LatexCharacters;
import org.lagoon.tests.Checkout;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

class ExportCommandTest {
  private static final String EVERYTHING =
      """
      param α = 1e-3, K_max = 2.5E+4, N1 = -2, é = .5, _a_b_ = 1, tau₁ = 1
      param ж = 1, 变量 = 2, ς = 3, ϕ = 4, ß = 5, Ω2 = 6, ο = 7
      let big = x(n) > 1 and not (n <= 2 or n != 3)
      let f(u, v) = -u^-v / (u - (v - 1)) * -2 + abs(u)*floor(v)*ceil(u)
      x(n+1) = if(big, f(α, K_max), if(n >= 1, sqrt(N1)^2, log10(é))) + cycle(n, _a_b_, tau₁)
        + sum(l = 0..2, sum(j = l..3, x(n-j) - 1))*mod(n, 2) - min(pi, tan(n), ln(tanh(2)))
      """;

  private static final String SIMILAR_NAMES =
      """
      param a1 = 1, a_1 = 2, a₁ = 3, alpha = 4, α = 5, b2 = 6, 𝑥 = 7, K = 8, К = 9, pi = 3
      x(n+1) = sum(b_2 = 0..1, b_2*π)
      """;

  static Stream<String> models() throws IOException {
    var texts = new ArrayList<>(List.of(EVERYTHING, SIMILAR_NAMES));
    for (String name : Checkout.examples()) {
      texts.add(Checkout.text("examples/" + name));
    }
    return texts.stream();
  }

  private static String export(String example, String format) {
    return CommandResult.of("export", Checkout.file("examples/" + example), "--to", format)
        .result();
  }

  @Test
  void javaUsesTheModelsNamesAndCompilesWithJavac(@TempDir Path folder) throws IOException {
    String java = export("liu-liu-2011.lag", "java");
    assertTrue(java.contains("double growth") && java.contains("Past y"), java);
    assertTrue(java.lines().allMatch(line -> line.length() <= 100), java);
    Path source = Files.writeString(folder.resolve("LiuLiu2011Step.java"), java);
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", source.toString()));
  }

  @ParameterizedTest
  @MethodSource("models")
  void xmiLoadsBackWithNoLooseReference(String text) throws IOException {
    ReadResult reading = read(text);
    var xmi = new ByteArrayOutputStream();
    reading.writeXmi(xmi);
    var resource = new XMIResourceImpl(URI.createURI("copy.xmi"));
    resource.load(new ByteArrayInputStream(xmi.toByteArray()), Map.of());
    var loaded = (Model) resource.getContents().getFirst();
    assertEquals(Map.of(), EcoreUtil.UnresolvedProxyCrossReferencer.find(resource));
    assertTrue(
        EcoreUtil.equals(reading.model().orElseThrow().getStatements(), loaded.getStatements()));
  }

  @Test
  void xmiNamesTheModel() {
    assertTrue(export("ricker.lag", "xmi").contains("name=\"Ricker\""));
  }

  @Test
  void latexSetsTheEquationAsAPaperWould() {
    String latex = export("henon.lag", "latex");
    assertTrue(latex.contains("x(n+1) &= 1 - a\\,x(n)^{2} + b\\,x(n - 1)"), latex);
  }

  @Test
  void noTwoNamesPrintAlike() {
    List<String> printed =
        LatexEquations.forPage(instance(SIMILAR_NAMES)).getLast().stream()
            .map(LatexEquations.Row::left)
            .toList();
    assertEquals(
        List.of(
            "\\mathit{a1}",
            "a_{1}",
            "{a_{1}^{[2]}}",
            "\\mathit{alpha}",
            "{\\alpha}",
            "b_{2}",
            "{x^{[2]}}",
            "K",
            "{\\text{К}^{[2]}}",
            "{\\pi}"),
        printed);
    String latex = LatexEquations.latex(instance(SIMILAR_NAMES));
    assertTrue(latex.contains("\\sum_{\\mathit{b\\_2}=0}") && latex.contains("3.14159"), latex);
  }

  @Test
  void latexAndTheViewWriteOutAResponse() {
    Instance instance = instance("x(n+1) = holling2(x(n), 2, 3)");
    String definition = LatexEquations.groups(instance, 80).getLast().getFirst().right().getFirst();
    assertTrue(definition.startsWith("\\frac{2\\,x(n)}{1 + "), definition);
    assertTrue(LatexEquations.latex(instance).contains(definition));
  }

  @Test
  void latexOpensAndClosesItsQuotes() {
    assertEquals(
        "``a'' (``b c''), Liu's `d'.", LatexCharacters.inText("\"a\" (\"b c\"), Liu's 'd'."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"log(3)/10", "pi/30", "0.1"})
  void aDefinitionThatReadsAVariableAtItsArgumentReadsBack(String step) {
    String text =
        """
        let p(u) = x(u)
        let q(u, v) = p(u - 0.25)*integral(s = 0..v, p(u - s))
        let crowding = q(t - log(2), 0.35)
        x'(t) = x(t)*(1 - p(t) - crowding)
        init x = 0.5 + t/10
        """
            + "step "
            + step;
    String exported = ModelPrinter.of(instance(text), Optional.empty());
    assertEquals(List.of(), check(exported), exported);
    assertArrayEquals(values(text, 40), values(exported, 40));
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyLineOfLatexCanBeTypeset(String text) {
    for (int width : new int[] {30, 200}) {
      LatexEquations.groups(instance(text), width).stream()
          .flatMap(List::stream)
          .flatMap(row -> Stream.concat(Stream.of(row.left()), row.right().stream()))
          .forEach(
              tex ->
                  assertTrue(
                      new TeXFormula(tex)
                              .createTeXIcon(TeXConstants.STYLE_DISPLAY, 14)
                              .getIconWidth()
                          > 0,
                      tex));
    }
  }
}

package org.lagoon.report.internal.latex;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.report.internal.text.LatexSymbols;
import org.lagoon.report.internal.text.ModelNotes;
import org.lagoon.report.internal.text.Phrase;

/** A system's equations, definitions and parameters in LaTeX, for the workbench and for export. */
public final class LatexEquations {
  /** Fits the text block of an article. */
  private static final int PAGE_WIDTH = 52;

  /** One equality. Its right side has a string for each line. */
  public record Row(String left, List<String> right) {}

  private LatexEquations() {}

  /**
   * The equations, definitions, responses and parameters: up to four groups of rows for JLaTeXMath.
   */
  public static List<List<Row>> groups(Instance instance, int width) {
    return rows(instance, width).stream()
        .map(rows -> rows.stream().map(LatexEquations::forScreen).toList())
        .toList();
  }

  private static Row forScreen(Row row) {
    return new Row(
        LatexSymbols.withSystemFont(row.left),
        row.right.stream().map(LatexSymbols::withSystemFont).toList());
  }

  private static List<List<Row>> rows(Instance instance, int width) {
    DifferenceSystem system = instance.system();
    var typesetter = new Typesetter(system);
    LatexFormula next = LatexFormula.atom("(" + typesetter.name(system.time()).tex() + "+1)", 5);
    List<Row> equations =
        system.equations().stream()
            .map(
                e ->
                    row(
                        LatexFormula.of(
                            LatexFormula.Precedence.ATOM, typesetter.name(e.variable()), next),
                        typesetter.set(e.next()),
                        width))
            .toList();
    List<Row> definitions =
        system.definitions().stream()
            .map(
                d ->
                    row(
                        typesetter.call(typesetter.name(d.name()), d.arguments()),
                        typesetter.set(d.body()),
                        width))
            .toList();
    List<Row> parameters =
        IntStream.range(0, system.parameters().size())
            .mapToObj(
                i ->
                    row(
                        typesetter.name(system.parameters().get(i).name()),
                        value(instance, i, typesetter),
                        width))
            .toList();
    var responses = new LinkedHashSet<Row>();
    Stream.of(
            system.equations().stream().map(DifferenceSystem.Equation::next),
            system.definitions().stream().map(DifferenceSystem.Definition::body),
            system.parameters().stream()
                .filter(parameter -> !instance.overridden().contains(parameter.name()))
                .map(DifferenceSystem.Parameter::value))
        .flatMap(kind -> kind)
        .forEach(formula -> addResponses(typesetter, formula, width, responses));
    return Stream.of(equations, definitions, List.copyOf(responses), parameters)
        .filter(rows -> !rows.isEmpty())
        .toList();
  }

  /** An align* environment, which needs amsmath. */
  public static String latex(Instance instance) {
    return "% Needs \\usepackage{amsmath}.\n"
        + ModelNotes.of(instance).stream()
            .map(sentence -> "% " + Phrase.plain(sentence).text() + "\n")
            .collect(Collectors.joining())
        + aligned(rows(instance, PAGE_WIDTH))
        + "\n";
  }

  /** As {@link #groups}, for LaTeX itself and the width of a page. */
  public static List<List<Row>> forPage(Instance instance) {
    return rows(instance, PAGE_WIDTH);
  }

  /** Each use of a response is written out, for a reader who does not have its plug-in. */
  private static void addResponses(Typesetter typesetter, Expr expr, int width, Set<Row> rows) {
    if (expr instanceof Expr.Use use
        && typesetter.system().definitions().stream().noneMatch(d -> d.name().equals(use.name()))
        && rows.add(row(typesetter.set(use), typesetter.set(use.body()), width))) {
      addResponses(typesetter, use.body(), width, rows);
    }
    if (expr instanceof Expr.Call call) {
      String plugin = call.response().plugin().replaceAll("[^A-Za-z0-9.-]+", " ").strip();
      LatexFormula origin =
          LatexFormula.atom("\\text{computed in Java by the plug-in " + plugin + "}", 30);
      rows.add(row(typesetter.set(call), origin, width));
    }
    (expr instanceof Expr.Use use ? use.arguments() : expr.operands())
        .forEach(part -> addResponses(typesetter, part, width, rows));
  }

  public static String aligned(List<List<Row>> groups) {
    return groups.stream()
        .map(
            rows ->
                rows.stream()
                    .map(
                        row ->
                            "  "
                                + row.left
                                + " &= "
                                + String.join(" \\\\\n    &\\qquad {}", row.right))
                    .collect(Collectors.joining(" \\\\\n")))
        .collect(Collectors.joining(" \\\\[1ex]\n", "\\begin{align*}\n", "\n\\end{align*}"));
  }

  /** A parameter's formula, unless it has been given another value. */
  private static LatexFormula value(Instance instance, int position, Typesetter typesetter) {
    Expr written = instance.system().parameters().get(position).value();
    Real value = instance.parameters().get(position);
    return instance.overridden().contains(instance.system().parameters().get(position).name())
        ? Typesetter.number(Numerals.of(value))
        : typesetter.set(written);
  }

  private static Row row(LatexFormula left, LatexFormula right, int width) {
    return new Row(left.solid(), right.lines(Math.max(20, width - left.width())));
  }
}

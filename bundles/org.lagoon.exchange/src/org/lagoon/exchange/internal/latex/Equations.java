package org.lagoon.exchange.internal.latex;

import java.util.ArrayList;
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
import org.lagoon.exchange.internal.account.Origins;
import org.lagoon.exchange.internal.account.Phrase;

/** A system's equations, definitions and parameters in LaTeX, for the workbench and for export. */
public final class Equations {
  /** Fits the text block of an article. */
  private static final int PAGE_WIDTH = 52;

  /** One equality. Its right side has a string for each line. */
  public record Row(String left, List<String> right) {}

  private Equations() {}

  /**
   * The equations, the definitions and the parameters: up to three groups of rows for JLaTeXMath.
   */
  public static List<List<Row>> groups(Instance instance, int width) {
    return rows(instance, width).stream()
        .map(rows -> rows.stream().map(Equations::forScreen).toList())
        .toList();
  }

  private static Row forScreen(Row row) {
    return new Row(
        Symbols.withSystemFont(row.left), row.right.stream().map(Symbols::withSystemFont).toList());
  }

  private static List<List<Row>> rows(Instance instance, int width) {
    DifferenceSystem system = instance.system();
    var typesetter = new Typesetter(system);
    Formula next = Formula.atom("(" + Symbols.name(system.time()) + "+1)", 5);
    List<Row> equations =
        system.equations().stream()
            .map(
                e ->
                    row(
                        Formula.of(Formula.Rank.ATOM, Typesetter.name(e.variable()), next),
                        typesetter.set(e.next()),
                        width))
            .toList();
    List<Row> definitions =
        system.definitions().stream()
            .map(
                d ->
                    row(
                        typesetter.call(Typesetter.name(d.name()), d.arguments()),
                        typesetter.set(d.body()),
                        width))
            .toList();
    List<Row> parameters =
        IntStream.range(0, system.parameters().size())
            .mapToObj(
                i ->
                    row(
                        Typesetter.name(system.parameters().get(i).name()),
                        value(instance, i, typesetter),
                        width))
            .toList();
    return Stream.of(equations, definitions, parameters).filter(rows -> !rows.isEmpty()).toList();
  }

  /** An align* environment, which needs amsmath. */
  public static String latex(Instance instance) {
    return "% Needs \\usepackage{amsmath}.\n"
        + Origins.of(instance).stream()
            .map(sentence -> "% " + Phrase.plain(sentence).text() + "\n")
            .collect(Collectors.joining())
        + aligned(rows(instance, PAGE_WIDTH))
        + "\n";
  }

  /** As {@link #groups}, with each use of a response written out for a reader without Lagoon. */
  public static List<List<Row>> forPage(Instance instance) {
    DifferenceSystem system = instance.system();
    var responses = new LinkedHashSet<Row>();
    system.equations().forEach(equation -> addResponses(system, equation.next(), responses));
    system.definitions().forEach(definition -> addResponses(system, definition.body(), responses));
    var groups = new ArrayList<>(rows(instance, PAGE_WIDTH));
    if (!responses.isEmpty()) {
      groups.add(1, List.copyOf(responses));
    }
    return groups;
  }

  private static void addResponses(DifferenceSystem system, Expr expr, Set<Row> rows) {
    if (expr instanceof Expr.Use use) {
      if (system.definitions().stream().noneMatch(own -> own.name().equals(use.name()))) {
        var typesetter = new Typesetter(system);
        if (rows.add(row(typesetter.set(use), typesetter.set(use.body()), PAGE_WIDTH))) {
          addResponses(system, use.body(), rows);
        }
      }
      use.arguments().forEach(argument -> addResponses(system, argument, rows));
    } else {
      expr.operands().forEach(operand -> addResponses(system, operand, rows));
    }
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
  private static Formula value(Instance instance, int position, Typesetter typesetter) {
    Expr written = instance.system().parameters().get(position).value();
    Real value = instance.parameters().get(position);
    return instance.overridden().contains(instance.system().parameters().get(position).name())
        ? Typesetter.number(Numerals.of(value))
        : typesetter.set(written);
  }

  private static Row row(Formula left, Formula right, int width) {
    return new Row(left.solid(), right.lines(Math.max(20, width - left.width())));
  }
}

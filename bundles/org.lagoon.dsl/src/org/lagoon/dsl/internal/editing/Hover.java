package org.lagoon.dsl.internal.editing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.data.MeasuredSeries;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.Dependence;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.LinearBounds;
import org.lagoon.core.internal.expression.PeriodFinder;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.dsl.internal.lag.Builtin;
import org.lagoon.dsl.internal.lag.Data;
import org.lagoon.dsl.internal.lag.Definition;
import org.lagoon.dsl.internal.lag.Equation;
import org.lagoon.dsl.internal.lag.Parameter;
import org.lagoon.dsl.internal.lag.Summation;
import org.lagoon.dsl.internal.lag.Symbol;
import org.lagoon.dsl.internal.lag.TimeIndex;
import org.lagoon.dsl.internal.scoping.ResponseLibrary;
import org.lagoon.dsl.internal.syntax.BuiltinFunction;
import org.lagoon.dsl.internal.syntax.Scanner;
import org.lagoon.dsl.internal.syntax.SourceSpans;

/** What there is to say about the name under the pointer. */
public final class Hover {
  /** Nodes to evaluate for a range. */
  private static final long BUDGET = 1_000_000;

  private Hover() {}

  /** With an instance it adds values, and a coefficient's range and period. */
  public static Optional<String> at(ReadResult reading, Optional<Instance> instance, int offset) {
    return Occurrences.at(reading, offset)
        .map(found -> describe(found, reading.source(), instance));
  }

  private static String describe(
      Occurrences found, SourceText source, Optional<Instance> instance) {
    Symbol symbol = found.symbol();
    String name = symbol.getName();
    return switch (symbol) {
      case Builtin builtin ->
          ResponseLibrary.around(found.model())
              .named(name)
              .map(Hover::response)
              .orElseGet(
                  () ->
                      BuiltinFunction.of(builtin).signature()
                          + "\n"
                          + BuiltinFunction.of(builtin).description());
      case Parameter _ ->
          "param "
              + source.quote(SourceSpans.of(symbol))
              + instance.map(i -> value(i, name)).orElse("");
      case Definition _ ->
          source.quote(SourceSpans.of(symbol)) + instance.map(i -> coefficient(i, name)).orElse("");
      case Equation _ -> name + " is a variable." + instance.map(i -> lag(i, name)).orElse("");
      case Data data -> statement(data) + instance.map(i -> rows(i, name)).orElse("");
      case TimeIndex _ ->
          name
              + (symbol.eContainer() instanceof Equation equation && equation.isContinuous()
                  ? " is the time."
                      + instance
                          .flatMap(Instance::step)
                          .map(step -> " It moves in steps of " + Numerals.rounded(step, 10) + ".")
                          .orElse("")
                  : " is the time: 0, 1, 2 and so on.");
      default ->
          name
              + (symbol.eContainer() instanceof Summation sum
                  ? (sum.isIntegral()
                      ? " is the variable of this integral."
                      : " is the index of this sum.")
                  : " is an argument of this definition.");
    };
  }

  private static String response(ResponseDeclaration response) {
    return response.definition()
        + response.description().map(text -> "\n" + text).orElse("")
        + response.reference().map(text -> "\n" + text).orElse("")
        + (response.contribution().source().isBuiltIn()
            ? ""
            : "\nFrom the plug-in " + response.plugin() + ".");
  }

  private static String statement(Data data) {
    return "data "
        + data.getName()
        + " = "
        + Scanner.quoted(data.getFile())
        + (data.getSheet() == null ? "" : " sheet " + Scanner.quoted(data.getSheet()))
        + " column "
        + Scanner.quoted(data.getHeader())
        + (data.isPeriodic() ? " periodic" : "");
  }

  private static String rows(Instance instance, String name) {
    return instance.system().data().stream()
        .filter(data -> data.name().equals(name))
        .findFirst()
        .map(MeasuredSeries::column)
        .map(
            column ->
                column.size() == 1
                    ? "\nIt has one row, with " + column.numeral(0) + "."
                    : "\nIt has "
                        + Numerals.grouped(column.size())
                        + " rows, and ranges from "
                        + column.numeral(column.lowestRow())
                        + " to "
                        + column.numeral(column.highestRow())
                        + ".")
        .orElse("");
  }

  private static String value(Instance instance, String name) {
    int position = instance.system().parameterNames().indexOf(name);
    return position < 0
        ? ""
        : "\nIts value is "
            + Numerals.rounded(instance.parameters().get(position), 10)
            + (instance.overridden().contains(name) ? ", from the Parameters view." : ".");
  }

  private static String lag(Instance instance, String name) {
    int position = instance.system().variables().indexOf(name);
    int lag = position < 0 ? 0 : instance.reaches().get(position).longestLag();
    return lag == 0 ? "" : "\nIt is read up to " + lag + (lag == 1 ? " step" : " steps") + " back.";
  }

  private static String coefficient(Instance instance, String name) {
    var dependence = new Dependence();
    Optional<Expr> body =
        instance.system().definitions().stream()
            .filter(d -> d.name().equals(name))
            .map(DifferenceSystem.Definition::body)
            .findFirst()
            .map(shown -> atPresent(instance.system(), name).orElse(shown))
            .filter(expr -> !dependence.of(expr).state() && dependence.of(expr).locals().isEmpty());
    try {
      return body.map(expr -> "\n" + range(expr, instance, dependence)).orElse("");
    } catch (ModelException _) {
      return "";
    }
  }

  /** In continuous time a definition is shown with an argument, so its values come from a use. */
  private static Optional<Expr> atPresent(DifferenceSystem system, String name) {
    List<Expr> rules = system.equations().stream().map(DifferenceSystem.Equation::next).toList();
    for (Expr expr : Expr.parts(rules, _ -> system.step().isPresent())) {
      if (expr instanceof Expr.Use use
          && use.name().equals(name)
          && use.arguments().size() == 1
          && use.arguments().getFirst()
              instanceof Expr.Binary(BinaryOp op, Expr factor, Expr.Time _, _)
          && op == BinaryOp.TIMES
          && factor.equals(system.step().get().size())) {
        return Optional.of(use.body());
      }
    }
    return Optional.empty();
  }

  private static String range(Expr expr, Instance instance, Dependence dependence) {
    var evaluator = new Evaluator(instance.parameters());
    var periods = new PeriodFinder(evaluator, dependence);
    long period = periods.period(expr).orElse(Long.MAX_VALUE);
    var values = new ArrayList<Real>();
    while (period < BUDGET && values.size() < period && evaluator.work() < BUDGET) {
      values.add(evaluator.value(expr, values.size()));
    }
    if (values.size() == period) {
      return repeating(values, instance.step());
    }
    var bands = new LinearBounds(evaluator, dependence, periods, 0);
    Interval range = bands.values(bands.band(expr));
    return (range.isBounded()
            ? "It stays within "
                + outward(range.low(), RoundingMode.FLOOR)
                + " to "
                + outward(range.high(), RoundingMode.CEILING)
                + "."
            : "No bounds were found.")
        + (period == Long.MAX_VALUE
            ? " No period was found."
            : " It repeats after " + Numerals.grouped(period) + " steps.");
  }

  private static String repeating(List<Real> values, Optional<Real> step) {
    if (!values.stream().allMatch(Real::isDefined)) {
      return "It has no value at some times.";
    }
    int size = values.size();
    int least =
        IntStream.rangeClosed(1, size)
            .filter(
                p ->
                    size % p == 0
                        && IntStream.range(p, size)
                            .allMatch(i -> values.get(i).equals(values.get(i - p))))
            .findFirst()
            .orElseThrow();
    String low = Numerals.rounded(values.stream().reduce(Real::min).orElseThrow(), 6);
    String high = Numerals.rounded(values.stream().reduce(Real::max).orElseThrow(), 6);
    return least == 1
        ? "It is constant: " + low + "."
        : "It ranges from "
            + low
            + " to "
            + high
            + ", with period "
            + step.map(
                    h -> Numerals.rounded(h.times(Real.whole(least)), 6) + " (" + least + " steps)")
                .orElse(Integer.toString(least))
            + ".";
  }

  /** To six digits, past the last few bits by which an enclosure is widened. */
  private static String outward(double end, RoundingMode direction) {
    return Numerals.of(
        BigDecimal.valueOf(end).round(new MathContext(13)).round(new MathContext(6, direction)));
  }
}

package org.lagoon.dsl.internal.lowering;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.internal.data.MeasuredSeries;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.dsl.internal.lag.Definition;
import org.lagoon.dsl.internal.lag.Entry;
import org.lagoon.dsl.internal.lag.Equation;
import org.lagoon.dsl.internal.lag.History;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Parameter;
import org.lagoon.dsl.internal.lag.Reference;
import org.lagoon.dsl.internal.lag.Step;
import org.lagoon.dsl.internal.lag.Symbol;
import org.lagoon.dsl.internal.lag.TimeIndex;
import org.lagoon.dsl.internal.lag.Title;
import org.lagoon.dsl.internal.scoping.Declarations;
import org.lagoon.dsl.internal.syntax.SourceSpans;

/** Turns a valid model's statements into a difference system. */
public final class SystemLowering {
  private final Model model;
  private final List<Equation> equations;
  private final List<Parameter> parameters;
  private final FormulaLowering formulas;
  private final List<MeasuredSeries> data;
  private final Optional<Step> step;
  private final Optional<Discretisation> continuous;

  private SystemLowering(Model model, List<Symbol> order, List<MeasuredSeries> data) {
    this.data = List.copyOf(data);
    this.model = model;
    this.equations = Declarations.statements(model, Equation.class);
    this.parameters =
        order.stream().filter(Parameter.class::isInstance).map(Parameter.class::cast).toList();
    this.formulas = new FormulaLowering(parameters, equations, data);
    this.step = Declarations.statements(model, Step.class).stream().findFirst();
    this.continuous = step.map(length -> formulas.discretise(length.getSize()));
  }

  /** Gives nothing, and a finding, if the model is too large. */
  public static Optional<DifferenceSystem> lower(
      Model model,
      List<Symbol> order,
      List<MeasuredSeries> data,
      SourceText source,
      DiagnosticCollector findings) {
    try {
      return Optional.of(new SystemLowering(model, order, data).system(source));
    } catch (ModelException tooLarge) {
      findings.add(tooLarge.diagnostic());
      return Optional.empty();
    }
  }

  private DifferenceSystem system(SourceText source) {
    String time = equations.getFirst().getTime().getName();
    List<History> histories = Declarations.statements(model, History.class);
    return new DifferenceSystem(
        Declarations.statements(model, Title.class).stream()
            .map(Title::getName)
            .findFirst()
            .orElse(source.stem()),
        source,
        continuous.isPresent() ? unusedIndex() : time,
        parameters.stream().map(this::parameter).toList(),
        Declarations.statements(model, Definition.class).stream()
            .map(d -> formulas.shown(d, time))
            .toList(),
        equations.stream()
            .map(e -> new DifferenceSystem.Equation(e.getName(), next(e), SourceSpans.name(e)))
            .toList(),
        IntStream.range(0, histories.size())
            .mapToObj(i -> history(histories.get(i), i + 1))
            .toList(),
        data,
        continuous.map(
            grid ->
                new DifferenceSystem.Step(
                    grid.step(),
                    SourceSpans.of(step.orElseThrow().getSize()),
                    time,
                    grid.integrals())));
  }

  /** A name for the count of steps. */
  private String unusedIndex() {
    Set<String> taken =
        Declarations.all(model, Symbol.class).stream()
            .map(Symbol::getName)
            .collect(Collectors.toSet());
    return Stream.concat(
            Stream.of("n", "k", "j", "m"), Stream.iterate(1, i -> i + 1).map(i -> "n" + i))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }

  private Expr next(Equation equation) {
    Expr right = formulas.lower(equation.getValue());
    return continuous
        .map(
            grid ->
                grid.next(formulas.position(equation), right, SourceSpans.of(equation.getValue())))
        .orElse(right);
  }

  private DifferenceSystem.Parameter parameter(Parameter parameter) {
    Optional<DifferenceSystem.Range> range =
        Optional.ofNullable(parameter.getLow())
            .map(
                low ->
                    new DifferenceSystem.Range(
                        formulas.lower(low),
                        formulas.lower(parameter.getHigh()),
                        SourceSpans.of(low).to(SourceSpans.of(parameter.getHigh()))));
    return new DifferenceSystem.Parameter(
        parameter.getName(),
        formulas.lower(parameter.getValue()),
        SourceSpans.of(parameter.getValue()),
        range);
  }

  private DifferenceSystem.History history(History history, int position) {
    return new DifferenceSystem.History(
        Objects.requireNonNullElse(history.getName(), Integer.toString(position)),
        history.getEntries().stream().map(this::entry).toList(),
        SourceSpans.of(history));
  }

  private DifferenceSystem.Entry entry(Entry entry) {
    // x(n) = ... says the same as x = ...
    Optional<Expr> time =
        Optional.ofNullable(entry.getIndex())
            .filter(
                index ->
                    !(index instanceof Reference name && name.getSymbol() instanceof TimeIndex))
            .map(formulas::lower)
            .filter(index -> !(index instanceof Expr.Time))
            .map(
                index ->
                    continuous.map(grid -> grid.steps(index, SourceSpans.of(entry))).orElse(index));
    return new DifferenceSystem.Entry(
        formulas.position(entry.getVariable()),
        time,
        formulas.lower(entry.getValue()),
        SourceSpans.of(entry));
  }
}

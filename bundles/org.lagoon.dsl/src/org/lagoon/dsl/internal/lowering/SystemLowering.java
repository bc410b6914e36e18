package org.lagoon.dsl.internal.lowering;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.dsl.internal.lag.Definition;
import org.lagoon.dsl.internal.lag.Entry;
import org.lagoon.dsl.internal.lag.Equation;
import org.lagoon.dsl.internal.lag.History;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Parameter;
import org.lagoon.dsl.internal.lag.Symbol;
import org.lagoon.dsl.internal.lag.Title;
import org.lagoon.dsl.internal.scoping.Declarations;
import org.lagoon.dsl.internal.syntax.Places;

/** Turns a valid model's statements into a difference system. */
public final class SystemLowering {
  private final Model model;
  private final List<Equation> equations;
  private final List<Parameter> parameters;
  private final FormulaLowering formulas;

  private SystemLowering(Model model, List<Symbol> order) {
    this.model = model;
    this.equations = Declarations.statements(model, Equation.class);
    this.parameters =
        order.stream().filter(Parameter.class::isInstance).map(Parameter.class::cast).toList();
    this.formulas = new FormulaLowering(parameters, equations);
  }

  /** Gives nothing, and a finding, if the model is too large once its definitions are inlined. */
  public static Optional<DifferenceSystem> lower(
      Model model, List<Symbol> order, Source source, Findings findings) {
    try {
      return Optional.of(new SystemLowering(model, order).system(source));
    } catch (ModelException tooLarge) {
      findings.add(tooLarge.diagnostic());
      return Optional.empty();
    }
  }

  private DifferenceSystem system(Source source) {
    String time = equations.getFirst().getTime().getName();
    List<History> histories = Declarations.statements(model, History.class);
    return new DifferenceSystem(
        Declarations.statements(model, Title.class).stream()
            .map(Title::getName)
            .findFirst()
            .orElse(source.stem()),
        source,
        time,
        parameters.stream().map(this::parameter).toList(),
        Declarations.statements(model, Definition.class).stream()
            .map(d -> formulas.shown(d, time))
            .toList(),
        equations.stream()
            .map(
                e ->
                    new DifferenceSystem.Equation(
                        e.getName(), formulas.lower(e.getValue()), Places.name(e)))
            .toList(),
        IntStream.range(0, histories.size())
            .mapToObj(i -> history(histories.get(i), i + 1))
            .toList());
  }

  private DifferenceSystem.Parameter parameter(Parameter parameter) {
    Optional<DifferenceSystem.Range> range =
        Optional.ofNullable(parameter.getLow())
            .map(
                low ->
                    new DifferenceSystem.Range(
                        formulas.lower(low),
                        formulas.lower(parameter.getHigh()),
                        Places.of(low).to(Places.of(parameter.getHigh()))));
    return new DifferenceSystem.Parameter(
        parameter.getName(),
        formulas.lower(parameter.getValue()),
        Places.of(parameter.getValue()),
        range);
  }

  private DifferenceSystem.History history(History history, int position) {
    return new DifferenceSystem.History(
        Objects.requireNonNullElse(history.getName(), Integer.toString(position)),
        history.getEntries().stream().map(this::entry).toList(),
        Places.of(history));
  }

  private DifferenceSystem.Entry entry(Entry entry) {
    // x(n) = ... says the same as x = ...
    Optional<Expr> time =
        Optional.ofNullable(entry.getIndex())
            .map(formulas::lower)
            .filter(index -> !(index instanceof Expr.Time));
    return new DifferenceSystem.Entry(
        formulas.position(entry.getVariable()),
        time,
        formulas.lower(entry.getValue()),
        Places.of(entry));
  }
}

package org.lagoon.ui.internal.responses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.report.internal.plot.Axis;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.Series;
import org.lagoon.report.internal.plot.SeriesStyle;

/** A response along its first argument, with the model that works it out. */
record ResponseCurve(Optional<Instance> model, Optional<Plot> plot, String remark) {
  private static final int POINTS = 200;

  /**
   * Evaluates the response as any model would.
   *
   * @param values for the first argument, where the curve ends; for the others, their values
   */
  static ResponseCurve of(ModelReader reader, ResponseDeclaration response, List<String> values) {
    var given = new ArrayList<>(values);
    given.set(0, values.getFirst() + "*_point/" + POINTS);
    // The definition hides the response and means the same. It is there to be typeset.
    String text =
        response
                .formula()
                .map(formula -> "let " + response.signature() + " = " + formula)
                .orElse("")
            + "\n_curve(_point+1) = "
            + response.name()
            + "("
            + String.join(", ", given)
            + ")";
    ReadResult.Checked checked =
        reader.read(new SourceText(response.name(), text)).instantiate(Map.of());
    if (checked.instance().isEmpty()) {
      String reason =
          checked.diagnostics().stream()
              .filter(Diagnostic::isError)
              .findFirst()
              .orElseThrow()
              .message();
      return new ResponseCurve(
          Optional.empty(), Optional.empty(), "With these values, " + reason + ".");
    }
    try {
      Plot plot = plot(checked.instance().get(), response, Double.parseDouble(values.getFirst()));
      long gaps = DoubleStream.of(plot.series().getFirst().y()).filter(Double::isNaN).count();
      return new ResponseCurve(
          checked.instance(),
          Optional.of(plot),
          gaps == 0
              ? ""
              : gaps > POINTS
                  ? "It has no value in this range."
                  : "It has no value at some points of this range.");
    } catch (ModelException failed) {
      return new ResponseCurve(
          checked.instance(), Optional.empty(), "There is no curve: " + failed.getMessage() + ".");
    }
  }

  private static Plot plot(Instance model, ResponseDeclaration response, double end) {
    Expr call = model.system().equations().getFirst().next();
    var evaluator = new Evaluator(model.parameters());
    double[] x = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> end * i / POINTS).toArray();
    double[] y =
        IntStream.rangeClosed(0, POINTS)
            .mapToObj(i -> evaluator.value(call, i))
            .mapToDouble(value -> value.isFinite() ? value.toDouble() : Double.NaN)
            .toArray();
    return new Plot(
        response.name(),
        new Axis(response.arguments().getFirst(), Axis.Scale.LINEAR),
        new Axis(response.name(), Axis.Scale.LINEAR),
        List.of(new Series(response.name(), x, y, Series.Kind.CURVE, SeriesStyle.nth(0))));
  }
}

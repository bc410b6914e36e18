package org.lagoon.report.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lagoon.core.internal.data.MeasuredSeries;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.TimePoint;
import org.lagoon.core.internal.number.Exact;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;

/** What a system's equations do not show: their step, their data, and values that were rounded. */
public final class ModelNotes {
  private ModelNotes() {}

  /** A sentence for each. */
  public static List<String> of(Instance instance) {
    return Stream.of(
            discretisation(instance).stream(),
            instance.system().data().stream().map(ModelNotes::data),
            instance.system().parameterNames().stream()
                .flatMap(name -> rounded(instance, name).stream()))
        .flatMap(sentences -> sentences)
        .toList();
  }

  /** A title shows floor(log(1000)/log(10)) as 2, while the verdicts are about 3. */
  private static Optional<String> rounded(Instance instance, String name) {
    return Optional.ofNullable(instance.settings().get(name))
        .filter(ModelNotes::onlyLooksExact)
        .map(
            _ ->
                "The value shown for "
                    + name
                    + " rests on rounding. Proofs take its formula, as it was typed.");
  }

  private static boolean onlyLooksExact(Expr formula) {
    var evaluator =
        new Evaluator(List.of()) {
          boolean rounded;

          @Override
          protected Real observe(Expr expr, Real value, TimePoint moment) {
            rounded |= !(value instanceof Exact);
            return value;
          }
        };
    return evaluator.value(formula, 0) instanceof Exact && evaluator.rounded;
  }

  public static Optional<String> discretisation(Instance instance) {
    DifferenceSystem system = instance.system();
    return instance
        .step()
        .map(size -> Numerals.rounded(size, 10))
        .map(
            size ->
                "The differential equations are discretised with step "
                    + size
                    + ", so "
                    + system.writtenTime()
                    + " = "
                    + (size.equals("1") ? "" : size + "*")
                    + system.time()
                    + ". All results are about that difference system.");
  }

  private static String data(MeasuredSeries data) {
    return "The coefficient "
        + data.name()
        + " is the column \""
        + data.header()
        + "\" of "
        + data.sheet().map(sheet -> "the sheet \"" + sheet + "\" of ").orElse("")
        + data.file()
        + ", with "
        + Numerals.grouped(data.size())
        + (data.size() == 1 ? " value" : " values")
        + (data.periodic() ? " repeated for ever." : ".");
  }
}

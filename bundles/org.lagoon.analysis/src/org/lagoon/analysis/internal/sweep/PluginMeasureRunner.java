package org.lagoon.analysis.internal.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.lagoon.analysis.SweepMeasure;
import org.lagoon.analysis.internal.model.InvalidRequestException;
import org.lagoon.analysis.internal.plugin.InstalledMeasure;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.sweep.ResultChunk;
import org.lagoon.simulator.internal.sweep.RunStatus;

/** Applies a plug-in's measure to the orbits that the engine has kept. */
final class PluginMeasureRunner {
  private PluginMeasureRunner() {}

  static SweepBatch.Measured of(
      Sweep sweep, InstalledMeasure measure, ResultChunk orbits, BooleanSupplier cancelled) {
    var runs = new SweepBatch.Runs(orbits);
    List<String> variables = List.copyOf(sweep.variables());
    var numbers = new double[orbits.count()][];
    var warnings = new HashMap<Integer, List<Diagnostic>>();
    for (int point = 0; point < orbits.count(); point++) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      var kept = new KeptStates(variables, orbits, point, (int) sweep.plan().keep());
      numbers[point] =
          orbits.runStatus(point) == RunStatus.OK ? measure.measure(kept).clone() : new double[0];
      List<Diagnostic> found = runs.warnings(point, sweep.system());
      if (!found.isEmpty()) {
        warnings.put(point, found);
      }
    }
    return new SweepBatch.Measured(
        orbits.first(),
        IntStream.range(0, orbits.count()).mapToObj(orbits::runStatus).toList(),
        Arrays.asList(numbers),
        warnings);
  }

  private record KeptStates(List<String> variables, ResultChunk chunk, int point, int size)
      implements SweepMeasure.States {
    @Override
    public double[] values(String variable) {
      return column(variable, at -> chunk.plain(point, at));
    }

    @Override
    public double[] logarithms(String variable) {
      return column(
          variable,
          at -> {
            Wide value = chunk.value(point, at);
            return value.signum() == 0 ? Double.NEGATIVE_INFINITY : value.log().toDouble();
          });
    }

    private double[] column(String variable, IntToDoubleFunction value) {
      int position = InvalidRequestException.position("variable", variable, variables);
      var column = new double[size];
      Arrays.setAll(column, state -> value.applyAsDouble(state * variables.size() + position));
      return column;
    }
  }
}

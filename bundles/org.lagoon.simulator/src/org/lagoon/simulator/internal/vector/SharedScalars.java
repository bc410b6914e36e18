package org.lagoon.simulator.internal.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.CompiledSystem;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.kernel.Kernel;
import org.lagoon.simulator.internal.runtime.Past;
import org.lagoon.simulator.internal.runtime.StepFunction;

/**
 * The numbers that all lanes share at each step. Those in time come from a generated step of their
 * own.
 */
final class SharedScalars {
  /** The most values that are worked out ahead, for all blocks together. */
  private static final long TABLED = 4_000_000;

  private final double[] constants;
  private final int[] timed;
  private final Supplier<StepFunction> functions;
  private final double @Nullable [] table;

  /** With more than 0 steps, the values up to then are tabled if they fit. */
  SharedScalars(NodeFactory graph, Instance instance, Simulator simulator, long steps) {
    this.constants = graph.values.stream().mapToDouble(Double::doubleValue).toArray();
    this.timed =
        IntStream.range(0, constants.length)
            .filter(index -> graph.timed.get(index).isPresent())
            .toArray();
    DifferenceSystem system = instance.system();
    List<DifferenceSystem.Equation> equations =
        Arrays.stream(timed)
            .mapToObj(
                index ->
                    new DifferenceSystem.Equation(
                        "c" + index,
                        graph.timed.get(index).orElseThrow(),
                        LinearCombination.NOWHERE))
            .toList();
    Optional<CompiledSystem> compiled =
        equations.isEmpty()
            ? Optional.empty()
            : Optional.of(simulator.compile(system.with("Coefficients", equations)));
    this.functions =
        () -> compiled.orElseThrow().function(instance.parameters(), new Past[timed.length]);
    this.table =
        timed.length == 0 || steps == 0 || steps > TABLED / timed.length
            ? null
            : tabled((int) steps);
  }

  /** A constant that a double cannot hold is no number, so that its lanes are handed back. */
  static double constant(Real value) {
    return value.wide().underflows() ? Double.NaN : plain(value);
  }

  /** One in time that underflows is held as -0, which is quick, and which a true 0 never is. */
  private static double timed(Real value) {
    return value.wide().underflows() ? -0.0 : plain(value) + 0.0;
  }

  private static double plain(Real value) {
    double plain = value.toDouble();
    return Math.abs(plain) <= Kernel.LARGEST_SCALAR ? plain : Double.NaN;
  }

  private double[] tabled(int steps) {
    var all = new double[steps * timed.length];
    var cursor = new Cursor();
    for (int time = 0; time < steps; time++) {
      System.arraycopy(cursor.computed(time), 0, all, time * timed.length, timed.length);
    }
    return all;
  }

  /** One block's copy. */
  final class Cursor {
    final double[] values = constants.clone();

    private final double[] latest = new double[timed.length];
    private final Real[] wide = new Real[timed.length];
    private @Nullable StepFunction function;

    void moveTo(long time) {
      double[] from = table != null || timed.length == 0 ? table : computed(time);
      int offset = table == null ? 0 : (int) time * timed.length;
      for (int i = 0; from != null && i < timed.length; i++) {
        values[timed[i]] = from[offset + i];
      }
    }

    /** Whether a coefficient of the present step is not 0, and yet below this size. */
    boolean hasAnyBelow(double size) {
      for (int index : timed) {
        if (Math.abs(values[index]) < size && Double.doubleToRawLongBits(values[index]) != 0) {
          return true;
        }
      }
      return false;
    }

    @Nullable StepFunction function() {
      function = function == null && timed.length > 0 ? functions.get() : function;
      return function;
    }

    private double[] computed(long time) {
      StepFunction step = Objects.requireNonNull(function());
      step.step((double) time, latest);
      for (int i = 0; i < latest.length; i++) {
        latest[i] += 0.0;
        if (!(Math.abs(latest[i]) <= Kernel.LARGEST_SCALAR)) {
          step.stepWide((double) time, wide);
          Arrays.setAll(latest, k -> timed(wide[k]));
          break;
        }
      }
      return latest;
    }
  }
}

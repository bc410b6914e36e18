package org.lagoon.tests.vector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.SweepAxis;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.kernel.KernelCompiler;
import org.lagoon.simulator.internal.sweep.Measure;
import org.lagoon.simulator.internal.sweep.RunStatus;
import org.lagoon.simulator.internal.sweep.SweepEngine;
import org.lagoon.simulator.internal.sweep.SweepPlan;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;

/** Runs sweeps, and holds them against single runs. */
final class SweepFixture {
  static final SweepEngine SCALAR = new SweepEngine(new Simulator(), KernelCompiler.Mode.SCALAR);

  private static final Simulator SIMULATOR = new Simulator();

  record Outcome(RunStatus runStatus, List<Wide> values) {
    double first() {
      return values.getFirst().toDouble();
    }
  }

  private SweepFixture() {}

  /** A model is an example's name, or statements with semicolons between them. */
  static ReadResult read(String model) throws IOException {
    return Models.read(
        model.contains("(")
            ? model.replace(';', '\n')
            : Checkout.text("examples/" + model + ".lag"));
  }

  /** The varied names are written as on the command line, with spaces between them. */
  static SweepPlan plan(String model, String varied, long steps, long keep, Measure measure)
      throws IOException {
    List<SweepAxis> axes =
        Stream.of(varied.split(" ", -1))
            .map(axis -> axis.split("[=:]", -1))
            .map(
                parts ->
                    new SweepAxis(
                        parts[0],
                        Real.exact(parts[1]),
                        Real.exact(parts[2]),
                        Integer.parseInt(parts[3])))
            .toList();
    return new SweepPlan(
        read(model).system().orElseThrow(), Map.of(), 0, axes, steps, keep, measure, false);
  }

  static List<Outcome> run(SweepPlan plan) throws IOException {
    return run(SCALAR, plan, 2);
  }

  static List<Outcome> run(SweepEngine sweepEngine, SweepPlan plan, int threads)
      throws IOException {
    var outcomes = new ArrayList<Outcome>();
    assertTrue(
        sweepEngine.sweep(
            plan,
            threads,
            () -> false,
            _ -> {},
            chunk -> {
              assertEquals(outcomes.size(), chunk.first());
              for (int place = 0; place < chunk.count(); place++) {
                int point = place;
                int size = chunk.runStatus(point) == RunStatus.OK ? (int) plan.size() : 0;
                outcomes.add(
                    new Outcome(
                        chunk.runStatus(point),
                        IntStream.range(0, size).mapToObj(at -> chunk.value(point, at)).toList()));
              }
            }));
    assertEquals(plan.points(), outcomes.size());
    return outcomes;
  }

  /** Every kept value of every point has the digits of a run at that point, however small it is. */
  static void assertAgreesWithRuns(String model, String varied, int steps, double tolerance)
      throws IOException {
    SweepPlan plan = plan(model, varied, steps, Math.min(steps, 3), Measure.ORBIT);
    List<Outcome> outcomes = run(plan);
    ReadResult reading = read(model);
    int variables = plan.system().equations().size();
    for (int point = 0; point < outcomes.size(); point++) {
      var settings = new HashMap<String, Real>();
      for (int axis = 0; axis < plan.varied().size(); axis++) {
        settings.put(
            plan.varied().get(axis).name(), plan.varied().get(axis).value(plan.index(point, axis)));
      }
      Instance instance = reading.instantiate(settings).instance().orElseThrow();
      Run run = SIMULATOR.start(instance, instance.starts().getFirst());
      assertEquals(RunStatus.OK, outcomes.get(point).runStatus(), model + " at point " + point);
      for (int at = 0; at < plan.size(); at++) {
        while (run.time() < steps - plan.keep() + 1 + at / variables) {
          run.advance();
        }
        Wide expected = run.value(at % variables);
        Wide actual = outcomes.get(point).values().get(at);
        assertTrue(
            expected.equals(actual) || Math.abs(actual.over(expected).toDouble() - 1) <= tolerance,
            model
                + " at point "
                + point
                + ": "
                + Numerals.of(actual)
                + ", not "
                + Numerals.of(expected));
      }
    }
  }
}

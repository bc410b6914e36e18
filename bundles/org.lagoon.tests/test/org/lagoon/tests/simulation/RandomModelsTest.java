package org.lagoon.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.Models.start;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Assertions;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.SweepAxis;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.generator.JavaSource;
import org.lagoon.simulator.internal.kernel.KernelCompiler;
import org.lagoon.simulator.internal.sweep.Measure;
import org.lagoon.simulator.internal.sweep.ResultChunk;
import org.lagoon.simulator.internal.sweep.SweepEngine;
import org.lagoon.simulator.internal.sweep.SweepPlan;
import org.lagoon.tests.Models;

@Tag("slow")
class RandomModelsTest {
  private static final int STEPS = 12;
  private static final SweepEngine SWEEP_ENGINE =
      new SweepEngine(new Simulator(), KernelCompiler.Mode.SCALAR);

  /** Its value is too small for doubles, so every step is taken in wide numbers. */
  private static final String TINY = ", tiny = 1e-500\ntiny(n+1) = tiny(n)/2";

  /** Too large to be laid out with names. */
  private static final String LARGE = ", large = 0\nlarge(n+1) = large(n)" + " + n".repeat(800);

  @Property(seed = "11", tries = 200, shrinking = ShrinkingMode.OFF)
  void aStepInDoublesAgreesWithAPlainEvaluator(@ForAll long seed) {
    compare(seed, "");
  }

  @Property(seed = "12", tries = 100, shrinking = ShrinkingMode.OFF)
  void aStepInWideNumbersAgreesWithAPlainEvaluator(@ForAll long seed) {
    compare(seed, TINY);
  }

  @Property(seed = "13", tries = 50, shrinking = ShrinkingMode.OFF)
  void aLargeModelAgreesWithAPlainEvaluator(@ForAll long seed, @ForAll boolean wide) {
    Run run = compare(seed, wide ? TINY.replace("\n", LARGE + "\n") : LARGE);
    assertTrue(JavaSource.of(run.instance().system()).text().contains("class Part0"));
  }

  /** The varied parameter starts at the model's own value, and has the other lanes beside it. */
  @Property(seed = "14", tries = 120, shrinking = ShrinkingMode.OFF)
  void aSweepAgreesWithAPlainEvaluator(@ForAll long seed) throws IOException {
    var model = new RandomModel(seed);
    Instance instance = Models.instance(model.text());
    Real own = instance.parameters().get(instance.system().parameterNames().indexOf("p0"));
    var plan =
        new SweepPlan(
            instance.system(),
            Map.of(),
            0,
            List.of(new SweepAxis("p0", own, own.plus(Real.exact("0.01")), 9)),
            STEPS,
            STEPS,
            Measure.ORBIT,
            false);
    var chunks = new ArrayList<ResultChunk>();
    SWEEP_ENGINE.sweep(plan, 1, () -> false, _ -> {}, chunks::add);
    int variables = model.equations.size();
    ToDoubleBiFunction<Integer, Integer> state =
        (variable, when) ->
            when <= 0
                ? RandomModel.history(variable, when)
                : chunks.getFirst().plain(0, (when - 1) * variables + variable);
    for (int time = 0; time < STEPS; time++) {
      for (int variable = 0; variable < variables; variable++) {
        assertEquals(
            model.equations.get(variable).at(new RandomModel.Scene(time, Map.of(), state)),
            state.applyAsDouble(variable, time + 1),
            1e-9,
            model.text());
      }
    }
  }

  /** Each step starts from the run's own past, so that chaos cannot magnify rounding. */
  private static Run compare(long seed, String addition) {
    var model = new RandomModel(seed);
    Run run = Assertions.assertDoesNotThrow(() -> start(model.text() + addition), model.text());
    var past = new double[model.equations.size()][STEPS + 1];
    for (int time = 0; time < STEPS; time++) {
      var scene =
          new RandomModel.Scene(
              time,
              Map.of(),
              (variable, when) ->
                  when <= 0 ? RandomModel.history(variable, when) : past[variable][when]);
      run.advance();
      for (int variable = 0; variable < past.length; variable++) {
        past[variable][time + 1] = run.value(variable).toDouble();
        assertEquals(
            model.equations.get(variable).at(scene),
            past[variable][time + 1],
            1e-9,
            "x" + variable + " after time " + time + " in\n" + model.text());
      }
    }
    return run;
  }
}

package org.lagoon.ui.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.exchange.internal.diagram.Panel;
import org.lagoon.exchange.internal.diagram.Sketch;
import org.lagoon.exchange.internal.sweep.Quantity;
import org.lagoon.exchange.internal.sweep.Sweep;
import org.lagoon.exchange.internal.sweep.Sweeps;
import org.lagoon.simulator.internal.sweep.Measure;
import org.lagoon.simulator.internal.sweep.Plan;
import org.lagoon.simulator.internal.sweep.Sweeper;
import org.lagoon.simulator.internal.sweep.Varied;
import org.lagoon.ui.internal.session.Studio;

/** A small sweep that nobody sees, so that the first real one finds its code loaded. */
public final class Rehearsal {
  /** The first plot and its proof come first. */
  private static final long DELAY_MILLIS = 3000;

  private static final String MODEL =
      "param r = 2 x(n+1) = x(n)*exp(r*(1 - x(n)) + sin(n)/9) init x = 0.5";

  private Rehearsal() {}

  public static void schedule(Studio studio) {
    Job.createSystem("Loading the sweeps", (ICoreRunnable) _ -> run(studio)).schedule(DELAY_MILLIS);
  }

  private static void run(Studio studio) {
    DifferenceSystem system =
        studio.reader().read(new Source("first", MODEL)).system().orElseThrow();
    var varied = new Varied("r", Real.whole(1), Real.whole(3), 128);
    var plan =
        new Plan(
            system, Map.of(), 0, List.of(varied), Sweep.USUAL_STEPS, 200, Measure.ORBIT, false);
    var sweep = new Sweep(plan, Quantity.ORBIT);
    var sketch = new Sketch(sweep);
    try {
      new Sweeps(new Sweeper(studio.simulator()), studio::checker, 1)
          .run(sweep, () -> false, _ -> {}, sketch::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Panel panel = sketch.diagram().panels().getFirst();
    panel.raster().paint(panel.whole(), 400, 300, false);
  }
}

package org.lagoon.ui.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.SweepRequest;
import org.lagoon.analysis.internal.sweep.Sweep;
import org.lagoon.analysis.internal.sweep.Sweeps;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.report.internal.diagram.Panel;
import org.lagoon.report.internal.diagram.Sketch;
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
    Sweep sweep =
        Sweep.of(
            studio.engines().read(new Source("first", MODEL)),
            SweepRequest.of("orbit", SweepRequest.Range.of("r", 1, 3, 128)).keep(200).threads(1));
    var sketch = new Sketch(sweep);
    try {
      Sweeps.run(sweep, Monitor.NONE, sketch::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Panel panel = sketch.diagram().panels().getFirst();
    panel.raster().paint(panel.whole(), 400, 300, false);
  }
}

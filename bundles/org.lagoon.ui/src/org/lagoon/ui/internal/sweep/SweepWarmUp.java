package org.lagoon.ui.internal.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.SweepRequest;
import org.lagoon.analysis.internal.sweep.Sweep;
import org.lagoon.analysis.internal.sweep.SweepAnalysis;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.report.internal.diagram.DiagramBuilder;
import org.lagoon.report.internal.diagram.Panel;
import org.lagoon.ui.internal.session.WorkbenchService;

/** A small sweep in the background, so that the first real one finds its code loaded. */
public final class SweepWarmUp {
  /** The first plot and its proof come first. */
  private static final long DELAY_MILLIS = 3000;

  private static final String MODEL =
      "param r = 2 x(n+1) = x(n)*exp(r*(1 - x(n)) + sin(n)/9) init x = 0.5";

  private SweepWarmUp() {}

  public static void schedule(WorkbenchService workbenchService) {
    Job.createSystem("Loading the sweeps", (ICoreRunnable) _ -> run(workbenchService))
        .schedule(DELAY_MILLIS);
  }

  private static void run(WorkbenchService workbenchService) {
    Sweep sweep =
        Sweep.of(
            workbenchService.engines().read(new SourceText("first", MODEL)),
            SweepRequest.of("orbit", SweepRequest.Range.of("r", 1, 3, 128)).keep(200).threads(1));
    var diagramBuilder = new DiagramBuilder(sweep);
    try {
      SweepAnalysis.run(sweep, Monitor.NONE, diagramBuilder::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Panel panel = diagramBuilder.diagram().panels().getFirst();
    panel.raster().paint(panel.whole(), 400, 300, false);
  }
}

package org.lagoon.ui.internal.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.lagoon.exchange.internal.diagram.Diagram;
import org.lagoon.exchange.internal.diagram.Sketch;
import org.lagoon.exchange.internal.sweep.Batch;
import org.lagoon.exchange.internal.sweep.Sweep;
import org.lagoon.exchange.internal.sweep.Sweeps;
import org.lagoon.simulator.internal.sweep.Plan;

/** One picture being filled in, off the UI thread. It shows how far it is now and then. */
final class Filling {
  private static final long REFRESH_NANOS = 300_000_000;

  /** Up to so many values are kept for an export, which otherwise sweeps again. */
  private static final long MOST_KEPT = 4_000_000;

  /** A picture, and all its points if they have been kept. */
  record Stage(Diagram diagram, Optional<List<Batch>> batches) {}

  private final long started = System.nanoTime();
  private final LongAdder done = new LongAdder();
  private final Set<String> problems = new ConcurrentSkipListSet<>();
  private volatile boolean cancelled;
  private volatile double work = 1;
  private long shown = started;

  void cancel() {
    cancelled = true;
  }

  long millis() {
    return (System.nanoTime() - started) / 1_000_000;
  }

  int percent() {
    return (int) (100 * done.sum() / work);
  }

  /** The first sentence on a plug-in that failed in a proof, on a contradiction, or on rounding. */
  String problem() {
    return problems.stream().findFirst().orElse("");
  }

  void fill(Sweeps sweeps, Passes passes, int variable, Consumer<Stage> show) throws IOException {
    work = passes.work();
    var sketch = new Sketch(passes.finest(), List.of(variable));
    Plan finest = passes.finest().plan();
    boolean keeping = finest.points() * finest.size() <= MOST_KEPT;
    var kept = new ArrayList<Batch>();
    for (int pass = 0; pass < passes.sweeps().size() && !cancelled; pass++) {
      Sweep sweep = passes.sweeps().get(pass);
      boolean last = pass == passes.sweeps().size() - 1;
      Sweeps.Sink sink =
          batch -> {
            if (!last) {
              sketch.addCoarse(sweep.plan(), batch);
            } else {
              sketch.add(batch);
              kept.addAll(keeping ? List.of(batch) : List.of());
            }
            if (batch instanceof Batch.Proof proof) {
              problems.addAll(proof.problems());
            }
            if (last && problems.isEmpty()) {
              sweep
                  .roundingWarning(batch)
                  .ifPresent(
                      warning ->
                          problems.add("Some points have no result: " + warning.message() + "."));
            }
            if (!cancelled && System.nanoTime() - shown > REFRESH_NANOS) {
              show.accept(stage(sketch, Optional.empty()));
            }
          };
      if (sweeps.run(sweep, () -> cancelled, done::add, sink)) {
        show.accept(stage(sketch, last && keeping ? Optional.of(kept) : Optional.empty()));
      }
    }
  }

  private Stage stage(Sketch sketch, Optional<List<Batch>> batches) {
    var stage = new Stage(sketch.diagram(), batches);
    shown = System.nanoTime();
    return stage;
  }
}

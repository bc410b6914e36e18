package org.lagoon.ui.internal.views;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.exchange.internal.plot.Landmarks;
import org.lagoon.simulator.internal.dynamics.TangentCode;
import org.lagoon.ui.internal.session.Latest;

/** Searches in the background for what the phase plane marks, and keeps the last answer. */
final class LandmarkSearch {
  /** A slider that is being dragged, or a plot that is being drawn, goes first. */
  private static final int DELAY_MILLIS = 300;

  private final Latest searching;
  private final Runnable done;
  private @Nullable Instance instance;
  private int longest;
  private Landmarks found = Landmarks.NONE;

  private @Nullable DifferenceSystem compiled;
  private @Nullable TangentCode code;

  LandmarkSearch(Consumer<String> failure, Runnable done) {
    this.searching = new Latest("Searching for cycles", failure);
    this.done = done;
  }

  /** What is known so far of the periods up to the longest, which is 0 to search for nothing. */
  @SuppressWarnings("ReferenceEquality") // Comparing systems would walk all their formulas.
  Landmarks of(Instance wanted, int longestWanted) {
    Instance before = instance;
    if (before == null
        || before.system() != wanted.system()
        || !before.parameters().equals(wanted.parameters())
        || longest != longestWanted) {
      cancel();
      instance = wanted;
      longest = longestWanted;
      found = Landmarks.NONE;
      if (longest > 0) {
        searching.submit(
            DELAY_MILLIS,
            progress ->
                Landmarks.of(
                    wanted, () -> code(wanted.system()), longestWanted, () -> progress.reach(0)),
            landmarks -> {
              found = landmarks;
              done.run();
            });
      }
    }
    return found;
  }

  Landmarks found() {
    return found;
  }

  void cancel() {
    searching.cancel();
  }

  @SuppressWarnings("ReferenceEquality") // As above.
  private synchronized TangentCode code(DifferenceSystem system) {
    TangentCode known = system == compiled && code != null ? code : new TangentCode(system);
    compiled = system;
    code = known;
    return known;
  }
}

package org.lagoon.simulator.internal.sweep;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.RecentHistory;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.dynamics.RoundingCheck;
import org.lagoon.simulator.internal.vector.LaneBlock;

/** Takes one point's steps again, each in the arithmetic that took it before. */
final class LaneReplay implements RoundingCheck.Replay, LaneBlock.ExitListener {
  private final SweepJob job;
  private final Instance instance;
  private @Nullable LaneBlock block;
  private @Nullable Run run;
  private long time;

  /**
   * @param start with any tangent
   * @param alone whether the point was run alone from the start
   */
  LaneReplay(
      SweepJob job,
      PointFamily family,
      SweepPoint point,
      Instance instance,
      RecentHistory start,
      boolean alone) {
    this.job = job;
    this.instance = instance;
    if (alone) {
      run = job.compiled().resume(instance, 0, start);
    } else {
      block = new LaneBlock(family.program().orElseThrow(), 1, this);
      block.load(0, point.evaluator(), start);
    }
  }

  @Override
  public void advance() {
    if (run == null) {
      Objects.requireNonNull(block).advance(1);
    }
    // A step that hands the lane back is taken again.
    if (run != null) {
      run.advance();
    }
    if (++time % 64 == 0) {
      job.advance(0);
    }
  }

  @Override
  public RecentHistory window() {
    return run != null ? run.window() : Objects.requireNonNull(block).window(0);
  }

  @Override
  public void diverged(int lane) {
    handedBack(lane);
  }

  @Override
  public void handedBack(int lane) {
    run = job.compiled().resume(instance, time, window());
  }
}

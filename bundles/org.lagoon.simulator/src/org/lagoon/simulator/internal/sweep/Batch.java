package org.lagoon.simulator.internal.sweep;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Window;
import org.lagoon.simulator.internal.dynamics.Direction;
import org.lagoon.simulator.internal.lanes.Block;

/**
 * Runs some points of one family: together while doubles can carry them, and each alone from then
 * on.
 */
final class Batch implements Block.Exits {
  /** Thrown to end a cancelled sweep. */
  static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1;

    Cancelled() {
      super(null, null, false, false);
    }
  }

  /** What is done between two looks at the cancel button, in values that are stepped or moved. */
  private static final int STRIDE = 200_000;

  private final Job job;
  private final Plan plan;
  private final Family family;
  private final Tile tile;
  private final List<Point> points;
  private final int variables;
  private final long firstKept;
  private final Meter meter;
  private final @Nullable Block block;

  Batch(Job job, Family family, Tile tile, List<Point> points) {
    this.job = job;
    this.plan = job.plan;
    this.family = family;
    this.tile = tile;
    this.points = points;
    this.variables = plan.system().equations().size();
    this.firstKept = plan.steps() + 1 - (plan.measure() == Measure.FINAL ? 1 : plan.keep());
    this.meter =
        switch (plan.measure()) {
          case ORBIT, FINAL -> new OrbitMeter(tile, points, variables);
          case RANGE -> new RangeMeter(tile, points, variables);
          case PERIOD -> new PeriodMeter(tile, points, variables, plan.keep(), job::forcing);
          case SURVIVORS -> new SurvivalMeter(tile, points, variables, plan.keep());
          case LYAPUNOV -> (_, _, _, _, _) -> {};
        };
    this.block =
        family.program().map(program -> new Block(program, points.size(), this)).orElse(null);
  }

  private boolean hasTangents() {
    return plan.measure() == Measure.LYAPUNOV;
  }

  private Window start(int lane) {
    return hasTangents()
        ? Stretching.withTangent(points.get(lane).history(), variables)
        : points.get(lane).history();
  }

  void run() {
    for (int lane = 0; lane < points.size(); lane++) {
      if (block == null || !block.load(lane, points.get(lane).evaluator(), start(lane))) {
        alone(lane, 0, start(lane));
      }
    }
    if (block != null) {
      together(block);
    }
  }

  private void together(Block block) {
    var stretching = new Stretching(family.instance().reaches(), hasTangents() ? points.size() : 0);
    var before = new double[points.size()];
    long stride =
        Math.max(1, STRIDE / ((long) points.size() * family.program().orElseThrow().cost()));
    long told = 0;
    for (long time = 0; block.isAnyActive(); time = block.time()) {
      if (hasTangents() && isLookedAt(time)) {
        if (time < firstKept) {
          stretching.reviveVanished(block);
        }
        stretching.rescale(
            block,
            lane -> {
              block.retire(lane);
              handedBack(lane);
            });
        for (int lane = 0; lane < before.length && time == firstKept - 1; lane++) {
          before[lane] = stretching.logarithm(lane);
        }
      }
      for (int variable = 0;
          variable < variables && time >= firstKept && !hasTangents();
          variable++) {
        meter.take(block, points.size(), time - firstKept, variable);
      }
      if (time == plan.steps()) {
        break;
      }
      if (time - told >= stride) {
        job.advance((time - told) * points.size());
        told = time;
      }
      block.advance(hasTangents() ? 1 : Math.min(firstKept - time, stride));
    }
    job.advance((plan.steps() - told) * points.size());
    for (int lane = 0; lane < points.size(); lane++) {
      if (block.isActive(lane)) {
        finish(
            lane,
            block.window(lane),
            hasTangents() ? stretching.logarithm(lane) - before[lane] : 0);
      }
    }
  }

  @Override
  public void diverged(int lane) {
    tile.fail(points.get(lane).place(), Fate.DIVERGED);
  }

  @Override
  public void handedBack(int lane) {
    Block from = Objects.requireNonNull(block);
    alone(lane, hasTangents() ? 0 : from.time(), hasTangents() ? start(lane) : from.window(lane));
  }

  private void alone(int lane, long from, Window window) {
    Instance shared = family.instance();
    var instance =
        new Instance(
            plan.system(),
            points.get(lane).parameters(),
            shared.overridden(),
            shared.reaches().subList(0, variables),
            List.of());
    Run run = job.compiled().resume(instance, from, window);
    try {
      if (hasTangents()) {
        finish(lane, run.window(), stretchAlong(run));
        return;
      }
      while (run.time() < plan.steps()) {
        heedCancel(run);
        run.advance();
        for (int variable = 0; variable < variables && run.time() >= firstKept; variable++) {
          Wide value = run.value(variable);
          meter.take(lane, run.time() - firstKept, variable, value.mantissa(), value.exponent());
        }
      }
      finish(lane, run.window(), 0);
    } catch (ModelException stop) {
      tile.fail(points.get(lane).place(), job.fate(stop.diagnostic()));
    }
  }

  /** The logarithm of a tangent's growth over the kept steps. */
  private double stretchAlong(Run run) {
    var direction = new Direction(job.tangents(), run);
    double stretch = 0;
    for (long time = 0; time < plan.steps(); time++) {
      double grown = isLookedAt(time) ? direction.normalise() : 0;
      if (time >= firstKept) {
        stretch += grown;
      } else if (grown == Double.NEGATIVE_INFINITY) {
        direction.point(Stretching::seed);
      }
      heedCancel(run);
      direction.advance();
    }
    return stretch + direction.normalise();
  }

  private boolean isLookedAt(long time) {
    return time % Stretching.EVERY == 0 || time == firstKept - 1 || time == plan.steps();
  }

  private void heedCancel(Run run) {
    if (run.time() % 64 == 0) {
      job.advance(0);
    }
  }

  private void finish(int lane, Window last, double stretch) {
    meter.finish(lane);
    if (hasTangents()) {
      tile.set(points.get(lane).place(), 0, stretch / plan.keep());
    }
    job.carry(tile.first() + points.get(lane).place(), last, family.instance().reaches());
  }
}

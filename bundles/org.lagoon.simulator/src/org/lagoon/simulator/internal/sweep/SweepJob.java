package org.lagoon.simulator.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.expression.Dependence;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.InitialHistory;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.LagsRead;
import org.lagoon.core.internal.system.SweepAxis;
import org.lagoon.simulator.internal.CompiledSystem;
import org.lagoon.simulator.internal.RecentHistory;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.cancellation.Rearrangement;
import org.lagoon.simulator.internal.dynamics.ExactRun;
import org.lagoon.simulator.internal.dynamics.Forcing;
import org.lagoon.simulator.internal.dynamics.TangentCode;
import org.lagoon.simulator.internal.dynamics.VariationalSystem;
import org.lagoon.simulator.internal.kernel.Kernel;
import org.lagoon.simulator.internal.kernel.KernelCompiler;
import org.lagoon.simulator.internal.vector.AxisDependence;
import org.lagoon.simulator.internal.vector.VectorProgram;

/** One sweep under way. Its chunks of results can be filled on any threads. */
final class SweepJob {
  /** A block's rows should stay near the processor. */
  static final int MOST_LANES = 256;

  private static final int BLOCK_VALUES = 1_000_000;
  private static final int KEPT_FAMILIES = 64;
  private static final int KEPT_VALUES = 65_536;

  final SweepPlan plan;

  private final DifferenceSystem stepped;
  private final VectorProgram.Tools tools;
  private final BooleanSupplier cancelled;
  private final LongConsumer progress;
  private final Set<String> set = new HashSet<>();
  private final List<String> names;
  private final int[] variedParameters;

  /** By parameter, the axis that gives it, and by axis, the variable that it starts; or -1. */
  private final int[] axes;

  private final int[] startedVariables;

  /** By axis, for a map, which meets each value many times. */
  private final Real[][] values;

  private final int structural;
  private final boolean forcingVaries;
  private final LinkedHashMap<List<Integer>, Optional<PointFamily>> families =
      new LinkedHashMap<>(16, 0.75f, true);

  /** With --follow, the last state of the point before, by index along the second name. */
  private final @Nullable RecentHistory[] carried;

  private @Nullable CompiledSystem compiled;
  private @Nullable TangentCode tangents;
  private volatile long forcing = -1;

  /** The period of the coefficients if the first and the last point agree on one, or else 0. */
  final long commonForcing;

  SweepJob(
      SweepPlan plan,
      Simulator simulator,
      KernelCompiler kernels,
      BooleanSupplier cancelled,
      LongConsumer progress) {
    DifferenceSystem system = plan.system();
    this.plan = plan;

    this.tools = new VectorProgram.Tools(simulator, kernels, system.equations().size());
    this.cancelled = cancelled;
    this.progress = progress;
    this.names = plan.varied().stream().map(SweepAxis::name).toList();
    this.values =
        plan.varied().stream()
            .map(
                axis ->
                    IntStream.range(0, names.size() == 1 ? 0 : Math.min(axis.count(), KEPT_VALUES))
                        .mapToObj(axis::value)
                        .toArray(Real[]::new))
            .toArray(Real[][]::new);
    set.addAll(plan.overrides().keySet());
    AxisDependence variation = variation();
    this.variedParameters =
        IntStream.range(0, system.parameters().size()).map(variation::ofParameter).toArray();
    this.axes = system.parameters().stream().mapToInt(each -> names.indexOf(each.name())).toArray();
    this.startedVariables =
        names.stream().mapToInt(name -> SweepHistories.position(plan, name)).toArray();
    this.structural = variation.structural(system);

    this.forcingVaries =
        Arrays.stream(variedParameters).anyMatch(mask -> mask != 0)
            && variation.movesInTime(system);
    this.carried = new RecentHistory[plan.follow() ? (int) rowLength() : 0];
    long first = forcingAt(0);
    this.commonForcing = !forcingVaries || first == forcingAt(plan.points() - 1) ? first : 0;
    DifferenceSystem rearranged = rearranged(variation);
    this.stepped =
        plan.measure() == Measure.LYAPUNOV ? VariationalSystem.of(rearranged) : rearranged;
  }

  /** The equations without cancellation, as it shows at a point that depends on the plan alone. */
  private DifferenceSystem rearranged(AxisDependence variation) {
    DifferenceSystem system = plan.system();
    for (double share : new double[] {0.618, 0.272, 0.919, 0.033}) {
      var parameters = new ArrayList<Real>();
      if (evaluate(
          (long) (share * (double) plan.points()), parameters, new Evaluator(parameters), null)) {
        return Rearrangement.of(system, parameters, expr -> variation.of(expr) != 0).rearranged();
      }
    }
    return system.with(system.name(), system.equations());
  }

  private long forcingAt(long point) {
    var evaluated = new ArrayList<Real>();
    try {
      return evaluate(point, evaluated, new Evaluator(evaluated), null)
          ? Forcing.period(plan.system(), evaluated).orElse(0)
          : 0;
    } catch (ModelException _) {
      return 0;
    }
  }

  private AxisDependence variation() {
    return new AxisDependence(plan.system(), names, set);
  }

  /** The points that share a value of the first name. */
  long rowLength() {
    return plan.points() / plan.varied().getFirst().count();
  }

  /** The families among so many consecutive points, at most. */
  int familiesInARow() {
    return names.size() == 2 && (structural & 2) != 0 ? plan.varied().getLast().count() : 1;
  }

  void advance(long pointSteps) {
    if (cancelled.getAsBoolean()) {
      throw new BatchRunner.Cancelled();
    }
    if (pointSteps > 0) {
      progress.accept(pointSteps);
    }
  }

  synchronized CompiledSystem compiled() {
    compiled = compiled == null ? tools.simulator().compile(plan.system()) : compiled;
    return compiled;
  }

  synchronized TangentCode tangents() {
    tangents = tangents == null ? new TangentCode(tools.simulator(), plan.system()) : tangents;
    return tangents;
  }

  ResultChunk fill(long first, int count) {
    var chunk = new ResultChunk(first, count, (int) plan.size());
    var members = new LinkedHashMap<List<Integer>, List<Integer>>();
    for (int place = 0; place < count; place++) {
      members
          .computeIfAbsent(structural == 0 ? List.of() : key(first + place), _ -> new ArrayList<>())
          .add(place);
    }
    var dependence = new Dependence();
    members.forEach(
        (key, places) -> {
          var points = new ArrayList<SweepPoint>();
          PointFamily family = null;
          int lanes = 0;
          for (int place : places) {
            var evaluated = new ArrayList<Real>();
            var evaluator = new Evaluator(evaluated);
            if (!evaluate(first + place, evaluated, evaluator, family)) {
              skip(chunk, place, RunStatus.INVALID);
              continue;
            }
            family = family == null ? family(key, evaluated).orElse(null) : family;
            Optional<SweepPoint> point =
                family == null
                    ? Optional.empty()
                    : point(chunk, place, family, evaluated, evaluator, dependence);
            if (family == null || point.isEmpty()) {
              skip(chunk, place, family == null ? RunStatus.BAD_LAG : RunStatus.INVALID);
              continue;
            }
            points.add(point.get());
            lanes = lanes == 0 ? lanes(family) : lanes;
            if (points.size() == lanes) {
              new BatchRunner(this, family, chunk, List.copyOf(points)).run();
              points.clear();
            }
          }
          if (family != null && !points.isEmpty()) {
            new BatchRunner(this, family, chunk, points).run();
          }
        });
    return chunk;
  }

  private void skip(ResultChunk chunk, int place, RunStatus runStatus) {
    chunk.fail(place, runStatus);
    advance(plan.steps());
  }

  private int lanes(PointFamily family) {
    long kept =
        plan.measure() == Measure.PERIOD
            ? Math.min(plan.keep(), PeriodMeter.MOST_STATES) * tools.measured()
            : 0;
    return Math.clamp(
        BLOCK_VALUES
            / (kept + family.program().map(VectorProgram::rows).orElse(1))
            / Kernel.WIDEST
            * Kernel.WIDEST,
        1,
        MOST_LANES);
  }

  private List<Integer> key(long point) {
    return IntStream.range(0, names.size())
        .filter(axis -> (structural >> axis & 1) != 0)
        .mapToObj(axis -> plan.index(point, axis))
        .toList();
  }

  private Real value(long point, int axis) {
    int index = plan.index(point, axis);
    return index < values[axis].length ? values[axis][index] : plan.varied().get(axis).value(index);
  }

  /** Works out a point's parameters, and says whether all have a value and the step is above 0. */
  private boolean evaluate(
      long point, List<Real> values, Evaluator evaluator, @Nullable PointFamily known) {
    List<DifferenceSystem.Parameter> parameters = plan.system().parameters();
    try {
      for (int position = 0; position < parameters.size(); position++) {
        DifferenceSystem.Parameter parameter = parameters.get(position);
        int axis = axes[position];
        Real value =
            known != null && variedParameters[position] == 0
                ? known.instance().parameters().get(position)
                : axis >= 0 ? value(point, axis) : plan.overrides().get(parameter.name());
        values.add(value != null ? value : evaluator.value(parameter.value(), 0));
        if (!values.getLast().isFinite()) {
          return false;
        }
      }
      var step = plan.system().step();
      if (step.isEmpty()) {
        return true;
      }
      Real size = evaluator.value(step.get().size(), 0);
      return size.isFinite() && size.signum() > 0;
    } catch (ModelException _) {
      return false;
    }
  }

  /** Nothing if the lags or sums are at fault. */
  private synchronized Optional<PointFamily> family(List<Integer> key, List<Real> parameters) {
    Optional<PointFamily> family = families.get(key);
    if (family == null) {
      family = Instance.withLags(stepped, List.copyOf(parameters), set).map(this::family);
      families.put(key, family);
      if (families.size() > KEPT_FAMILIES) {
        families.pollFirstEntry();
      }
    }
    return family;
  }

  private PointFamily family(Instance instance) {
    Optional<InitialHistory> start = SweepHistories.of(plan, instance);
    Optional<RecentHistory> common =
        historyVaries()
            ? Optional.empty()
            : SweepHistories.window(
                instance,
                start,
                new Wide[tools.measured()],
                new Evaluator(instance.parameters()),
                new Dependence());
    return new PointFamily(instance, program(instance), start, common);
  }

  private boolean historyVaries() {
    AxisDependence variation = variation();
    return Arrays.stream(startedVariables).anyMatch(variable -> variable >= 0)
        || SweepHistories.entries(plan).stream()
            .anyMatch(entry -> variation.of(entry.value()) != 0);
  }

  private Optional<VectorProgram> program(Instance instance) {
    AxisDependence variation = variation();
    try {
      boolean shared = structural == 0 && plan.points() > MOST_LANES;
      return Optional.of(
          new VectorProgram(
              instance,
              expr -> (variation.of(expr) & ~structural) != 0,
              tools,
              shared ? plan.steps() + RepellerProbe.steps(this, instance) : 0,
              tools
                  .kernels()
                  .partsExp(shared && !plan.follow() ? (double) plan.points() * plan.steps() : 0)));
    } catch (VectorProgram.TooLarge | ModelException _) {
      return Optional.empty();
    }
  }

  /** Nothing if some value that is read is missing. */
  private Optional<SweepPoint> point(
      ResultChunk chunk,
      int place,
      PointFamily family,
      List<Real> parameters,
      Evaluator evaluator,
      Dependence dependence) {
    long point = chunk.first() + place;
    Optional<RecentHistory> origin =
        family.commonHistory().isPresent()
            ? family.commonHistory()
            : SweepHistories.window(
                family.instance(), family.start(), constants(point), evaluator, dependence);
    RecentHistory before = plan.follow() ? carried[(int) (point % carried.length)] : null;
    if (before == null) {
      return origin.map(window -> new SweepPoint(place, parameters, evaluator, window, window));
    }
    dropCarried(point);
    RecentHistory init = origin.orElse(before);
    RecentHistory history =
        StatePerturbation.isDue(plan.index(point, 0), plan.steps())
            ? StatePerturbation.of(
                plan.system(), parameters, family.instance().reaches(), before, init)
            : before;
    return Optional.of(new SweepPoint(place, parameters, evaluator, history, init));
  }

  /** By variable, the value that an axis gives to its history. */
  private @Nullable Wide[] constants(long point) {
    var constants = new Wide[tools.measured()];
    for (int axis = 0; axis < startedVariables.length; axis++) {
      if (startedVariables[axis] >= 0) {
        constants[startedVariables[axis]] = value(point, axis).wide();
      }
    }
    return constants;
  }

  /** A point's history by variable and lag, without rounding where that is known. */
  @SuppressWarnings("ReferenceEquality") // A point that is restarted has one window for both.
  BiFunction<Integer, Integer, Real> exactHistory(
      long number, SweepPoint point, PointFamily family) {
    if (point.history() != point.origin()) {
      return point.history()::at;
    }
    var written = ExactRun.history(family.start().orElseThrow(), point.parameters());
    return (variable, lag) -> {
      int axis = names.indexOf(plan.system().equations().get(variable).variable());
      return axis >= 0 ? value(number, axis) : written.apply(variable, lag);
    };
  }

  /** The point after this one starts from init. */
  void dropCarried(long point) {
    if (plan.follow()) {
      carried[(int) (point % carried.length)] = null;
    }
  }

  void carry(long point, RecentHistory last, List<LagsRead> reaches) {
    if (plan.follow()) {
      carried[(int) (point % carried.length)] =
          SweepHistories.copy(last, reaches, tools.measured());
    }
  }

  /** The period of a point's coefficients, or 0. */
  long forcing(SweepPoint point) {
    long known = forcing;
    if (known < 0 || forcingVaries) {
      known = Forcing.period(plan.system(), point.parameters()).orElse(0);
      forcing = known;
    }
    return known;
  }

  RunStatus runStatus(Diagnostic stop) {
    if (stop.code() == Code.RESPONSE_FAILED) {
      throw new ModelException(stop);
    }
    return stop.code() == Code.INFINITY ? RunStatus.DIVERGED : RunStatus.UNDEFINED;
  }
}

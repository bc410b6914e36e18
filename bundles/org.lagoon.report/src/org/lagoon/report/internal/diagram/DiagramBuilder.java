package org.lagoon.report.internal.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.internal.sweep.Sweep;
import org.lagoon.analysis.internal.sweep.SweepBatch;
import org.lagoon.analysis.internal.sweep.SweepQuantity;
import org.lagoon.core.internal.system.SweepAxis;
import org.lagoon.simulator.internal.sweep.ResultChunk;
import org.lagoon.simulator.internal.sweep.RunStatus;
import org.lagoon.simulator.internal.sweep.SweepPlan;

/** Collects as much of a sweep as a picture can show, so that its memory has a bound. */
public final class DiagramBuilder {
  /** More panels would be too small to read. */
  public static final int MOST_VARIABLES = 6;

  private static final int MAP_CELLS = 1024;
  private static final int CURVE_CELLS = 20_000;

  /** Of an orbit, the last states are taken: every other one would hide half of a cycle. */
  private static final int MOST_STATES = 2000;

  private static final int DIAGRAM_STATES = 2_400_000;

  private final Sweep sweep;
  private final List<Integer> variables;
  private final List<String> names;
  private final int states;
  private final CellAxis across;
  private final @Nullable CellAxis upward;
  private final DiagramCell[] cells;
  private final BitSet done = new BitSet();
  private final Map<DiagramCell, DiagramCell> known = new HashMap<>();

  /** Of the first variables. */
  public DiagramBuilder(Sweep sweep) {
    this(
        sweep,
        IntStream.range(0, Math.min(sweep.drawable().size(), MOST_VARIABLES)).boxed().toList());
  }

  public DiagramBuilder(Sweep sweep, List<Integer> variables) {
    List<SweepAxis> varied = sweep.plan().varied();
    boolean map = varied.size() == 2;
    this.sweep = sweep;
    this.variables = variables;
    this.names = sweep.variables();
    this.states = map ? 1 : (int) Math.min(sweep.rowsEach(), MOST_STATES);
    this.across =
        new CellAxis(
            varied.getFirst(), map ? MAP_CELLS : Math.min(CURVE_CELLS, DIAGRAM_STATES / states));
    this.upward = map ? new CellAxis(varied.getLast(), MAP_CELLS) : null;
    this.cells = new DiagramCell[across.cells() * rows()];
    Arrays.fill(cells, new DiagramCell.Blank());
  }

  private int rows() {
    return upward == null ? 1 : upward.cells();
  }

  public void add(SweepBatch batch) {
    SweepPlan plan = sweep.plan();
    for (int point = 0; point < batch.count(); point++) {
      int column = across.showing(plan.index(batch.first() + point, 0));
      int row =
          upward == null || column < 0 ? 0 : upward.showing(plan.index(batch.first() + point, 1));
      if (column >= 0 && row >= 0) {
        cells[column * rows() + row] = cell(batch, point);
        done.set(column * rows() + row);
      }
    }
  }

  /** Takes points of the same sweep on a coarser grid, which stand in for those around them. */
  public void addCoarse(Sweep pass, SweepBatch batch) {
    SweepPlan coarse = pass.plan();
    int wide = coarse.varied().getFirst().count();
    int high = coarse.varied().getLast().count();
    for (int point = 0; point < batch.count(); point++) {
      DiagramCell cell = cell(batch, point);
      int x = coarse.index(batch.first() + point, 0);
      int y = upward == null ? 0 : coarse.index(batch.first() + point, 1);
      int bottom = upward == null ? 0 : upward.firstNear(y, high);
      int top = upward == null ? 1 : upward.firstNear(y + 1, high);
      for (int at = across.firstNear(x, wide); at < across.firstNear(x + 1, wide); at++) {
        Arrays.fill(cells, at * rows() + bottom, at * rows() + top, cell);
      }
    }
  }

  private DiagramCell cell(SweepBatch batch, int point) {
    if (batch.runStatus(point) != RunStatus.OK) {
      return shared(new DiagramCell.Failed(batch.runStatus(point)));
    }
    return switch (batch) {
      case SweepBatch.Proof proof ->
          shared(new DiagramCell.Proved(proof.verdict(), proof.published()));
      case SweepBatch.Measured measured ->
          new DiagramCell.Values(
              variables.stream()
                  .mapToDouble(column -> measured.numbers().get(point)[column])
                  .map(value -> Double.isFinite(value) ? value : Double.NaN)
                  .toArray());
      case SweepBatch.Runs runs when sweep.quantity() == SweepQuantity.SURVIVORS ->
          shared(new DiagramCell.Survivors(runs.survivors(point, names)));
      case SweepBatch.Runs(ResultChunk chunk) -> new DiagramCell.Values(numbers(chunk, point));
    };
  }

  private DiagramCell shared(DiagramCell cell) {
    return known.computeIfAbsent(cell, same -> same);
  }

  private double[] numbers(ResultChunk chunk, int point) {
    if (!sweep.quantity().isPerVariable()) {
      return new double[] {chunk.plain(point, 0)};
    }
    boolean range = sweep.quantity() == SweepQuantity.RANGE;
    int each = range ? 2 : states;
    int skipped = (int) sweep.rowsEach() - states;
    var numbers = new double[variables.size() * each];
    for (int i = 0; i < numbers.length; i++) {
      int variable = variables.get(i / each);
      int at = range ? 2 * variable + i % 2 : (skipped + i % each) * names.size() + variable;
      double value = chunk.plain(point, at);
      // What is too small for a double must still not read as 0.
      numbers[i] = value == 0 ? chunk.value(point, at).signum() * Double.MIN_VALUE : value;
    }
    return numbers;
  }

  /** The picture so far, which later points leave as it is. */
  public Diagram diagram() {
    return Diagram.of(
        new DiagramCells(
            sweep,
            variables,
            across,
            Optional.ofNullable(upward),
            List.of(cells),
            (BitSet) done.clone()));
  }
}

package org.lagoon.report.internal.diagram;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.internal.sweep.Batch;
import org.lagoon.analysis.internal.sweep.Quantity;
import org.lagoon.analysis.internal.sweep.Sweep;
import org.lagoon.core.internal.system.Varied;
import org.lagoon.simulator.internal.sweep.Fate;
import org.lagoon.simulator.internal.sweep.Plan;
import org.lagoon.simulator.internal.sweep.Tile;

/** Collects as much of a sweep as a picture can show, so that its memory has a bound. */
public final class Sketch {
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
  private final Ruler across;
  private final @Nullable Ruler upward;
  private final Cell[] cells;
  private final BitSet done = new BitSet();
  private final Map<Cell, Cell> known = new HashMap<>();

  /** Of the first variables. */
  public Sketch(Sweep sweep) {
    this(
        sweep,
        IntStream.range(0, Math.min(sweep.drawable().size(), MOST_VARIABLES)).boxed().toList());
  }

  public Sketch(Sweep sweep, List<Integer> variables) {
    List<Varied> varied = sweep.plan().varied();
    boolean map = varied.size() == 2;
    this.sweep = sweep;
    this.variables = variables;
    this.names = sweep.variables();
    this.states = map ? 1 : (int) Math.min(sweep.rowsEach(), MOST_STATES);
    this.across =
        new Ruler(
            varied.getFirst(), map ? MAP_CELLS : Math.min(CURVE_CELLS, DIAGRAM_STATES / states));
    this.upward = map ? new Ruler(varied.getLast(), MAP_CELLS) : null;
    this.cells = new Cell[across.cells() * rows()];
    Arrays.fill(cells, new Cell.Blank());
  }

  private int rows() {
    return upward == null ? 1 : upward.cells();
  }

  public void add(Batch batch) {
    Plan plan = sweep.plan();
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
  public void addCoarse(Sweep pass, Batch batch) {
    Plan coarse = pass.plan();
    int wide = coarse.varied().getFirst().count();
    int high = coarse.varied().getLast().count();
    for (int point = 0; point < batch.count(); point++) {
      Cell cell = cell(batch, point);
      int x = coarse.index(batch.first() + point, 0);
      int y = upward == null ? 0 : coarse.index(batch.first() + point, 1);
      int bottom = upward == null ? 0 : upward.firstNear(y, high);
      int top = upward == null ? 1 : upward.firstNear(y + 1, high);
      for (int at = across.firstNear(x, wide); at < across.firstNear(x + 1, wide); at++) {
        Arrays.fill(cells, at * rows() + bottom, at * rows() + top, cell);
      }
    }
  }

  private Cell cell(Batch batch, int point) {
    if (batch.fate(point) != Fate.OK) {
      return shared(new Cell.Failed(batch.fate(point)));
    }
    return switch (batch) {
      case Batch.Proof proof -> shared(new Cell.Proved(proof.verdict(), proof.published()));
      case Batch.Measured measured ->
          new Cell.Values(
              variables.stream()
                  .mapToDouble(column -> measured.numbers().get(point)[column])
                  .map(value -> Double.isFinite(value) ? value : Double.NaN)
                  .toArray());
      case Batch.Runs runs when sweep.quantity() == Quantity.SURVIVORS ->
          shared(new Cell.Survivors(runs.survivors(point, names)));
      case Batch.Runs(Tile tile) -> new Cell.Values(numbers(tile, point));
    };
  }

  private Cell shared(Cell cell) {
    return known.computeIfAbsent(cell, same -> same);
  }

  private double[] numbers(Tile tile, int point) {
    if (!sweep.quantity().isPerVariable()) {
      return new double[] {tile.plain(point, 0)};
    }
    boolean range = sweep.quantity() == Quantity.RANGE;
    int each = range ? 2 : states;
    int skipped = (int) sweep.rowsEach() - states;
    var numbers = new double[variables.size() * each];
    for (int i = 0; i < numbers.length; i++) {
      int variable = variables.get(i / each);
      int at = range ? 2 * variable + i % 2 : (skipped + i % each) * names.size() + variable;
      double value = tile.plain(point, at);
      // What is too small for a double must still not read as 0.
      numbers[i] = value == 0 ? tile.value(point, at).signum() * Double.MIN_VALUE : value;
    }
    return numbers;
  }

  /** The picture so far, which later points leave as it is. */
  public Diagram diagram() {
    return Diagram.of(
        new Sheet(
            sweep,
            variables,
            across,
            Optional.ofNullable(upward),
            List.of(cells),
            (BitSet) done.clone()));
  }
}

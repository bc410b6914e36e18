package org.lagoon.proof.internal.logspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.Interval;

/** Cuts time into phases: a season, and a cell of each angle's circle. */
public final class TimePhases {
  private final int seasons;
  private final List<Interval> frequencies;
  private final int cuts;
  private final int cells;
  private final List<int @Nullable [][]> shifts = new ArrayList<>();
  private final Interval[] arcs;

  public TimePhases(int seasons, List<Interval> frequencies, int cuts) {
    this.seasons = seasons;
    this.frequencies = frequencies;
    this.cuts = cuts;
    this.cells = Math.toIntExact(Math.powExact((long) cuts, frequencies.size()));
    this.arcs = new Interval[cuts];
    Arrays.setAll(arcs, cell -> new Interval(cell, cell + 1).times(arc()));
  }

  private Interval arc() {
    return Interval.of(2).times(Interval.PI).over(Interval.of(cuts));
  }

  public int count() {
    return seasons * cells;
  }

  public int seasons() {
    return seasons;
  }

  /** The number of cells on each circle. */
  public int cuts() {
    return cuts;
  }

  /** About how many phases one phase leads to. */
  int spread() {
    return cuts == 1 ? 1 : 1 << frequencies.size();
  }

  public int season(int phase) {
    return phase / cells;
  }

  public Interval angle(int phase, int angle) {
    return arcs[cell(phase, angle)];
  }

  private int cell(int phase, int angle) {
    return phase % cells / stride(angle) % cuts;
  }

  private int stride(int angle) {
    return Math.powExact(cuts, angle);
  }

  /** The phase that holds one of a finer division, whose cuts are a multiple of these. */
  public int around(TimePhases finer, int phase) {
    int around = finer.season(phase) * cells;
    for (int angle = 0; angle < frequencies.size(); angle++) {
      around += finer.cell(phase, angle) / (finer.cuts / cuts) * stride(angle);
    }
    return around;
  }

  /** The phases in an order in which time meets them, so that one pass carries a change far. */
  public int[] inTurn() {
    var order = new LinkedHashSet<Integer>();
    for (int start = 0; start < count(); start++) {
      int phase = start;
      while (order.add(phase)) {
        phase = shifted(1)[phase][0];
      }
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * For each phase, all that the time may be in one step later for 1, or so many earlier below 0.
   */
  public int[][] shifted(int steps) {
    int slot = 1 - steps;
    while (shifts.size() <= slot) {
      shifts.add(null);
    }
    int[][] found = shifts.get(slot);
    if (found == null) {
      found =
          IntStream.range(0, count())
              .mapToObj(phase -> shifted(phase, steps))
              .toArray(int[][]::new);
      shifts.set(slot, found);
    }
    return found;
  }

  private int[] shifted(int phase, int steps) {
    if (steps == 0) {
      return new int[] {phase};
    }
    int[] found = {Math.floorMod(season(phase) + steps, seasons) * cells};
    for (int angle = 0; angle < frequencies.size() && cuts > 1; angle++) {
      Interval moved = frequencies.get(angle).times(Interval.of(steps)).over(arc()).floor();
      boolean lost = !(moved.high() - moved.low() + 2 < cuts && moved.abs().high() < 1e15);
      long from = lost ? 0 : (long) moved.low() + cell(phase, angle);
      int count = lost ? cuts : (int) (moved.high() - moved.low()) + 2;
      int[] wider = new int[found.length * count];
      for (int i = 0; i < wider.length; i++) {
        wider[i] = found[i / count] + Math.floorMod(from + i % count, cuts) * stride(angle);
      }
      found = wider;
    }
    return found;
  }
}

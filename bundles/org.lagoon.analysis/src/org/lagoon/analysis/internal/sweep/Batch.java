package org.lagoon.analysis.internal.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.simulator.internal.sweep.Fate;
import org.lagoon.simulator.internal.sweep.Tile;

/** The results of some consecutive points. Methods count points from the first. */
public sealed interface Batch {
  long first();

  int count();

  Fate fate(int point);

  /** What rounding did to a point's run. */
  default List<Diagnostic> warnings(int point, DifferenceSystem system) {
    return List.of();
  }

  record Runs(Tile tile) implements Batch {
    @Override
    public long first() {
      return tile.first();
    }

    @Override
    public int count() {
      return tile.count();
    }

    @Override
    public Fate fate(int point) {
      return tile.fate(point);
    }

    @Override
    public List<Diagnostic> warnings(int point, DifferenceSystem system) {
      Optional<Diagnostic> lost = tile.lostDigits(point);
      return tile.fate(point) == Fate.ROUNDED
          ? Stream.concat(
                  Stream.of(tile.rounded(point).orElseThrow().warning(system)), lost.stream())
              .toList()
          : lost.map(List::of).orElse(List.of());
    }

    /** Their names, joined by a plus, or "none". */
    public String survivors(int point, List<String> variables) {
      var names = new StringJoiner("+").setEmptyValue("none");
      for (int variable = 0; variable < variables.size(); variable++) {
        if (tile.plain(point, variable) != 0) {
          String name = variables.get(variable);
          names.add(name.equals("none") ? "variable.none" : name);
        }
      }
      return names.toString();
    }
  }

  /** A plug-in's numbers for each point, of which a failed one has none. */
  record Measured(
      long first, List<Fate> fates, List<double[]> numbers, Map<Integer, List<Diagnostic>> rounding)
      implements Batch {
    @Override
    public int count() {
      return fates.size();
    }

    @Override
    public Fate fate(int point) {
      return fates.get(point);
    }

    @Override
    public List<Diagnostic> warnings(int point, DifferenceSystem system) {
      return rounding.getOrDefault(point, List.of());
    }
  }

  /**
   * One point's verdict.
   *
   * @param published the part of it that the published theorems give alone
   * @param problems sentences on plug-ins that failed, and on proofs that contradict each other
   */
  record Proof(long first, Fate fate, String verdict, String published, List<String> problems)
      implements Batch {
    public static final String UNDECIDED = "undecided";

    @Override
    public int count() {
      return 1;
    }

    @Override
    public Fate fate(int point) {
      return fate;
    }
  }
}

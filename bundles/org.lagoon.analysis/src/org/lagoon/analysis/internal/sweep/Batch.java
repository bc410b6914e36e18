package org.lagoon.analysis.internal.sweep;

import java.util.List;
import java.util.StringJoiner;
import org.lagoon.simulator.internal.sweep.Fate;
import org.lagoon.simulator.internal.sweep.Tile;

/** The results of some consecutive points. Methods count points from the first. */
public sealed interface Batch {
  long first();

  int count();

  Fate fate(int point);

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

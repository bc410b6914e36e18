package org.lagoon.proof.internal.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.algebra.Atom;
import org.lagoon.proof.internal.algebra.Kind;
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Matrix;
import org.lagoon.proof.internal.flow.Window;

/** The instability lemma: almost no solution of an analytic system tends to an unstable cycle. */
public final class Instability {
  private static final int WIDEST = 60;

  private Instability() {}

  /** For a cycle in the interior. */
  public static boolean repels(Flow flow, Cycle cycle) {
    var window = new Window(flow, _ -> true);
    if (window.size() > WIDEST
        || !IntStream.range(0, flow.seasons())
            .allMatch(season -> isAnalytic(flow, season) && isInvertible(flow, cycle, season))) {
      return false;
    }
    Matrix turn = Matrix.identity(window.size());
    for (int time = 0; time < cycle.period(); time++) {
      int now = time;
      turn = turn.stepped(flow, window, variable -> cycle.slopes(now, variable));
    }
    // A trace is the sum of the eigenvalues, so one above the dimension needs one above 1.
    for (int squaring = 0; squaring < 18 && turn.trace().isBounded(); squaring++) {
      if (turn.trace().abs().low() > window.size()) {
        return true;
      }
      turn = turn.squared(flow.budget());
    }
    return false;
  }

  private static boolean isAnalytic(Flow flow, int season) {
    return flow.calendar().formulas(season).stream()
        .allMatch(
            next ->
                flow.calculus().hasSafeRoots(next, Set.of())
                    && next.allAtoms().stream()
                        .filter(Atom::hasState)
                        .allMatch(
                            atom -> atom.kind() != Kind.CALL && flow.calculus().isSmooth(atom)));
  }

  /**
   * The full state's Jacobian has, up to sign, the determinant of the slopes at the longest lags.
   */
  private static boolean isInvertible(Flow flow, Cycle cycle, int time) {
    var rows = new ArrayList<Interval[]>();
    for (int variable = 0; variable < flow.size(); variable++) {
      var row = new Interval[flow.size()];
      Arrays.fill(row, Interval.ZERO);
      for (Matrix.Slope slope : cycle.slopes(time, variable)) {
        int read = slope.read().variable();
        row[read] =
            slope.read().nearest() == flow.lag(read) ? row[read].plus(slope.value()) : row[read];
      }
      rows.add(row);
    }
    for (int column = 0; column < flow.size(); column++) {
      int at = column;
      Interval[] pivot =
          Collections.max(rows, Comparator.comparingDouble(row -> row[at].abs().low()));
      if (pivot[column].contains(0)) {
        return false;
      }
      rows.remove(pivot);
      for (Interval[] row : rows) {
        Interval factor = row[column].over(pivot[column]);
        Arrays.setAll(row, i -> row[i].minus(factor.times(pivot[i])));
      }
    }
    return true;
  }
}

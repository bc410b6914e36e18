package org.lagoon.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.lagoon.analysis.internal.run.Solution;
import org.lagoon.report.internal.csv.NumberTable;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.TimeSeries;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.session.RunResults;
import org.lagoon.ui.internal.widgets.Controls;

/** The distance between two histories, which falls if the system is attractive. */
public final class SeparationView extends ChartView {
  public static final String ID = "org.lagoon.ui.separation";
  private static final String NEEDS_TWO =
      "This compares two histories. Add a second init, tick another in Parameters, or click in the Phase view.";

  private final List<Combo> histories = new ArrayList<>();

  public SeparationView() {
    super("separation");
  }

  @Override
  protected void createOptions(Composite bar) {
    for (String which : List.of("first", "second")) {
      int position = histories.size();
      Controls.label(bar, position == 0 ? "Between" : "and");
      histories.add(
          Controls.combo(
              bar,
              "The " + which + " history",
              () -> chooseAxes(which, histories.get(position).getText())));
    }
  }

  @Override
  protected Optional<Plan> plan(ModelSession session, RunResults result) {
    List<String> names = result.solutions().stream().map(Solution::name).toList();
    int first = Math.max(0, names.indexOf(choice("first", "")));
    int chosen = names.indexOf(choice("second", ""));
    int second = chosen >= 0 && chosen != first ? chosen : (first + 1) % names.size();
    Controls.offer(histories.getFirst(), names, first);
    Controls.offer(histories.getLast(), names, second);
    if (names.size() < 2) {
      notes().show(NEEDS_TWO);
      return Optional.empty();
    }
    if (notes().message().equals(NEEDS_TWO)) {
      notes().hide();
    }
    return Optional.of(
        new Plan(
            List.of(first, second),
            () -> {
              Plot plot =
                  TimeSeries.separation(
                      result.system(),
                      result.solutions().get(first),
                      result.solutions().get(second));
              return new Figure(
                  plot,
                  NumberTable.of(plot),
                  plot.hasGaps()
                      ? "Where there is no point, the two agree to the last digit."
                      : "");
            }));
  }
}

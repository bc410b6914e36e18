package org.lagoon.ui.internal.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.report.internal.csv.NumberTable;
import org.lagoon.report.internal.plot.AxisRange;
import org.lagoon.report.internal.plot.BoundsBand;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.TimeSeries;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.session.RunResults;
import org.lagoon.ui.internal.session.RunSettings;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.ValidatedField;

/** The variables against time, under each history that is shown. */
public final class TimeSeriesView extends ChartView {
  public static final String ID = "org.lagoon.ui.timeSeries";

  /** More lines than this can be neither read nor drawn quickly. */
  private static final int MOST_LINES = 60;

  private record Options(Button log, Button band, ValidatedField from, ValidatedField to) {}

  private @Nullable Options options;

  public TimeSeriesView() {
    super("series");
  }

  @Override
  protected void createOptions(Composite bar) {
    Controls.dropDown(
        bar,
        "Variables",
        menu ->
            workbenchService()
                .active()
                .flatMap(ModelSession::result)
                .ifPresent(
                    result ->
                        Controls.ticks(
                            menu,
                            result.system().variables(),
                            hidden(),
                            changed -> chooseAxes("hidden variables", String.join(" ", changed)))));
    Button log =
        Controls.button(
            bar,
            SWT.CHECK,
            "Log",
            "A logarithmic axis",
            () -> chooseAxes("log", Boolean.toString(options().log.getSelection())));
    Button band =
        Controls.button(
            bar,
            SWT.CHECK,
            "Band",
            "Shade where every positive solution is proved to end up",
            () -> {
              choose("band", Boolean.toString(options().band.getSelection()));
              refresh();
            });
    ValidatedField from =
        ValidatedField.whole(
            bar,
            "The first time to show",
            0,
            RunSettings.MOST_STEPS,
            notes(),
            time -> showTimes(time, (int) canvas().viewport().x().high(), true));
    Controls.label(bar, "to");
    ValidatedField to =
        ValidatedField.whole(
            bar,
            "The last time to show",
            1,
            RunSettings.MOST_STEPS,
            notes(),
            time -> showTimes((int) Math.max(0, canvas().viewport().x().low()), time, false));
    Stream.of(from, to)
        .forEach(field -> field.control().setLayoutData(new RowData(44, SWT.DEFAULT)));
    options = new Options(log, band, from, to);
  }

  private Options options() {
    return Objects.requireNonNull(options);
  }

  /** The end that was typed wins over the other one, and the run is lengthened to reach it. */
  private void showTimes(int from, int to, boolean fromTyped) {
    int first = from < to || fromTyped ? from : 0;
    int last = Math.min(first < to ? to : first + 20, RunSettings.MOST_STEPS);
    zoomTime(new AxisRange(first, last));
    workbenchService()
        .active()
        .filter(session -> session.settings().steps() < last)
        .ifPresent(session -> session.change(session.settings().withSteps(last)));
  }

  private Set<String> hidden() {
    return Set.copyOf(List.of(choice("hidden variables", "").split(" ")));
  }

  @Override
  protected void shown() {
    AxisRange times = canvas().viewport().x();
    options().from.show(Numerals.of(Math.max(0, Math.ceil(times.low()))));
    options().to.show(Numerals.of(Math.floor(times.high())));
  }

  @Override
  protected Optional<Plan> plan(ModelSession session, RunResults result) {
    boolean log = Boolean.parseBoolean(choice("log", "false"));
    options().log.setSelection(log);
    Set<String> hidden = hidden();
    List<String> names = result.system().variables();
    List<Integer> ticked =
        result.allVariables().stream().filter(i -> !hidden.contains(names.get(i))).toList();
    List<Integer> wanted = ticked.isEmpty() ? result.allVariables() : ticked;
    List<Integer> shown =
        wanted.subList(0, Math.clamp(MOST_LINES / result.solutions().size(), 1, wanted.size()));
    boolean banded = Boolean.parseBoolean(choice("band", "true"));
    options().band.setSelection(banded);
    List<BoundsBand> bands =
        session
            .proofOf(result)
            .filter(_ -> banded)
            .map(proof -> BoundsBand.of(proof.verdicts(), shown, log))
            .orElse(List.of());
    return Optional.of(
        new Plan(
            List.of(shown, log, bands),
            () -> {
              Plot plot =
                  TimeSeries.of(result.system(), result.solutions(), shown, log).with(bands);
              String remark =
                  shown.size() < wanted.size()
                      ? "Only the first " + shown.size() + " ticked variables are shown."
                      : log && plot.hasGaps()
                          ? "Values of 0 and below have no place on a log axis."
                          : "";
              return new Figure(
                  plot, NumberTable.of(result.system(), result.solutions(), wanted), remark);
            }));
  }
}

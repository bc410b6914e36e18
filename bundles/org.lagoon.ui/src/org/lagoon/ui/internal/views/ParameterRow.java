package org.lagoon.ui.internal.views;

import java.util.HashMap;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.SliderScale;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.session.RunResults;
import org.lagoon.ui.internal.session.RunSettings;
import org.lagoon.ui.internal.session.ValidatedText;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.widgets.Banner;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.Palette;
import org.lagoon.ui.internal.widgets.ValidatedField;

/** One parameter's slider and field. */
final class ParameterRow {
  private final int position;
  private final String name;
  private final WorkbenchService workbenchService;
  private final Label label;
  private final Label low;
  private final Scale slider;
  private final Label high;
  private final ValidatedField field;
  private @Nullable SliderScale scale;
  private String written = "";

  ParameterRow(
      Composite grid, int position, String name, WorkbenchService workbenchService, Banner notes) {
    this.position = position;
    this.name = name;
    this.workbenchService = workbenchService;
    label = Controls.label(grid, name);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    low = Controls.label(grid, "");
    slider = new Scale(grid, SWT.HORIZONTAL);
    slider.setLayoutData(
        GridDataFactory.fillDefaults()
            .align(SWT.FILL, SWT.CENTER)
            .grab(true, false)
            .hint(60, SWT.DEFAULT)
            .create());
    slider.setToolTipText(name);
    high = Controls.label(grid, "");
    low.setForeground(Palette.faint(0.6));
    high.setForeground(Palette.faint(0.6));
    field =
        new ValidatedField(
            grid,
            8,
            "The value of " + name + ": a number, or a formula such as pi/6",
            notes,
            this::type);
    slider.addListener(
        SWT.Selection,
        _ -> {
          if (scale != null) {
            set(scale.value(Math.min(slider.getSelection(), scale.last())));
          }
        });
  }

  private Optional<String> type(String typed) {
    if (workbenchService.constant(typed).isEmpty() || typed.matches(".*(#|//).*")) {
      return Optional.of(
          "\""
              + typed
              + "\" is not a number, so "
              + name
              + " keeps its value."
              + (typed.matches("-?\\d+,\\d+") ? " Use a point for decimals." : ""));
    }
    set(typed);
    return Optional.empty();
  }

  private void set(String formula) {
    workbenchService
        .active()
        .ifPresent(
            session -> {
              var values = new HashMap<>(session.settings().values());
              values.put(name, new RunSettings.Value(formula, written));
              values.remove(name, new RunSettings.Value(written, written));
              if (!values.equals(session.settings().values())) {
                session.change(session.settings().withValues(values));
              }
            });
  }

  void show(ModelSession session, ValidatedText good) {
    Instance own = good.checked().instance().orElseThrow();
    written = own.system().parameters().get(position).valueSpan().in(good.source().text());
    SliderScale wanted = good.scales().get(position);
    if (!wanted.equals(scale)) {
      scale = wanted;
      slider.setMaximum(Math.max(1, wanted.last()));
      slider.setPageIncrement(Math.max(1, wanted.last() / 20));
      low.setText(wanted.value(0));
      high.setText(wanted.value(wanted.last()));
      slider.getParent().layout();
    }
    Optional<String> set =
        Optional.ofNullable(session.settings().values().get(name)).map(RunSettings.Value::formula);
    // A parameter that is written in terms of others follows their sliders.
    Instance ran =
        session
            .result()
            .map(RunResults::instance)
            .filter(
                i -> i.system().source().equals(good.source()) && !i.overridden().contains(name))
            .orElse(own);
    Real value = set.flatMap(workbenchService::constant).orElse(ran.parameters().get(position));
    if (slider.getSelection() != wanted.position(value)) {
      slider.setSelection(wanted.position(value));
    }
    field.show(set.orElse(Numerals.rounded(value, 10)));
    label.setForeground(set.isPresent() ? Palette.of(0xA84400, 0xFFB070) : null);
    label.setToolTipText(set.isPresent() ? "The text says " + written : null);
  }
}

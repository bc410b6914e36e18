package org.lagoon.ui.internal.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lagoon.analysis.Analysis;
import org.lagoon.analysis.internal.OptionValues;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.widgets.Banner;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.ValidatedField;

/** A control for each option of an analysis. */
final class OptionBar {
  private final Composite bar;
  private final WorkbenchService workbenchService;
  private final Banner notes;
  private final BiConsumer<String, String> choose;
  private final Map<String, Consumer<String>> displays = new HashMap<>();

  /** {@code choose} is told an option's name and its new text. */
  OptionBar(
      Composite parent,
      WorkbenchService workbenchService,
      Banner notes,
      BiConsumer<String, String> choose) {
    this.bar = Controls.bar(parent);
    this.workbenchService = workbenchService;
    this.notes = notes;
    this.choose = choose;
  }

  void offer(List<Analysis.Option> options) {
    ValidatedField.discardTyping(bar);
    Arrays.stream(bar.getChildren()).forEach(Control::dispose);
    displays.clear();
    options.forEach(option -> displays.put(option.name(), create(option)));
    ((GridData) bar.getLayoutData()).exclude = options.isEmpty();
    bar.setVisible(!options.isEmpty());
    bar.getParent().layout(true, true);
  }

  /** Shows the options' texts, by name. */
  void show(Map<String, String> typed) {
    displays.forEach((name, display) -> display.accept(typed.getOrDefault(name, "")));
  }

  private Consumer<String> create(Analysis.Option option) {
    // A label and its control wrap together.
    var pair = new Composite(bar, SWT.NONE);
    pair.setLayout(RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(4).create());
    String label =
        option.name().substring(0, 1).toUpperCase(Locale.ROOT)
            + option.name().substring(1).replace('-', ' ');
    String tip = option.description().replace("&", "&&");
    if (option.kind() != Analysis.Option.Kind.FLAG) {
      Controls.label(pair, label);
    }
    return switch (option.kind()) {
      case FLAG -> {
        Button box = Controls.button(pair, SWT.CHECK, label, tip, () -> {});
        box.addListener(
            SWT.Selection, _ -> choose.accept(option.name(), Boolean.toString(box.getSelection())));
        yield text -> box.setSelection(Boolean.parseBoolean(text));
      }
      case CHOICE -> {
        Combo list = Controls.combo(pair, tip, () -> {});
        list.addListener(SWT.Selection, _ -> choose.accept(option.name(), list.getText()));
        yield text -> Controls.offer(list, option.allowed(), option.allowed().indexOf(text));
      }
      case NUMBER, WHOLE, TEXT ->
          new ValidatedField(pair, 7, tip, notes, typed -> take(option, typed))::show;
    };
  }

  private Optional<String> take(Analysis.Option option, String typed) {
    if (OptionValues.parse(option, typed, workbenchService::constant).isEmpty()) {
      return Optional.of(
          "The option "
              + option.name()
              + " takes "
              + OptionValues.rule(option)
              + ", not \""
              + typed
              + "\".");
    }
    choose.accept(option.name(), typed);
    return Optional.empty();
  }
}

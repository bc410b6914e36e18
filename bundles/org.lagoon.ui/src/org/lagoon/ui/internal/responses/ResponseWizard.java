package org.lagoon.ui.internal.responses;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.plugin.Plugin;
import org.lagoon.core.internal.plugin.PluginArchive;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.plugin.PluginInstaller;
import org.lagoon.core.internal.plugin.PluginProblem;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.core.internal.response.ResponseDraft;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.syntax.Scanner;
import org.lagoon.ui.internal.session.LatestOnlyRunner;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.Palette;

/** Makes a plug-in from a formula, and installs it. The plug-in has the response's name. */
public final class ResponseWizard extends Dialog {
  private static final long TYPING_PAUSE_MILLIS = 150;
  private static final ResponseDraft EXAMPLE =
      ResponseDraft.ofFormula(
          "myResponse", "prey, attack, most", "most*tanh(attack*prey/most)", "", "");

  /** A draft as it would be once installed, or else why it cannot be. */
  private record Trial(ModelReader reader, Optional<ResponseDeclaration> response, String remark) {}

  private record Widgets(
      List<Text> fields,
      Label remark,
      ResponsePreview preview,
      Button sample,
      LatestOnlyRunner checking) {}

  private final IWorkbenchPage page;
  private final WorkbenchService workbenchService;
  private final String title;
  private final ResponseDraft first;
  private @Nullable Widgets parts;

  private ResponseWizard(IWorkbenchPage page, String title, ResponseDraft first) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
    this.workbenchService = WorkbenchService.of(page.getWorkbenchWindow());
    this.title = title;
    this.first = first;
  }

  public static void ask(IWorkbenchPage page) {
    new ResponseWizard(page, "New Response", EXAMPLE).open();
  }

  static void edit(IWorkbenchPage page, ResponseDeclaration response) {
    var draft =
        ResponseDraft.ofFormula(
            response.name(),
            String.join(", ", response.arguments()),
            response.formula().orElseThrow(),
            response.description().orElse(""),
            response.reference().orElse(""));
    new ResponseWizard(page, "Edit Response", draft).open();
  }

  /** Whether a response is all that its plug-in has, so that installing it anew loses nothing. */
  static boolean canEdit(Plugins plugins, ResponseDeclaration response) {
    return response.formula().isPresent()
        && response.contribution().source().origin() == Plugin.Origin.INSTALLED
        && response.plugin().equals(response.name())
        && plugins.contributionsOf(response.plugin()).size() == 1;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    area.setLayout(
        GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 8).spacing(8, 4).create());
    List<Text> fields =
        List.of(
            field(area, "&Name:", first.name(), "What models call it"),
            field(
                area,
                "&Arguments:",
                first.arguments(),
                "Names with commas between them, the prey first"),
            field(area, "&Formula:", first.body(), "What one predator eats, written as in a model"),
            field(
                area,
                "&Description:",
                first.description(),
                "Optional: shown when the pointer is over the name"),
            field(area, "&Reference:", first.reference(), "Optional: where it comes from"));
    fields.get(2).setFont(JFaceResources.getTextFont());
    var remark = new Label(area, SWT.WRAP);
    remark.setLayoutData(
        GridDataFactory.fillDefaults()
            .span(2, 1)
            .hint(100, convertHeightInCharsToPixels(2))
            .create());
    var frame = new Composite(area, SWT.BORDER);
    frame.setLayout(GridLayoutFactory.fillDefaults().create());
    frame.setLayoutData(
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(620, 300).create());
    var preview = new ResponsePreview(frame);
    var sample = new Button(area, SWT.CHECK);
    sample.setText("&Open a new model that uses it");
    sample.setSelection(first.equals(EXAMPLE));
    sample.setLayoutData(GridDataFactory.fillDefaults().span(2, 1).create());
    parts =
        new Widgets(
            fields,
            remark,
            preview,
            sample,
            new LatestOnlyRunner("Checking the response", text -> say(text, false)));
    area.addDisposeListener(_ -> parts().checking.cancel());
    fields.forEach(field -> field.addModifyListener(_ -> check(TYPING_PAUSE_MILLIS)));

    return area;
  }

  private static Text field(Composite area, String label, String text, String hint) {
    Controls.label(area, label);
    var field = new Text(area, SWT.BORDER);
    field.setLayoutData(
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).create());
    field.setText(text);
    field.setMessage(hint);
    field.setToolTipText(hint);
    // What is typed after Tab replaces the example.
    field.addListener(SWT.FocusIn, _ -> field.selectAll());
    return field;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("Install");
    check(0);
  }

  private Widgets parts() {
    return Objects.requireNonNull(parts);
  }

  private ResponseDraft draft() {
    List<String> typed = parts().fields.stream().map(field -> field.getText().strip()).toList();
    return ResponseDraft.ofFormula(
        typed.get(0), typed.get(1), typed.get(2), typed.get(3), typed.get(4));
  }

  private void check(long pause) {
    ResponseDraft draft = draft();
    parts().checking.cancel();
    parts().checking.submit(pause, _ -> trial(draft), this::show);
  }

  private Trial trial(ResponseDraft draft) {
    ModelReader present = workbenchService.reader();
    boolean replaces =
        present.plugins().all().stream().anyMatch(plugin -> plugin.name().equals(draft.name()));
    boolean editable =
        present
            .responses()
            .named(draft.name())
            .filter(old -> canEdit(present.plugins(), old))
            .isPresent();
    if (draft.name().isEmpty() || draft.arguments().isEmpty() || draft.body().isEmpty()) {
      return new Trial(present, Optional.empty(), "Give a name, the arguments and a formula.");
    }
    if (!Scanner.isName(draft.name())) {
      return new Trial(
          present,
          Optional.empty(),
          "A name is letters, digits and _, starts with a letter, and is no reserved word.");
    }
    if (replaces && !editable) {
      return new Trial(
          present, Optional.empty(), "There is already a plug-in called " + draft.name() + ".");
    }
    try {
      PluginArchive archive = draft.archive(draft.name());
      List<PluginProblem> objections = workbenchService.installer().objections(archive);
      if (!objections.isEmpty()) {
        throw new PluginFailure(objections.getFirst());
      }
      ModelReader reader = present.with(present.plugins().with(archive));
      ResponseDeclaration response = reader.responses().named(draft.name()).orElseThrow();
      return new Trial(
          reader,
          Optional.of(response),
          (replaces ? "This replaces the " + draft.name() + " that is installed. " : "")
              + "Models call it as "
              + response.signature()
              + ".");
    } catch (PluginFailure failure) {
      PluginProblem problem = failure.problem();
      return new Trial(
          present,
          Optional.empty(),
          sentence(
              problem.plugin().equals(draft.name())
                  ? problem.reason()
                  : "this would break the " + problem.message()));
    }
  }

  static String sentence(String phrase) {
    return phrase.substring(0, 1).toUpperCase(Locale.ROOT)
        + phrase.substring(1)
        + (phrase.matches("(?s).*[.?]") ? "" : ".");
  }

  private void show(Trial trial) {
    say(trial.remark, trial.response.isPresent());
    trial.response.ifPresentOrElse(
        response -> parts().preview.show(trial.reader, response), parts().preview::markStale);
  }

  private void say(String text, boolean sound) {
    parts().remark.setText(text.replace("&", "&&"));
    parts().remark.setForeground(sound ? Palette.faint(0.7) : Palette.error());
    getButton(OK).setEnabled(sound);
    getButton(CANCEL).setEnabled(true);
  }

  @Override
  protected void okPressed() {
    ResponseDraft draft = draft();
    getButton(OK).setEnabled(false);
    getButton(CANCEL).setEnabled(false);
    parts().checking.cancel();
    parts().checking.submit(0, _ -> install(draft), this::finish);
  }

  /** The last key may have come after the last check, so the draft is tried again. */
  private Trial install(ResponseDraft draft) {
    Trial trial = trial(draft);
    try {
      if (trial.response.isPresent()) {
        workbenchService.installer().install(draft.archive(draft.name()));
        workbenchService.refreshPlugins();
      }
      return trial;
    } catch (PluginInstaller.Refusal | FileProblem failure) {
      return new Trial(
          trial.reader, Optional.empty(), "Nothing was installed: " + failure.getMessage());
    }
  }

  private void finish(Trial trial) {
    if (trial.response.isEmpty()) {
      show(trial);
      return;
    }
    boolean sample = parts().sample.getSelection();
    Map<String, String> values = parts().preview.values();
    super.okPressed();
    if (page.findView(ResponsesView.ID) instanceof ResponsesView view) {
      view.select(trial.response.get().name());
    }
    if (sample) {
      SampleModelOpener.open(page, trial.response.get(), values);
    }
  }
}

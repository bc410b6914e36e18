package org.lagoon.ui.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.Palette;

/** Asks for a name and a template, and makes the model in the workspace. */
public final class NewModelDialog extends Dialog {
  private final Path folder;
  private String name;
  private ModelTemplate template = ModelTemplate.ONE_SPECIES;
  private @Nullable Label remark;

  private NewModelDialog(Shell parent, Path folder) {
    super(parent);
    this.folder = folder;
    this.name =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> "model-" + i)
            .filter(free -> !Files.exists(folder.resolve(free + ".lag")))
            .findFirst()
            .orElseThrow();
  }

  public static void ask(IWorkbenchPage page) {
    var dialog =
        new NewModelDialog(
            page.getWorkbenchWindow().getShell(),
            WorkbenchService.of(page.getWorkbenchWindow()).workspace().folder());
    if (dialog.open() == OK) {
      ModelOpener.open(page, dialog.file());
    }
  }

  private Path file() {
    return folder.resolve(name.endsWith(".lag") ? name : name + ".lag");
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("New Model");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Controls.label(area, "&Name:")
        .setLayoutData(GridDataFactory.fillDefaults().span(2, 1).create());
    var field = new Text(area, SWT.BORDER);
    field.setLayoutData(GridDataFactory.fillDefaults().span(2, 1).create());
    field.setText(name);
    field.selectAll();
    field.addModifyListener(
        _ -> {
          name = field.getText().strip();
          validate();
        });
    Controls.label(area, "&Start from:")
        .setLayoutData(GridDataFactory.fillDefaults().span(2, 1).create());
    var templates = new org.eclipse.swt.widgets.List(area, SWT.BORDER | SWT.SINGLE);
    templates.setLayoutData(GridDataFactory.fillDefaults().create());
    templates.setItems(
        Arrays.stream(ModelTemplate.values()).map(ModelTemplate::title).toArray(String[]::new));
    templates.select(0);
    var preview =
        new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    preview.setLayoutData(GridDataFactory.fillDefaults().grab(true, true).hint(520, 220).create());
    preview.setText(template.text());
    templates.addListener(
        SWT.Selection,
        _ -> {
          template =
              List.of(ModelTemplate.values()).get(Math.max(0, templates.getSelectionIndex()));
          preview.setText(template.text());
        });
    remark = Controls.label(area, "");
    remark.setLayoutData(GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).create());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(OK).setText("Create");
    validate();
  }

  private void validate() {
    boolean usable = name.matches("[^./\\\\:*?\"<>|\\p{Cc}][^/\\\\:*?\"<>|\\p{Cc}]{0,80}");
    say(
        !usable
            ? "Give a name without / \\ : * ? \" < > |."
            : Files.exists(file()) ? "There is already a model of that name." : "");
  }

  private void say(String objection) {
    Label label = Objects.requireNonNull(remark);
    label.setText(
        (objection.isEmpty() ? "It is saved as " + file() : objection).replace("&", "&&"));
    label.setForeground(objection.isEmpty() ? Palette.faint(0.6) : Palette.error());
    getButton(OK).setEnabled(objection.isEmpty());
  }

  @Override
  protected void okPressed() {
    try {
      new TextFile(template.text()).write(file());
      super.okPressed();
    } catch (FileProblem problem) {
      say("Lagoon " + problem.getMessage() + ".");
    }
  }
}

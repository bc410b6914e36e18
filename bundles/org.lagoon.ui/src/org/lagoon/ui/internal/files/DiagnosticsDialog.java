package org.lagoon.ui.internal.files;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.ui.internal.help.HelpWindow;

/** Shows what an import or export has to say, with the lines that it is about. */
final class DiagnosticsDialog extends Dialog {
  private final String title;
  private final String sentence;
  private final SourceText source;
  private final List<Diagnostic> diagnostics;

  DiagnosticsDialog(
      Shell parent,
      String title,
      String sentence,
      SourceText source,
      List<Diagnostic> diagnostics) {
    super(parent);
    this.title = title;
    this.sentence = sentence;
    // The folder would push each message out of sight.
    this.source = new SourceText(source.name().replaceFirst("(?s).*[/\\\\]", ""), source.text());
    this.diagnostics =
        diagnostics.stream().sorted(Comparator.comparing(found -> !found.isError())).toList();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    var label = new Label(area, SWT.WRAP);
    label.setText(sentence.replace("&", "&&"));
    label.setLayoutData(GridDataFactory.fillDefaults().hint(820, SWT.DEFAULT).create());
    var details =
        new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    details.setFont(JFaceResources.getTextFont());
    details.setLayoutData(GridDataFactory.fillDefaults().grab(true, true).hint(820, 240).create());
    details.setText(
        diagnostics.stream()
            .map(found -> found.render(source).replaceFirst("( [EW]\\d{3}:) ", "$1\n  "))
            .collect(Collectors.joining("\n")));
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.HELP_ID, "&Explain", false);
    createButton(parent, OK, IDialogConstants.CLOSE_LABEL, true).setFocus();
  }

  @Override
  protected void buttonPressed(int id) {
    Shell parent = getParentShell();
    okPressed();
    if (id == IDialogConstants.HELP_ID) {
      HelpWindow.explain(parent, diagnostics.getFirst().code());
    }
  }
}

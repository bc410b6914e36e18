package org.lagoon.ui.internal.analysis;

import org.eclipse.jface.action.ContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.lagoon.analysis.internal.plugin.ExtensionDeclaration;
import org.lagoon.ui.internal.session.WorkbenchService;

/** An item of the View menu for each analysis that is installed when the menu opens. */
public final class AnalysisMenu extends ContributionItem {
  @Override
  public boolean isDynamic() {
    return true;
  }

  @Override
  public void fill(Menu menu, int index) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    int next = index < 0 ? menu.getItemCount() : index;
    for (ExtensionDeclaration analysis : WorkbenchService.of(window).analyses()) {
      var item = new MenuItem(menu, SWT.PUSH, next++);
      item.setText(analysis.title().replace("&", "&&"));
      item.addListener(
          SWT.Selection, _ -> AnalysisView.open(window.getActivePage(), analysis.name()));
    }
  }
}

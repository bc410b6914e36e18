package org.lagoon.ui.internal.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** A message in place, with links that act on it. It takes no room while it is empty. */
public final class Banner {
  public record Action(String label, Runnable run) {}

  private final Composite box;
  private final Link link;
  private final GridData place = new GridData(SWT.FILL, SWT.TOP, true, false);
  private List<Action> actions = List.of();
  private String message = "";

  /** The parent must have a grid layout. */
  public Banner(Composite parent) {
    box = new Composite(parent, SWT.NONE);
    box.setLayout(GridLayoutFactory.fillDefaults().margins(8, 4).create());
    box.setLayoutData(place);
    box.setBackground(Palette.notice());
    link = new Link(box, SWT.NONE);
    link.setLayoutData(
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).create());
    link.setBackground(Palette.notice());
    link.setForeground(Palette.ink());
    link.setLinkForeground(Palette.of(0x0B57A4, 0x8CC4FF));
    link.addListener(SWT.Selection, event -> actions.get(Integer.parseInt(event.text)).run.run());
    place.exclude = true;
    box.setVisible(false);
  }

  public void hide() {
    show("");
  }

  public void show(String sentence, Action... offered) {
    actions = List.of(offered);
    // A model's text must not be read as a link or a mnemonic.
    var text = new StringBuilder(sentence.replace("&", "&&").replace("<", "<\u200B"));
    for (int i = 0; i < offered.length; i++) {
      text.append("  <a href=\"").append(i).append("\">").append(offered[i].label).append("</a>");
    }
    message = sentence;
    if (!text.toString().equals(link.getText())) {
      link.setText(text.toString());
      place.exclude = sentence.isEmpty();
      box.setVisible(!sentence.isEmpty());
      box.getParent().layout(true, true);
    }
  }

  public String message() {
    return message;
  }
}

package org.lagoon.ui.internal.help;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.Palette;

/** Shows a page, with its pictures and links. */
final class PageViewer {
  private static final int PICTURE_WIDTH = 740;

  private final StyledText text;
  private final ResourceManager resources;
  private final List<Image> pictures = new ArrayList<>();

  PageViewer(Composite parent, Consumer<String> follow) {
    text = Controls.fill(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    resources = new LocalResourceManager(JFaceResources.getResources(), text);
    text.setMargins(18, 12, 18, 12);
    text.setLineSpacing(2);
    text.setCaret(null);
    text.setBackground(Palette.paper());
    text.setForeground(Palette.ink());
    text.addPaintObjectListener(
        event -> {
          if (event.style.data instanceof Image picture) {
            event.gc.drawImage(
                picture, event.x, event.y + event.ascent - event.style.metrics.ascent);
          }
        });
    text.addListener(
        SWT.MouseUp,
        click -> {
          int offset = text.getOffsetAtPoint(new Point(click.x, click.y));
          StyleRange style =
              offset >= 0 && offset < text.getCharCount()
                  ? text.getStyleRangeAtOffset(offset)
                  : null;
          if (style != null && style.data instanceof String link) {
            follow.accept(link);
          }
        });
    text.addDisposeListener(_ -> pictures.forEach(Image::dispose));
  }

  void show(HelpPage page, String heading) {
    text.setText(page.text.toString());
    pictures.forEach(Image::dispose);
    pictures.clear();
    page.stretches.reversed().forEach(stretch -> text.setStyleRange(style(stretch)));
    page.stretches.stream()
        .filter(
            s ->
                s.style() == HelpPage.Style.HEADING
                    && !heading.isEmpty()
                    && text.getText()
                        .regionMatches(true, s.span().start(), heading, 0, heading.length()))
        .findFirst()
        .ifPresent(found -> text.getDisplay().asyncExec(() -> scrollTo(found.span().start())));
    text.setFocus();
  }

  /** Lines are measured as they come into view, so the first jump is only near. */
  private void scrollTo(int offset) {
    for (int i = 0; i < 3 && !text.isDisposed() && offset < text.getCharCount(); i++) {
      text.setTopPixel(
          text.getTopPixel()
              + text.getLinePixel(text.getLineAtOffset(offset))
              - text.getTopMargin());
    }
  }

  private StyleRange style(HelpPage.StyledSpan stretch) {
    var style = new StyleRange(stretch.span().start(), stretch.span().length(), null, null);
    switch (stretch.style()) {
      case TITLE -> style.font = larger(6);
      case HEADING -> style.font = larger(2);
      case STRONG -> style.fontStyle = SWT.BOLD;
      case EMPHASIS -> style.fontStyle = SWT.ITALIC;
      case CODE -> {
        style.font = JFaceResources.getTextFont();
        style.background = Palette.faint(0.07);
      }
      case BLOCK -> {
        style.font = JFaceResources.getTextFont();
        int first = text.getLineAtOffset(stretch.span().start());
        text.setLineBackground(
            first, text.getLineAtOffset(stretch.span().end()) - first, Palette.faint(0.07));
      }
      case LINK -> {
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_LINK;
        style.data = stretch.target();
      }
      case PICTURE -> {
        Image picture = picture(stretch.target());
        style.metrics = new GlyphMetrics(picture.getBounds().height, 0, picture.getBounds().width);
        style.data = picture;
      }
    }
    return style;
  }

  private Font larger(int points) {
    return resources.create(
        FontDescriptor.createFrom(text.getFont()).increaseHeight(points).setStyle(SWT.BOLD));
  }

  private Image picture(String path) {
    var full = new Image(text.getDisplay(), new ByteArrayInputStream(HelpWindow.read(path)));
    Rectangle size = full.getBounds();
    int width = Math.min(PICTURE_WIDTH, size.width);
    int height = size.height * width / size.width;
    var fitted = new Image(text.getDisplay(), width, height);
    var gc = new GC(fitted);
    gc.setInterpolation(SWT.HIGH);
    gc.drawImage(full, 0, 0, size.width, size.height, 0, 0, width, height);
    gc.dispose();
    full.dispose();
    pictures.add(fitted);
    return fitted;
  }
}

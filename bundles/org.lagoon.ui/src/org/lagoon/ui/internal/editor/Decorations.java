package org.lagoon.ui.internal.editor;

import java.util.List;
import org.eclipse.jface.text.CursorLinePainter;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationPainter;
import org.eclipse.jface.text.source.AnnotationRulerColumn;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.IAnnotationAccess;
import org.eclipse.jface.text.source.IAnnotationAccessExtension;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.lagoon.ui.internal.widgets.Palette;

/** The editor's ruler, squiggles, current line and matching bracket. */
@SuppressWarnings("InlineMeSuggester") // Eclipse deprecates methods that it still requires.
final class Decorations implements IAnnotationAccess, IAnnotationAccessExtension {
  private static final List<String> MARKS =
      List.of(DiagnosticAnnotations.ERROR, DiagnosticAnnotations.WARNING);

  private Decorations() {}

  static IVerticalRuler ruler() {
    var marks = new AnnotationRulerColumn(14, new Decorations());
    MARKS.forEach(marks::addAnnotationType);
    var numbers = new LineNumberRulerColumn();
    numbers.setForeground(Palette.faint(0.55));
    numbers.setBackground(Palette.paper());
    var ruler = new CompositeRuler(4);
    ruler.addDecorator(0, marks);
    ruler.addDecorator(1, numbers);
    return ruler;
  }

  static void install(SourceViewer viewer) {
    StyledText text = viewer.getTextWidget();
    text.setBackground(Palette.paper());
    text.setForeground(Palette.ink());
    text.setLeftMargin(4);
    var squiggles = new AnnotationPainter(viewer, new Decorations());
    squiggles.addTextStyleStrategy(
        "squiggle", new AnnotationPainter.UnderlineStrategy(SWT.UNDERLINE_SQUIGGLE));
    for (String mark : MARKS) {
      squiggles.addAnnotationType(mark, "squiggle");
      squiggles.setAnnotationTypeColor(mark, colour(mark));
    }
    viewer.addTextPresentationListener(squiggles);
    viewer.addPainter(squiggles);
    var line = new CursorLinePainter(viewer);
    line.setHighlightColor(Palette.faint(0.05));
    viewer.addPainter(line);
    var brackets =
        new MatchingCharacterPainter(
            viewer,
            new DefaultCharacterPairMatcher(
                "()[]{}".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true));
    brackets.setColor(Palette.faint(0.6));
    brackets.setHighlightCharacterAtCaretLocation(true);
    viewer.addPainter(brackets);
  }

  private static Color colour(String mark) {
    return mark.equals(DiagnosticAnnotations.ERROR) ? Palette.error() : Palette.warning();
  }

  /** A disc for an error and a triangle for a warning, so that colour is not the only sign. */
  @Override
  public void paint(Annotation annotation, GC gc, Canvas canvas, Rectangle bounds) {
    int top = bounds.y + 4;
    gc.setAntialias(SWT.ON);
    gc.setBackground(colour(annotation.getType()));
    if (annotation.getType().equals(DiagnosticAnnotations.ERROR)) {
      gc.fillOval(2, top, 10, 10);
    } else {
      gc.fillPolygon(new int[] {1, top + 10, 7, top, 13, top + 10});
    }
  }

  @Override
  public int getLayer(Annotation annotation) {
    return annotation.getType().equals(DiagnosticAnnotations.ERROR) ? 1 : 0;
  }

  @Override
  public boolean isPaintable(Annotation annotation) {
    return true;
  }

  @Override
  public String getTypeLabel(Annotation annotation) {
    return annotation.getType();
  }

  @Override
  public boolean isSubtype(Object type, Object supertype) {
    return type.equals(supertype);
  }

  @Override
  public Object[] getSupertypes(Object type) {
    return new Object[0];
  }

  @Deprecated
  @Override
  public Object getType(Annotation annotation) {
    return annotation.getType();
  }

  @Deprecated
  @Override
  public boolean isMultiLine(Annotation annotation) {
    return true;
  }

  @Deprecated
  @Override
  public boolean isTemporary(Annotation annotation) {
    return true;
  }
}

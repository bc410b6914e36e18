package org.lagoon.ui.internal.chart;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.lagoon.report.internal.plot.Markers;
import org.lagoon.report.internal.plot.Viewport;
import org.lagoon.ui.internal.widgets.Palette;

/** A plot's marks, over all else. SWTChart has no open symbols. */
final class MarkerLayer {
  private List<Markers> all = List.of();
  private @Nullable Viewport viewport;
  private boolean stale;

  void show(List<Markers> marks, Viewport shown, boolean pale) {
    all = marks;
    viewport = shown;
    stale = pale;
  }

  void paint(PaintEvent event) {
    Viewport shown = viewport;
    if (shown == null) {
      return;
    }
    Point size = ((Control) event.widget).getSize();
    Color ink = Palette.faint(stale ? 0.4 : 1);
    GC gc = event.gc;
    gc.setAntialias(SWT.ON);
    gc.setLineAttributes(new LineAttributes(1.3f));
    gc.setForeground(ink);
    for (Markers marks : all.reversed()) {
      gc.setBackground(marks.filled() ? ink : Palette.paper());
      for (Markers.Place place : marks.within(shown)) {
        draw(
            gc,
            marks.symbol().outline(),
            shown.x().fraction(place.x()) * size.x,
            (1 - shown.y().fraction(place.y())) * size.y);
      }
    }
  }

  private static void draw(GC gc, List<Markers.Place> corners, double x, double y) {
    var path = new Path(gc.getDevice());
    path.moveTo((float) (x + corners.getLast().x()), (float) (y + corners.getLast().y()));
    corners.forEach(corner -> path.lineTo((float) (x + corner.x()), (float) (y + corner.y())));
    path.close();
    gc.fillPath(path);
    gc.drawPath(path);
    path.dispose();
  }
}

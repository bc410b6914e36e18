package org.lagoon.ui.internal.chart;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.ICustomPaintListener;
import org.lagoon.report.internal.plot.AxisRange;
import org.lagoon.report.internal.plot.BoundsBand;
import org.lagoon.ui.internal.widgets.Palette;

/** The proved bounds, shaded behind the lines. */
final class BandLayer implements ICustomPaintListener {
  private List<BoundsBand> bands = List.of();
  private AxisRange shown = new AxisRange(0, 1);

  void show(List<BoundsBand> proved, AxisRange height) {
    bands = proved;
    shown = height;
  }

  @Override
  public boolean drawBehindSeries() {
    return true;
  }

  @Override
  public void paintControl(PaintEvent event) {
    Point size = ((Control) event.widget).getSize();
    GC gc = event.gc;
    int alpha = gc.getAlpha();
    gc.setLineStyle(SWT.LINE_SOLID);
    gc.setLineWidth(1);
    for (BoundsBand whole : bands) {
      BoundsBand band = whole.near(shown);
      int top = (int) ((1 - shown.fraction(band.high())) * size.y);
      int bottom = (int) ((1 - shown.fraction(band.low())) * size.y);
      gc.setBackground(Palette.line(band.colour()));
      gc.setForeground(Palette.line(band.colour()));
      gc.setAlpha(Math.round(255 * BoundsBand.OPACITY));
      gc.fillRectangle(0, top, size.x, bottom - top);
      gc.setAlpha(Math.round(255 * BoundsBand.EDGE_OPACITY));
      gc.drawRectangle(-1, top, size.x + 2, bottom - top);
    }
    gc.setAlpha(alpha);
  }
}

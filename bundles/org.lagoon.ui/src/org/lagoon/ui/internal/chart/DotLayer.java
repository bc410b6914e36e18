package org.lagoon.ui.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.lagoon.report.internal.plot.Series;
import org.lagoon.report.internal.plot.Viewport;

/** Many dots as one image, since SWTChart draws its symbols one by one. */
final class DotLayer {
  private record Dots(Series series, RGB colour) {}

  private final List<Dots> all = new ArrayList<>();
  private @Nullable Viewport viewport;
  private @Nullable Image image;

  void add(Series series, RGB colour) {
    all.add(new Dots(series, colour));
  }

  void setViewport(Viewport shown) {
    viewport = shown;
  }

  void clear() {
    all.clear();
    dropImage();
  }

  private void dropImage() {
    if (image != null) {
      image.dispose();
      image = null;
    }
  }

  void paint(PaintEvent event) {
    Point size = ((Control) event.widget).getSize();
    if (all.isEmpty() || viewport == null || size.x <= 0 || size.y <= 0) {
      return;
    }
    if (image == null || !image.getBounds().equals(new Rectangle(0, 0, size.x, size.y))) {
      dropImage();
      image = new Image(event.display, render(viewport, size.x, size.y));
    }
    event.gc.drawImage(image, 0, 0);
  }

  private ImageData render(Viewport shown, int width, int height) {
    var data = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    data.alphaData = new byte[width * height];
    for (Dots dots : all) {
      int pixel = data.palette.getPixel(dots.colour);
      int side = dots.series.dotRadius() < 1 ? 2 : 3;
      for (int i = 0; i < dots.series.size(); i++) {
        double left = shown.x().fraction(dots.series.x()[i]) * width - 1;
        double top = (1 - shown.y().fraction(dots.series.y()[i])) * height - 1;
        for (int cell = 0; cell < side * side; cell++) {
          double x = left + cell % side;
          double y = top + Math.floorDiv(cell, side);
          if (x >= 0 && x < width && y >= 0 && y < height) {
            data.setPixel((int) x, (int) y, pixel);
            data.alphaData[((int) y) * width + (int) x] = (byte) 0xFF;
          }
        }
      }
    }
    return data;
  }
}

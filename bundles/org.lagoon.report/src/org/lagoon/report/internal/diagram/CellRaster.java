package org.lagoon.report.internal.diagram;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.function.ToIntFunction;
import org.lagoon.report.internal.plot.AxisRange;
import org.lagoon.report.internal.plot.Viewport;
import org.lagoon.simulator.internal.sweep.RunStatus;

/** Paints each cell in a colour. Along one varied name, a cell takes the whole height. */
final class CellRaster implements Raster {
  static final int CLEAR = -1;

  private final DiagramCells sheet;
  private final int[] colours;

  /** The colouring is asked only about results. */
  CellRaster(DiagramCells sheet, ToIntFunction<DiagramCell> colouring) {
    this.sheet = sheet;
    this.colours =
        sheet.cells().stream()
            .mapToInt(
                cell ->
                    cell instanceof DiagramCell.Blank || cell instanceof DiagramCell.Failed
                        ? CLEAR
                        : colouring.applyAsInt(cell))
            .toArray();
  }

  static CellRaster ofFailures(DiagramCells sheet) {
    return new CellRaster(sheet, _ -> CLEAR);
  }

  @Override
  public int[] paint(Viewport viewport, int width, int height, boolean dark) {
    var pixels = new int[width * height];
    var rows = new int[height];
    Arrays.setAll(
        rows,
        y -> sheet.upward().map(up -> up.at(viewport.y().at(1 - (y + 0.5) / height))).orElse(0));
    var failures = new EnumMap<RunStatus, Swatch>(RunStatus.class);
    int each = sheet.rows();
    for (int x = 0; x < width; x++) {
      int column = column(viewport.x(), x, width);
      for (int y = 0; y < height && column >= 0; y++) {
        int at = column * each + rows[y];
        if (rows[y] >= 0 && colours[at] != CLEAR) {
          pixels[y * width + x] = 0xFF000000 | colours[at];
        } else if (rows[y] >= 0
            && sheet.cells().get(at) instanceof DiagramCell.Failed(RunStatus runStatus)) {
          pixels[y * width + x] =
              0xFF000000 | failures.computeIfAbsent(runStatus, Swatch::of).at(x, y);
        }
      }
    }
    return pixels;
  }

  private int column(AxisRange shown, int x, int width) {
    return sheet.across().at(shown.at((x + 0.5) / width));
  }
}

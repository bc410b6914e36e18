package org.lagoon.ui.internal.chart;

import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.Viewport;
import org.lagoon.ui.internal.widgets.Palette;

/** The wheel zooms, a drag pans, Shift and a drag frames a box, and a click picks a point. */
public final class ChartMouseHandler {
  private static final int SLOP = 4;
  private static final double NOTCH = 0.8;

  /** What the pointer asks of its view. */
  public interface Listener {
    void zoom(Viewport viewport);

    void click(double x, double y);

    /** The values under the pointer, or nothing once it has left. */
    void read(String values);

    /** The words for the values at a place. */
    default String describe(Plot plot, double x, double y) {
      return plot.read(x, y);
    }

    /** Whether a plain drag frames a box, and Shift and a drag pans. */
    default boolean dragFrames() {
      return false;
    }
  }

  private final PlotCanvas canvas;
  private final Control area;
  private final Listener listener;
  private @Nullable Press press;
  private @Nullable Rectangle frame;
  private boolean dragged;

  private record Press(int x, int y, Viewport viewport, boolean framing) {}

  private ChartMouseHandler(PlotCanvas canvas, Listener listener) {
    this.canvas = canvas;
    this.area = canvas.area();
    this.listener = listener;
  }

  public static void attach(PlotCanvas canvas, Listener listener) {
    var pointer = new ChartMouseHandler(canvas, listener);
    pointer.area.addListener(SWT.MouseWheel, pointer::wheel);
    pointer.area.addListener(SWT.MouseDown, pointer::down);
    pointer.area.addListener(SWT.MouseMove, pointer::move);
    pointer.area.addListener(SWT.MouseUp, pointer::up);
    pointer.area.addListener(SWT.MouseExit, _ -> listener.read(""));
    canvas.chart().getPlotArea().addCustomPaintListener(pointer::paint);
  }

  private double across(int x) {
    return x / (double) area.getSize().x;
  }

  private double upward(int y) {
    return 1 - y / (double) area.getSize().y;
  }

  /** Along time alone if there is time; with Ctrl, the other axis alone. */
  private void wheel(Event event) {
    double factor = event.count > 0 ? NOTCH : 1 / NOTCH;
    boolean vertical = (event.stateMask & SWT.MOD1) != 0;
    boolean timed = canvas.plot().filter(Plot::isOverTime).isPresent();
    Viewport now = canvas.viewport();
    if (event.count != 0) {
      listener.zoom(
          new Viewport(
              vertical ? now.x() : now.x().scaled(factor, across(event.x)),
              timed && !vertical ? now.y() : now.y().scaled(factor, upward(event.y))));
    }
  }

  private void down(Event event) {
    press =
        event.button == 1
            ? new Press(
                event.x,
                event.y,
                canvas.viewport(),
                ((event.stateMask & SWT.SHIFT) != 0) != listener.dragFrames())
            : null;
    dragged = false;
  }

  private void move(Event event) {
    Press from = press;
    if (from == null) {
      Viewport now = canvas.viewport();
      canvas
          .plot()
          .ifPresent(
              plot ->
                  listener.read(
                      listener.describe(
                          plot, now.x().at(across(event.x)), now.y().at(upward(event.y)))));
      return;
    }
    dragged |= Math.abs(event.x - from.x) + Math.abs(event.y - from.y) > SLOP;
    if (dragged && from.framing) {
      frame =
          new Rectangle(
              Math.min(from.x, event.x),
              Math.min(from.y, event.y),
              Math.abs(event.x - from.x),
              Math.abs(event.y - from.y));
      area.redraw();
    } else if (dragged) {
      double right = across(from.x) - across(event.x);
      double up = upward(from.y) - upward(event.y);
      listener.zoom(
          new Viewport(
              from.viewport.x().part(right, 1 + right), from.viewport.y().part(up, 1 + up)));
    }
  }

  private void up(Event event) {
    // The toolkit may drop the moves of a quick drag.
    if (press != null && press.framing) {
      move(event);
    }
    Viewport now = canvas.viewport();
    Rectangle box = frame;
    boolean clicked = press != null && !dragged;
    press = null;
    frame = null;
    area.redraw();
    if (box != null && box.width > SLOP && box.height > SLOP) {
      listener.zoom(
          new Viewport(
              now.x().part(across(box.x), across(box.x + box.width)),
              now.y().part(upward(box.y + box.height), upward(box.y))));
    } else if (box != null && box.width > SLOP && listener.dragFrames()) {
      listener.zoom(new Viewport(now.x().part(across(box.x), across(box.x + box.width)), now.y()));
    } else if (clicked) {
      listener.click(now.x().at(across(event.x)), now.y().at(upward(event.y)));
    }
  }

  private void paint(PaintEvent event) {
    if (frame != null) {
      event.gc.setForeground(Palette.ink());
      event.gc.setLineStyle(SWT.LINE_DOT);
      event.gc.drawRectangle(frame);
    }
  }
}

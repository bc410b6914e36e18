package org.lagoon.ui.internal.responses;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.ui.internal.chart.PlotCanvas;
import org.lagoon.ui.internal.session.LatestOnlyRunner;
import org.lagoon.ui.internal.views.EquationRenderer;
import org.lagoon.ui.internal.widgets.Banner;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.Palette;
import org.lagoon.ui.internal.widgets.ValidatedField;

/** A response's formula typeset, and its curve for values that the user can change. */
final class ResponsePreview {
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d{1,15}(\\.\\d{1,15})?|\\.\\d{1,15})([eE]-?\\d{1,2})?");

  private record Shown(ModelReader reader, ResponseDeclaration response) {}

  private record Drawn(ResponseCurve curve, Optional<ImageDataProvider> formula) {}

  private final Composite column;
  private final Canvas sheet;
  private final Composite fields;
  private final Banner notes;
  private final PlotCanvas canvas;
  private final LatestOnlyRunner drawing;
  private final Map<String, String> values = new HashMap<>();
  private String end = "5";
  private @Nullable Shown shown;
  private @Nullable Image image;
  private boolean stale;

  ResponsePreview(Composite parent) {
    column = Controls.fill(Controls.column(parent));
    sheet = new Canvas(column, SWT.DOUBLE_BUFFERED);
    sheet.setLayoutData(GridDataFactory.fillDefaults().grab(true, false).hint(50, 0).create());
    sheet.setBackground(Palette.paper());
    sheet.addPaintListener(event -> paint(event.gc));
    canvas = new PlotCanvas(column);
    canvas.chart().getLegend().setVisible(false);
    notes = new Banner(column);
    fields = Controls.bar(column);
    drawing = new LatestOnlyRunner("Drawing a response", notes::show);
    column.addDisposeListener(
        _ -> {
          drawing.cancel();
          setImage(null);
        });
  }

  /** The values that the user has given to arguments. */
  Map<String, String> values() {
    return Map.copyOf(values);
  }

  Optional<Plot> plot() {
    return canvas.plot();
  }

  /** Shows a response that works. */
  void show(ModelReader reader, ResponseDeclaration response) {
    if (shown == null || !shown.response.arguments().equals(response.arguments())) {
      makeFields(response.arguments());
    }
    shown = new Shown(reader, response);
    stale = false;
    draw();
  }

  /** Keeps the last curve, pale, while there is none to show. */
  void markStale() {
    stale = true;
    canvas.setStale(true);
    sheet.redraw();
  }

  private void makeFields(List<String> arguments) {
    Stream.of(fields.getChildren()).forEach(Control::dispose);
    field(arguments.getFirst() + " up to", "Where the curve ends", end, true, typed -> end = typed);
    for (String argument : arguments.subList(1, arguments.size())) {
      field(
          argument + " =",
          "The value of " + argument,
          values.getOrDefault(argument, "1"),
          false,
          typed -> values.put(argument, typed));
    }
    column.layout(true, true);
  }

  private void field(
      String label, String tip, String value, boolean positive, Consumer<String> use) {
    // A label and its field wrap as one.
    var pair = new Composite(fields, SWT.NONE);
    pair.setLayout(RowLayoutFactory.fillDefaults().center(true).wrap(false).spacing(3).create());
    Controls.label(pair, label);
    var field =
        new ValidatedField(
            pair,
            3,
            tip,
            notes,
            typed -> {
              if (!NUMBER.matcher(typed).matches()
                  || (positive && Double.parseDouble(typed) <= 0)) {
                return Optional.of(
                    "Give a " + (positive ? "positive " : "") + "number, not \"" + typed + "\".");
              }
              use.accept(typed);
              draw();
              return Optional.empty();
            });
    field.reset(value);
    // Enter takes the value, and must not also press a dialog's default button.
    field.control().addTraverseListener(key -> key.doit &= key.detail != SWT.TRAVERSE_RETURN);
  }

  private void draw() {
    Shown wanted = Objects.requireNonNull(shown);
    List<String> given =
        Stream.concat(
                Stream.of(end),
                wanted.response.arguments().stream()
                    .skip(1)
                    .map(name -> values.getOrDefault(name, "1")))
            .toList();
    var typesetter = new EquationRenderer(Palette.ink().getRGB(), Palette.paper().getRGB(), 700);
    drawing.submit(
        0,
        _ -> {
          ResponseCurve curve = ResponseCurve.of(wanted.reader, wanted.response, given);
          return new Drawn(
              curve,
              curve
                  .model()
                  .filter(_ -> wanted.response.formula().isPresent())
                  .map(typesetter::typesetDefinitions));
        },
        this::accept);
  }

  private void accept(Drawn drawn) {
    setImage(drawn.formula.map(provider -> new Image(column.getDisplay(), provider)).orElse(null));
    ((GridData) sheet.getLayoutData()).heightHint =
        image == null ? 0 : Math.min(110, image.getBounds().height);
    notes.show(drawn.curve.remark());
    column.layout(true, true);
    sheet.redraw();
    canvas.setStale(stale);
    Plot plot = drawn.curve.plot().orElse(null);
    canvas.show(plot, plot == null ? canvas.viewport() : plot.extent());
  }

  /** A formula that is too large for its place is shrunk. */
  private void paint(GC gc) {
    if (image != null) {
      Rectangle size = image.getBounds();
      Point room = sheet.getSize();
      double scale =
          Math.min(1, Math.min(room.x / (double) size.width, room.y / (double) size.height));
      int width = (int) (scale * size.width);
      int height = (int) (scale * size.height);
      gc.setInterpolation(SWT.HIGH);
      gc.setAlpha(stale ? 100 : 255);
      gc.drawImage(
          image,
          0,
          0,
          size.width,
          size.height,
          (room.x - width) / 2,
          (room.y - height) / 2,
          width,
          height);
    }
  }

  private void setImage(@Nullable Image next) {
    if (image != null) {
      image.dispose();
    }
    image = next;
  }
}

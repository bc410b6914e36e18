package org.lagoon.ui.internal.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.report.internal.csv.NumberTable;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.Viewport;
import org.lagoon.report.internal.result.ResultPlots;
import org.lagoon.report.internal.result.ResultTables;
import org.lagoon.ui.internal.chart.ChartMouseHandler;
import org.lagoon.ui.internal.chart.PlotCanvas;
import org.lagoon.ui.internal.widgets.Banner;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.FileExport;
import org.lagoon.ui.internal.widgets.Palette;

/** Shows a result's text, one of its tables and one of its plots, and exports them. */
public final class ResultPane implements ChartMouseHandler.Listener {
  /** Even a virtual table allocates each of its rows under GTK. */
  private static final int MOST_ROWS = 10_000;

  private static final int MOST_CHARACTERS = 20_000;
  private static final int TEXT_LINES = 6;

  /** A result, with its plots made ready off the UI thread. */
  record Content(List<String> paragraphs, List<AnalysisResult.Table> tables, List<Plot> plots) {
    static final Content NONE = new Content(List.of(), List.of(), List.of());

    static Content of(AnalysisResult result) {
      return new Content(
          result.paragraphs(),
          result.tables(),
          result.plots().stream().map(ResultPlots::of).toList());
    }
  }

  private final Banner notes;
  private final Function<String, Optional<Path>> ask;
  private final Combo tables;
  private final Combo plots;
  private final Button fit;
  private final Text text;
  private final SashForm sash;
  private final Table table;
  private final Composite chart;
  private final PlotCanvas canvas;
  private final Label caption;
  private Content content = Content.NONE;
  private @Nullable Viewport zoom;

  /** {@code ask} asks the user for a file with an extension. */
  ResultPane(Composite parent, Banner notes, Function<String, Optional<Path>> ask) {
    this.notes = notes;
    this.ask = ask;
    Composite bar = Controls.bar(parent);
    tables = Controls.combo(bar, "The table to show", this::showTable);
    plots = Controls.combo(bar, "The plot to show", this::fit);
    fit = Controls.button(bar, SWT.PUSH, "Fit", "Reset the zoom, to show everything", this::fit);
    Controls.dropDown(bar, "Export", this::offerExports);
    text = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    sash = Controls.fill(new SashForm(parent, SWT.VERTICAL));
    table = new Table(sash, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> fillRow((TableItem) event.item, event.index));
    chart = Controls.column(sash);
    canvas = new PlotCanvas(chart);
    sash.setWeights(1, 2);
    caption = Controls.label(parent, "");
    caption.setLayoutData(
        GridDataFactory.fillDefaults()
            .grab(true, false)
            .indent(6, 2)
            .hint(100, SWT.DEFAULT)
            .create());
    ChartMouseHandler.attach(canvas, this);
    show(Content.NONE);
  }

  public PlotCanvas canvas() {
    return canvas;
  }

  void show(Content next) {
    Optional<Plot> before = plot();
    content = next;
    offer(tables, next.tables.stream().map(AnalysisResult.Table::title).toList());
    offer(plots, next.plots.stream().map(Plot::title).toList());
    if (!before.map(ResultPane::axes).equals(plot().map(ResultPane::axes))) {
      zoom = null;
    }
    Controls.show(fit, plot().isPresent());
    showText();
    showTable();
    showPlot();
    sash.setMaximizedControl(next.plots.isEmpty() ? table : next.tables.isEmpty() ? chart : null);
    sash.getParent().layout(true, true);
  }

  private static List<Object> axes(Plot plot) {
    return List.of(plot.x(), plot.y());
  }

  private static void offer(Combo list, List<String> given) {
    List<String> titles =
        IntStream.range(0, given.size())
            .mapToObj(i -> given.get(i).isEmpty() ? "No. " + (i + 1) : given.get(i))
            .toList();
    Controls.offer(
        list, titles, Math.max(0, Math.min(list.getSelectionIndex(), titles.size() - 1)));
    Controls.show(list, given.size() > 1 || given.stream().anyMatch(title -> !title.isEmpty()));
  }

  boolean isEmpty() {
    return content.equals(Content.NONE);
  }

  void setStale(boolean stale) {
    table.setForeground(stale ? Palette.faint(0.5) : null);
    text.setForeground(stale ? Palette.faint(0.5) : null);
    canvas.setStale(stale);
  }

  private Optional<AnalysisResult.Table> table() {
    return content.tables.stream().skip(Math.max(0, tables.getSelectionIndex())).findFirst();
  }

  private Optional<Plot> plot() {
    return content.plots.stream().skip(Math.max(0, plots.getSelectionIndex())).findFirst();
  }

  private void showText() {
    String all = String.join("\n", content.paragraphs);
    text.setText(
        all.length() > MOST_CHARACTERS
            ? all.substring(0, MOST_CHARACTERS) + "...\nThe command prints all the text."
            : all);
    boolean alone = content.tables.isEmpty() && content.plots.isEmpty();
    int lines = (int) Math.min(TEXT_LINES, all.lines().count() + all.length() / 60);
    text.setLayoutData(
        GridDataFactory.fillDefaults()
            .grab(true, alone)
            .indent(6, 0)
            .hint(100, lines * text.getLineHeight() + 2)
            .exclude(all.isEmpty() && !alone)
            .create());
    text.setVisible(!all.isEmpty());
    ((GridData) sash.getLayoutData()).exclude = alone;
    sash.setVisible(!alone);
  }

  private void showTable() {
    List<String> columns = table().map(AnalysisResult.Table::columns).orElse(List.of());
    List<String> headings = columns.stream().map(name -> name.replace("&", "&&")).toList();
    if (!headings.equals(Arrays.stream(table.getColumns()).map(TableColumn::getText).toList())) {
      table.setItemCount(0);
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      for (String heading : headings) {
        var column = new TableColumn(table, SWT.LEFT);
        column.setText(heading);
        column.setWidth(130);
      }
    }
    table.setItemCount(Math.min(rows(), MOST_ROWS));
    table.clearAll();
    read("");
  }

  private int rows() {
    return table().map(shown -> shown.rows().size()).orElse(0);
  }

  private void fillRow(TableItem item, int row) {
    if (row < rows()) {
      List<Object> cells = table().orElseThrow().rows().get(row);
      item.setText(cells.stream().map(ResultTables::readable).toArray(String[]::new));
    }
  }

  private void showPlot() {
    Viewport chosen = zoom;
    canvas.show(
        plot().orElse(null),
        chosen == null ? plot().map(Plot::extent).orElse(canvas.viewport()) : chosen);
    fit.setEnabled(chosen != null);
  }

  private void fit() {
    zoom = null;
    showPlot();
  }

  @Override
  public void zoom(Viewport viewport) {
    zoom = viewport;
    showPlot();
  }

  @Override
  public void click(double x, double y) {}

  @Override
  public void read(String values) {
    String idle =
        rows() > MOST_ROWS
            ? "The first 10,000 of " + Numerals.grouped(rows()) + " rows. Export has them all."
            : plot().flatMap(Plot::legendRemark).orElse("");
    caption.setText((values.isEmpty() ? idle : values).replace("&", "&&"));
  }

  private void offerExports(Menu menu) {
    Controls.item(
            menu, SWT.PUSH, "Table as CSV...", () -> ask.apply("csv").ifPresent(this::exportTable))
        .setEnabled(table().isPresent());
    for (String kind : List.of("png", "svg", "csv")) {
      String label = "Plot as " + kind.toUpperCase(Locale.ROOT) + "...";
      Controls.item(menu, SWT.PUSH, label, () -> ask.apply(kind).ifPresent(this::exportPlot))
          .setEnabled(plot().isPresent());
    }
  }

  /** Every row of the table that is shown. */
  public void exportTable(Path file) {
    table()
        .ifPresent(shown -> FileExport.write(file, notes, FileExport.csv(ResultTables.csv(shown))));
  }

  /** A picture of what is in view, or all the plot's numbers, by the file's extension. */
  public void exportPlot(Path file) {
    plot()
        .ifPresent(
            shown ->
                FileExport.write(
                    file,
                    notes,
                    FileExport.plot(file, shown, canvas.viewport(), NumberTable.of(shown))));
  }
}

package org.lagoon.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.lagoon.core.internal.plugin.PluginText;

/**
 * What an {@link Analysis} found: text, tables and plots. Fill it from one thread, and leave it
 * alone once it is returned. Control characters become spaces.
 *
 * <p>It holds 100 tables and plots, 100 columns to a table and series to a plot, 2,000,000 cells
 * and points, and 1,000,000 characters of text, with 1,000 to a label or a cell. Past a limit, a
 * method throws {@link IllegalArgumentException}.
 */
public final class AnalysisResult {
  private static final int MOST_PARTS = 100;
  private static final int MOST_VALUES = 2_000_000;
  private static final int MOST_CHARACTERS = 1_000_000;

  private final List<String> paragraphs = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private final List<Plot> plots = new ArrayList<>();
  private long values;
  private long characters;

  /** An empty result. */
  public AnalysisResult() {}

  /** Adds a paragraph. Text is shown before the tables and the plots. */
  public AnalysisResult text(String paragraph) {
    countText(paragraph);
    paragraphs.add(paragraph.lines().map(PluginText::printable).collect(Collectors.joining("\n")));
    return this;
  }

  /** Adds a table, and returns it to be filled. */
  public Table table(String title, String... columns) {
    require(tables.size() + plots.size() < MOST_PARTS, "a result can have 100 tables and plots");
    require(
        columns.length > 0 && columns.length <= MOST_PARTS, "a table has from 1 to 100 columns");
    tables.add(new Table(title, columns));
    return tables.getLast();
  }

  /** Adds a plot with these labels of its axes, and returns it to be filled. */
  public Plot plot(String title, String across, String upward) {
    require(tables.size() + plots.size() < MOST_PARTS, "a result can have 100 tables and plots");
    plots.add(new Plot(title, across, upward));
    return plots.getLast();
  }

  /** The text. */
  public List<String> paragraphs() {
    return List.copyOf(paragraphs);
  }

  /** In the order in which they were added. */
  public List<Table> tables() {
    return List.copyOf(tables);
  }

  /** In the order in which they were added. */
  public List<Plot> plots() {
    return List.copyOf(plots);
  }

  private void countText(String text) {
    characters += text.length() + 1L;
    require(characters <= MOST_CHARACTERS, "a result can have 1,000,000 characters of text");
  }

  private void countValues(int more) {
    values += more;
    require(values <= MOST_VALUES, "a result can have 2,000,000 cells and points");
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException(rule);
    }
  }

  /** Rows of numbers and words, under the names of their columns. */
  public final class Table {
    private final String title;
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    private Table(String title, String... columns) {
      this.title = Labels.line(title);
      this.columns = Arrays.stream(columns).map(Labels::line).toList();
    }

    /**
     * Adds a row, with a {@link Number} or a {@link String} for each column. A number is kept as a
     * double, and NaN is an empty cell.
     */
    public Table row(Object... cells) {
      if (cells.length != columns.size()) {
        throw new IllegalArgumentException(
            "a row has " + cells.length + " cells, and its table " + columns.size() + " columns");
      }
      countValues(cells.length);
      rows.add(Arrays.stream(cells).map(this::cell).toList());
      return this;
    }

    private Object cell(Object given) {
      if (given instanceof String text) {
        countText(text);
        return Labels.line(text);
      }
      require(given instanceof Number, "a cell must be a number or a string");
      return ((Number) given).doubleValue();
    }

    /** What stands over it. */
    public String title() {
      return title;
    }

    /** The names of the columns. */
    public List<String> columns() {
      return columns;
    }

    /** Each cell is a {@link Double} or a {@link String}. */
    public List<List<Object>> rows() {
      return Collections.unmodifiableList(rows);
    }
  }

  /** Series on one pair of axes. Each x must be finite, and a y that is not leaves a gap. */
  public final class Plot {
    private final String title;
    private final String across;
    private final String upward;
    private final List<Series> series = new ArrayList<>();

    private Plot(String title, String across, String upward) {
      this.title = Labels.line(title);
      this.across = Labels.line(across);
      this.upward = Labels.line(upward);
    }

    /** Adds a line through these points, in their order. The arrays are copied. */
    public Plot line(String label, double[] x, double[] y) {
      return add(label, x, y, true);
    }

    /** Adds these points as dots. The arrays are copied. */
    public Plot dots(String label, double[] x, double[] y) {
      return add(label, x, y, false);
    }

    private Plot add(String label, double[] x, double[] y, boolean joined) {
      require(series.size() < MOST_PARTS, "a plot can have 100 series");
      require(x.length == y.length, "a series has " + x.length + " x and " + y.length + " y");
      countValues(x.length);
      require(Arrays.stream(x).allMatch(Double::isFinite), "each x of a series must be finite");
      series.add(new Series(label, x, y, joined));
      return this;
    }

    /** What stands over it. */
    public String title() {
      return title;
    }

    /** The label of the horizontal axis. */
    public String across() {
      return across;
    }

    /** The label of the vertical axis. */
    public String upward() {
      return upward;
    }

    /** In the order in which they were added. */
    public List<Series> series() {
      return List.copyOf(series);
    }
  }

  /** A line, or some dots. */
  public static final class Series {
    private final String label;
    private final double[] x;
    private final double[] y;
    private final boolean joined;

    private Series(String label, double[] x, double[] y, boolean joined) {
      this.label = Labels.line(label);
      this.x = x.clone();
      this.y = y.clone();
      this.joined = joined;
    }

    /** Its name in the legend. */
    public String label() {
      return label;
    }

    /** A copy of the horizontal coordinates. */
    public double[] x() {
      return x.clone();
    }

    /** A copy of the vertical coordinates. */
    public double[] y() {
      return y.clone();
    }

    /** Whether it is a line. */
    public boolean isJoined() {
      return joined;
    }
  }
}

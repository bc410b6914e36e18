package org.lagoon.report.internal.plot;

import java.util.List;
import java.util.stream.IntStream;

/** Points of a plot that stand for one kind of orbit, in the axes' coordinates. */
public record Markers(String label, Symbol symbol, boolean filled, List<Place> places) {
  /** In pixels. */
  public static final double RADIUS = 5.5;

  public record Place(double x, double y) {}

  /** A shape, and the characters that look like it when filled and when open. */
  public enum Symbol {
    CIRCLE("●○", 24, 0, 1),
    DIAMOND("◆◇", 4, 0, 1.15),
    TRIANGLE("▲△", 3, 0, 1.15),
    SQUARE("■□", 4, 0.5, 1.1),
    WEDGE("▼▽", 3, 0.5, 1.15),
    STAR("★☆", 10, 0, 1.4);

    private final String characters;
    private final int corners;
    private final double turn;
    private final double size;

    Symbol(String characters, int corners, double turn, double size) {
      this.characters = characters;
      this.corners = corners;
      this.turn = turn;
      this.size = size;
    }

    /** The corners in pixels from the centre, with y downward. */
    public List<Place> outline() {
      return IntStream.range(0, corners)
          .mapToObj(
              corner -> {
                double angle = 2 * Math.PI * (corner + turn) / corners;
                double radius = RADIUS * size * (this == STAR && corner % 2 == 1 ? 0.45 : 1);
                return new Place(radius * Math.sin(angle), -radius * Math.cos(angle));
              })
          .toList();
    }
  }

  /** For a legend that can show only text. */
  public String caption() {
    return symbol.characters.charAt(filled ? 0 : 1) + " " + label;
  }

  /** Those of the places that are in view. */
  public List<Place> within(Viewport viewport) {
    return places.stream()
        .filter(place -> holds(viewport.x(), place.x) && holds(viewport.y(), place.y))
        .toList();
  }

  private static boolean holds(AxisRange extent, double coordinate) {
    return extent.low() <= coordinate && coordinate <= extent.high();
  }
}

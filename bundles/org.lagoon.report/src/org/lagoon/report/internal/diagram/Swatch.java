package org.lagoon.report.internal.diagram;

import org.lagoon.simulator.internal.sweep.RunStatus;

/** A colour, as 0xRRGGBB, and what it stands for. Only failures are hatched. */
public record Swatch(String label, int colour, Hatch hatch) {
  /** The side of the square that every hatch repeats. */
  public static final int TILE = 8;

  public enum Hatch {
    NONE,
    RISING,
    FALLING,
    LEVEL,
    UPRIGHT,
    CROSSED
  }

  Swatch(String label, int colour) {
    this(label, colour, Hatch.NONE);
  }

  static Swatch of(RunStatus runStatus) {
    return switch (runStatus) {
      case OK -> throw new IllegalArgumentException("A result has the colour of its value");
      case DIVERGED -> new Swatch(runStatus.word(), 0xF2B8B0, Hatch.RISING);
      case UNDEFINED -> new Swatch(runStatus.word(), 0xCDB9EA, Hatch.FALLING);
      case BAD_LAG -> new Swatch(runStatus.word(), 0xD9CBA3, Hatch.LEVEL);
      case INVALID -> new Swatch(runStatus.word(), 0xB5B5B5, Hatch.CROSSED);
      case ROUNDED -> new Swatch(runStatus.word(), 0xF5E663, Hatch.UPRIGHT);
    };
  }

  /** The colour of a pixel. */
  public int at(int x, int y) {
    boolean rising = (x + y) % TILE == 0;
    boolean falling = (x - y) % TILE == 0;
    boolean line =
        switch (hatch) {
          case NONE -> false;
          case RISING -> rising;
          case FALLING -> falling;
          case LEVEL -> y % TILE == 0;
          case UPRIGHT -> x % TILE == 0;
          case CROSSED -> rising || falling;
        };
    return line ? mix(colour, 0, 0.35) : colour;
  }

  /** One colour with a share of another. */
  static int mix(int colour, int other, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double part = (colour >> shift & 0xFF) * (1 - share) + (other >> shift & 0xFF) * share;
      mixed |= (int) (part + 0.5) << shift;
    }
    return mixed;
  }
}

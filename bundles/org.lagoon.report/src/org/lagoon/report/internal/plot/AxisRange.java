package org.lagoon.report.internal.plot;

/** A stretch of an axis, never empty, and never so long that its length overflows. */
public record AxisRange(double low, double high) {
  private static final double FARTHEST = Double.MAX_VALUE / 2;

  /** Narrower than this, relative to its place, ticks would show rounding error. */
  private static final double NARROWEST = 1e-12;

  public AxisRange {
    low = Math.clamp(low, -FARTHEST, FARTHEST * 0.99);
    high = Math.clamp(high, -FARTHEST * 0.99, FARTHEST);
    double least = Math.max(Math.max(Math.abs(low), Math.abs(high)) * NARROWEST, 1e-300);
    if (high - low < least) {
      low -= least / 2;
      high += least / 2;
    }
  }

  public double length() {
    return high - low;
  }

  /** The coordinate at a fraction of the way along. */
  public double at(double fraction) {
    return low + fraction * length();
  }

  public double fraction(double coordinate) {
    return (coordinate - low) / length();
  }

  /** The part between two fractions, which may lie outside 0 to 1. */
  public AxisRange part(double from, double to) {
    return new AxisRange(at(from), at(to));
  }

  /** Stretched by a factor, with the point at one fraction held still. */
  public AxisRange scaled(double factor, double fixed) {
    return part(fixed - fixed * factor, fixed + (1 - fixed) * factor);
  }
}

package org.lagoon.simulator.internal.runtime;

import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;

/** The recent values of one variable, in a ring, so that a step costs the same for any lag. */
public final class Past {
  private final double[] plain;

  /** The values that {@link #plain} has NaN for. Most runs never need it. */
  private @Nullable Wide @Nullable [] wide;

  private int newest;
  private double now;

  /** Takes the values from time {@code -longestLag} to 0 next. */
  public Past(int longestLag) {
    plain = new double[longestLag + 1];
    now = -longestLag - 1;
  }

  /** The value at a time, or NaN if that needs {@link #wideAt(Real)}. */
  public double at(double time) {
    int slot = slot(time);
    return slot < 0 ? Double.NaN : plain[slot];
  }

  public Wide wideAt(Real time) {
    int slot = slot(time.toDouble());
    return slot < 0 ? Wide.UNDEFINED : value(slot);
  }

  public Wide present() {
    return value(newest);
  }

  /** Takes the next value, which must be {@linkplain Plain#safe safe}. */
  public void add(double value) {
    newest = newest + 1 == plain.length ? 0 : newest + 1;
    now++;
    plain[newest] = value;
  }

  public void add(Wide value) {
    add(0);
    replace(0, value);
  }

  /** The value so many steps back. */
  public Wide back(int lag) {
    return value(slotBack(lag));
  }

  public void replace(int lag, Wide value) {
    int slot = slotBack(lag);
    plain[slot] = Plain.plain(value);
    if (Double.isNaN(plain[slot])) {
      if (wide == null) {
        wide = new Wide[plain.length];
      }
      wide[slot] = value;
    }
  }

  /** Keeps the values, and calls the newest this time. */
  public void moveTo(long time) {
    now = (double) time;
  }

  private int slotBack(int lag) {
    return newest - lag + (lag > newest ? plain.length : 0);
  }

  /** Multiplies every value by a power of two. */
  public void scale(double exponent) {
    for (int lag = 0; lag < plain.length; lag++) {
      replace(lag, value(slotBack(lag)).times(Wide.of(1, exponent)));
    }
  }

  private Wide value(int slot) {
    Wide unusual = wide != null && Double.isNaN(plain[slot]) ? wide[slot] : null;
    return unusual != null ? unusual : Wide.of(plain[slot]);
  }

  /** Lags are known to be whole, so rounding gives the exact one back. */
  private int slot(double time) {
    double lag = now - time + 0.5;
    if (!(lag > 0 && lag < plain.length)) {
      return -1;
    }
    int slot = newest - (int) lag;
    return slot < 0 ? slot + plain.length : slot;
  }
}

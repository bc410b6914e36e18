package org.lagoon.core.internal.expression;

import java.util.HashMap;
import java.util.Map;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;

/** The time, and the indices of the sums, at which an expression is evaluated. */
public final class TimePoint {
  private final long time;
  private final Map<Expr.Local, Real> indices = new HashMap<>();

  public TimePoint(long time) {
    this.time = time;
  }

  public long time() {
    return time;
  }

  public void set(Expr.Local index, long value) {
    indices.put(index, Real.whole((double) value));
  }

  public Real get(Expr.Local index) {
    return indices.getOrDefault(index, Wide.UNDEFINED);
  }
}

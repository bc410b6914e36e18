package org.lagoon.theorems.internal;

import org.lagoon.core.Interval;
import org.lagoon.proof.Formula;

/** The two comparison lemmas that all five papers use, on x(n+1) = x(n)*exp(a - b*x(n)). */
public final class RickerLemmas {
  private RickerLemmas() {}

  /** The upper limit of anything that grows no faster. */
  public static Interval ceiling(Interval a, Interval b) {
    return a.minus(Interval.ONE).exp().over(b);
  }

  /** The lower limit of anything that grows no slower, and whose upper limit is the ceiling. */
  public static Interval floor(Interval a, Interval b, Interval ceiling) {
    return a.over(b).times(a.minus(b.times(ceiling)).exp().min(Interval.ONE));
  }

  /** How strongly crowding draws two solutions together below a ceiling: min{b^l, 2/M - b^u}. */
  public static Interval pull(Formula.Bounds b, Interval ceiling) {
    return b.inf().min(Interval.of(2).over(ceiling).minus(b.sup()));
  }
}

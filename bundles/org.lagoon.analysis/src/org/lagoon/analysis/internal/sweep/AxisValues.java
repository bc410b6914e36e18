package org.lagoon.analysis.internal.sweep;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.lagoon.core.internal.number.Exact;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.SweepAxis;

/** The values of a varied name, without the cost of exact arithmetic where doubles are exact. */
public final class AxisValues {
  /** Whole numbers below this many bits, and their sums, are doubles. */
  private static final int EXACT_BITS = 51;

  private final SweepAxis varied;
  private double start;
  private double step;

  /** 0 if the values are no such small fractions. */
  private double denominator;

  public AxisValues(SweepAxis varied) {
    this.varied = varied;
    if (varied.from() instanceof Exact from
        && varied.to() instanceof Exact to
        && from.isRational()
        && to.isRational()) {
      BigInteger gaps = BigInteger.valueOf(Math.max(1, varied.count() - 1));
      BigInteger first = from.rational().numerator().multiply(to.rational().denominator());
      BigInteger last = to.rational().numerator().multiply(from.rational().denominator());
      BigInteger common = from.rational().denominator().multiply(to.rational().denominator());
      if (Stream.of(first, last, common).allMatch(n -> n.multiply(gaps).bitLength() < EXACT_BITS)) {
        start = first.multiply(gaps).doubleValue();
        step = last.subtract(first).doubleValue();
        denominator = common.multiply(gaps).doubleValue();
      }
    }
  }

  public double at(int index) {
    return denominator == 0 ? varied.value(index).toDouble() : (start + index * step) / denominator;
  }

  public String text(int index) {
    return denominator == 0 ? Numerals.of(varied.value(index)) : Numerals.of(at(index));
  }
}

package org.lagoon.proof.internal.prover;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.proof.internal.logspace.LogSystem;

/** Numbers for the steps of an argument, rounded so that the sentence stays true. */
final class ProofText {
  private ProofText() {}

  /** The value whose logarithm this is, rounded up for side 1 and down for side -1. */
  static String value(double logarithm, int side) {
    if (Math.abs(logarithm) > 690) {
      return "exp(" + rounded(logarithm, side, 4) + ")";
    }
    Interval value = Interval.of(logarithm).exp();
    return rounded(side > 0 ? value.high() : value.low(), side, 5);
  }

  static String rounded(double value, int side, int digits) {
    return Numerals.of(
        new BigDecimal(value)
            .round(new MathContext(digits, side > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)));
  }

  /** A rate below 1, rounded up with enough digits to show that. */
  static String rate(double rate) {
    return rounded(rate, 1, Math.max(3, 2 - (int) Math.log10(1 - rate)));
  }

  static String names(LogSystem logSystem, IntStream variables) {
    return list(variables.mapToObj(logSystem::name).toList());
  }

  static String list(List<String> items) {
    int last = items.size() - 1;
    if (last > 8) {
      return String.join(", ", items.subList(0, 8)) + " and " + (last - 7) + " more";
    }
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  static String count(long count, String noun) {
    return Numerals.grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }
}

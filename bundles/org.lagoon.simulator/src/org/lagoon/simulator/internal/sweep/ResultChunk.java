package org.lagoon.simulator.internal.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.simulator.internal.dynamics.RoundedCycle;

/** The results of some consecutive points. */
public final class ResultChunk {
  private final long first;
  private final int size;
  private final RunStatus[] runStatuses;
  private final double[] mantissas;
  private final Map<Integer, RoundedCycle> rounded = new HashMap<>();

  private final Map<Integer, Diagnostic> lostDigits = new HashMap<>();

  /** Only for values that a double cannot hold. */
  private double @Nullable [] exponents;

  ResultChunk(long first, int count, int size) {
    this.first = first;
    this.size = size;
    this.runStatuses = new RunStatus[count];
    this.mantissas = new double[Math.multiplyExact(count, size)];
    Arrays.fill(runStatuses, RunStatus.OK);
  }

  /** The number of the first point. Other methods count from it. */
  public long first() {
    return first;
  }

  public int count() {
    return runStatuses.length;
  }

  public RunStatus runStatus(int point) {
    return runStatuses[point];
  }

  /** Where a point with the status {@link RunStatus#ROUNDED} came to rest. */
  public Optional<RoundedCycle> rounded(int point) {
    return Optional.ofNullable(rounded.get(point));
  }

  /** The warning on a point whose run has lost its digits. It has values all the same. */
  public Optional<Diagnostic> lostDigits(int point) {
    return lostDigits.isEmpty() ? Optional.empty() : Optional.ofNullable(lostDigits.get(point));
  }

  /** One of the measure's values. */
  public Wide value(int point, int position) {
    int at = point * size + position;
    return Wide.of(mantissas[at], exponents == null ? 0 : exponents[at]);
  }

  /** The nearest double, which is 0 for a value below them all, and may be minus infinity. */
  public double plain(int point, int position) {
    int at = point * size + position;
    return exponents == null || exponents[at] == 0
        ? mantissas[at]
        : value(point, position).toDouble();
  }

  void fail(int point, RunStatus runStatus) {
    runStatuses[point] = runStatus;
  }

  void fail(int point, RoundedCycle cycle) {
    fail(point, RunStatus.ROUNDED);
    rounded.put(point, cycle);
  }

  void warn(int point, Diagnostic lost) {
    lostDigits.put(point, lost);
  }

  void set(int point, int position, double value) {
    mantissas[point * size + position] = value;
  }

  void set(int point, int position, Wide value) {
    set(point, position, value.mantissa());
    if (value.exponent() != 0) {
      exponents = exponents == null ? new double[mantissas.length] : exponents;
      exponents[point * size + position] = value.exponent();
    }
  }
}

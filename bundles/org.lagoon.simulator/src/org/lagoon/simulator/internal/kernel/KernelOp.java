package org.lagoon.simulator.internal.kernel;

/**
 * The operations on lanes. One that cannot be trusted with an argument gives NaN, and the lane is
 * then taken over by code that cannot underflow.
 */
public enum KernelOp {
  COPY(1),
  PLUS(1),
  MINUS(1),
  TIMES(1),
  /** a*b + c, rounded once. */
  FMA(1),
  OVER(1),
  NEGATE(1),
  ABS(1),
  SQRT(1),
  MIN(1),
  MAX(1),
  /**
   * The argument, unless it is so small or so large that dividing by it could show an underflow.
   */
  GUARD(5),
  EXP(20),
  /** With x = k ln 2 + r, this is 2^k. */
  EXP_POWER(4),
  /** With x = k ln 2 + r, this is r. */
  EXP_REST(4),
  /** exp(r) - 1, for such an r. */
  EXP_NEAR(13),
  EXPM1(24),
  LOG(26),
  /** log(1 + u), from u and the logarithm of the rounded sum. */
  LOG1P(6),
  /** The product a*b, from itself, a and b, unless it has underflowed. */
  UNLESS_UNDERFLOWED(9),
  TANH(28),
  LESS(4),
  EQUAL(4),
  SELECT(3),
  /** 1 if a new value is within its lane's limits: from new, old, least, most, drop and idle. */
  ACCEPT(14);

  /** Roughly the number of vector operations. */
  public final int cost;

  KernelOp(int cost) {
    this.cost = cost;
  }
}

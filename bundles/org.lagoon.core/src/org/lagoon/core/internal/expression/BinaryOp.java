package org.lagoon.core.internal.expression;

import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Real;

/** The operations on two values. */
public enum BinaryOp {
  PLUS,
  MINUS,
  TIMES,
  OVER,
  POW,
  MOD,
  MIN,
  MAX,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  EQUAL,
  UNEQUAL,
  AND,
  OR;

  public Real apply(Real a, Real b) {
    return switch (this) {
      case PLUS -> a.plus(b);
      case MINUS -> a.minus(b);
      case TIMES -> a.times(b);
      case OVER -> a.over(b);
      case POW -> a.pow(b);
      case MOD -> a.mod(b);
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case LESS -> a.less(b);
      case AT_MOST -> a.atMost(b);
      case GREATER -> a.greater(b);
      case AT_LEAST -> a.atLeast(b);
      case EQUAL -> a.equal(b);
      case UNEQUAL -> a.unequal(b);
      case AND -> a.and(b);
      case OR -> a.or(b);
    };
  }

  public Interval apply(Interval a, Interval b) {
    return switch (this) {
      case PLUS -> a.plus(b);
      case MINUS -> a.minus(b);
      case TIMES -> a.times(b);
      case OVER -> a.over(b);
      case POW -> a.pow(b);
      case MOD -> a.mod(b);
      case MIN, AND -> a.min(b);
      case MAX, OR -> a.max(b);
      case LESS ->
          a.high() < b.low() ? Interval.of(1) : a.low() >= b.high() ? Interval.ZERO : Interval.UNIT;
      case GREATER -> LESS.apply(b, a);
      case AT_MOST -> UnaryOp.NOT.apply(GREATER.apply(a, b));
      case AT_LEAST -> AT_MOST.apply(b, a);
      case EQUAL -> AT_MOST.apply(a, b).min(AT_LEAST.apply(a, b));
      case UNEQUAL -> UnaryOp.NOT.apply(EQUAL.apply(a, b));
    };
  }

  public boolean compares() {
    return compareTo(LESS) >= 0 && compareTo(UNEQUAL) <= 0;
  }

  /** Whether the result is a condition. */
  public boolean decides() {
    return compares() || this == AND || this == OR;
  }
}

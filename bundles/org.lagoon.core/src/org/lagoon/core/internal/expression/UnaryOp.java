package org.lagoon.core.internal.expression;

import org.lagoon.core.Interval;
import org.lagoon.core.internal.number.Real;

/** The operations on one value. */
public enum UnaryOp {
  NEGATE,
  NOT,
  EXP,
  LOG,
  LOG10,
  SQRT,
  ABS,
  SIN,
  COS,
  TAN,
  TANH,
  FLOOR,
  CEIL;

  public Real apply(Real value) {
    return switch (this) {
      case NEGATE -> value.negate();
      case NOT -> value.not();
      case EXP -> value.exp();
      case LOG -> value.log();
      case LOG10 -> value.log10();
      case SQRT -> value.sqrt();
      case ABS -> value.abs();
      case SIN -> value.sin();
      case COS -> value.cos();
      case TAN -> value.tan();
      case TANH -> value.tanh();
      case FLOOR -> value.floor();
      case CEIL -> value.ceil();
    };
  }

  public Interval apply(Interval values) {
    return switch (this) {
      case NEGATE -> values.negate();
      case NOT -> Interval.of(1).minus(values);
      case EXP -> values.exp();
      case LOG -> values.log();
      case LOG10 -> values.log10();
      case SQRT -> values.sqrt();
      case ABS -> values.abs();
      case SIN -> values.sin();
      case COS -> values.cos();
      case TAN -> values.tan();
      case TANH -> values.tanh();
      case FLOOR -> values.floor();
      case CEIL -> values.ceil();
    };
  }

  public boolean takesAngle() {
    return this == SIN || this == COS || this == TAN;
  }

  public boolean rounds() {
    return this == FLOOR || this == CEIL;
  }
}

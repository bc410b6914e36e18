package org.lagoon.dsl.internal.lowering;

import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.dsl.internal.lag.Operator;

/** The grammar's operators as those of the expression tree. */
public final class Operators {
  private Operators() {}

  public static BinaryOp binary(Operator operator) {
    return switch (operator) {
      case OR -> BinaryOp.OR;
      case AND -> BinaryOp.AND;
      case LESS -> BinaryOp.LESS;
      case AT_MOST -> BinaryOp.AT_MOST;
      case GREATER -> BinaryOp.GREATER;
      case AT_LEAST -> BinaryOp.AT_LEAST;
      case EQUAL -> BinaryOp.EQUAL;
      case UNEQUAL -> BinaryOp.UNEQUAL;
      case PLUS -> BinaryOp.PLUS;
      case MINUS -> BinaryOp.MINUS;
      case TIMES -> BinaryOp.TIMES;
      case OVER -> BinaryOp.OVER;
      case POWER -> BinaryOp.POW;
    };
  }

  /** What an operator becomes inside brackets that follow {@code outer}. */
  static BinaryOp within(BinaryOp outer, BinaryOp inner) {
    return switch (outer) {
      case MINUS -> inner == BinaryOp.MINUS ? BinaryOp.PLUS : BinaryOp.MINUS;
      case OVER -> inner == BinaryOp.OVER ? BinaryOp.TIMES : BinaryOp.OVER;
      default -> inner;
    };
  }
}

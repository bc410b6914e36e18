package org.lagoon.simulator.internal.generator;

import java.util.List;
import java.util.Locale;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.number.Real;
import org.lagoon.simulator.internal.runtime.Plain;

/** Makes the values of one step, each in the outermost block that has its operands. */
final class ValueFactory {
  final CodeBlock constants;
  final CodeBlock step = new CodeBlock(1);

  ValueFactory(CodeBlock constants) {
    this.constants = constants;
  }

  Value atom(ValueType arithmetic, String text) {
    return constants.value(arithmetic, ExpressionForm.ATOM, text, List.of());
  }

  Value time() {
    return step.value(ValueType.PLAIN, ExpressionForm.ATOM, "n", List.of());
  }

  Value make(ValueType arithmetic, ExpressionForm form, String text, Value... operands) {
    CodeBlock block = constants;
    for (Value operand : operands) {
      block = operand.block.depth > block.depth ? operand.block : block;
    }
    return block.value(arithmetic, form, text, List.of(operands));
  }

  /** A whole number that is held in a double, in some arithmetic. */
  Value whole(Value number, ValueType arithmetic) {
    return arithmetic == ValueType.PLAIN
        ? number
        : make(
            arithmetic,
            ExpressionForm.CALL,
            arithmetic == ValueType.EXACT ? "whole" : "Wide.of",
            number);
  }

  Value literal(String digits, Real value, ValueType arithmetic) {
    double plain = Plain.plain(value);
    if (arithmetic != ValueType.EXACT && !Double.isNaN(plain)) {
      Value number =
          atom(
              ValueType.PLAIN,
              plain == (int) plain ? Integer.toString((int) plain) : Double.toString(plain));
      return whole(number, arithmetic);
    }
    return from(
        make(
            ValueType.EXACT,
            ExpressionForm.CALL,
            "exact",
            atom(ValueType.EXACT, '"' + digits + '"')),
        arithmetic);
  }

  /** An exact value in some arithmetic. */
  Value from(Value exact, ValueType arithmetic) {
    Value value =
        switch (arithmetic) {
          case PLAIN -> make(arithmetic, ExpressionForm.CALL, "plain", exact);
          case WIDE -> make(arithmetic, ExpressionForm.METHOD, "wide", exact);
          case EXACT, TABLE -> exact;
        };
    return exact.name == null ? value : value.named(exact.name);
  }

  /** One of the functions that {@link Plain} and {@link Real} both have. */
  Value function(ValueType arithmetic, String name, Value... arguments) {
    return make(
        arithmetic,
        arithmetic == ValueType.PLAIN ? ExpressionForm.CALL : ExpressionForm.METHOD,
        name,
        arguments);
  }

  Value unary(ValueType arithmetic, UnaryOp op, Value operand) {
    if (arithmetic == ValueType.PLAIN && op == UnaryOp.NEGATE) {
      return sized(
          make(arithmetic, ExpressionForm.NEGATION, "-", operand),
          operand.factors,
          operand.mayBeInfinite);
    }
    return function(arithmetic, op.name().toLowerCase(Locale.ROOT), operand);
  }

  Value binary(ValueType arithmetic, BinaryOp op, Value a, Value b) {
    if (arithmetic == ValueType.PLAIN && (op == BinaryOp.PLUS || op == BinaryOp.MINUS)) {
      Value sum = make(arithmetic, ExpressionForm.INFIX, op == BinaryOp.PLUS ? "+" : "-", a, b);
      return sized(sum, Math.max(a.factors, b.factors), a.mayBeInfinite || b.mayBeInfinite);
    }
    if (arithmetic == ValueType.PLAIN && (op == BinaryOp.TIMES || op == BinaryOp.OVER)) {
      return product(op == BinaryOp.OVER, a, b);
    }
    String name =
        op == BinaryOp.AT_MOST
            ? "atMost"
            : op == BinaryOp.AT_LEAST ? "atLeast" : op.name().toLowerCase(Locale.ROOT);
    return function(arithmetic, name, a, b);
  }

  /** Checks an operand only where the result could hide an underflow or an infinity. */
  private Value product(boolean divides, Value a, Value b) {
    Value left = a.factors + b.factors > Plain.FACTORS && a.factors > 1 ? safe(a) : a;
    Value right =
        left.factors + b.factors > Plain.FACTORS || (divides && b.mayBeInfinite) ? safe(b) : b;
    return sized(
        make(ValueType.PLAIN, ExpressionForm.INFIX, divides ? "/" : "*", left, right),
        left.factors + right.factors,
        divides || left.mayBeInfinite || right.mayBeInfinite);
  }

  private Value safe(Value value) {
    return function(ValueType.PLAIN, "safe", value);
  }

  static Value sized(Value value, int factors, boolean mayBeInfinite) {
    value.factors = factors;
    value.mayBeInfinite = mayBeInfinite;
    return value;
  }
}

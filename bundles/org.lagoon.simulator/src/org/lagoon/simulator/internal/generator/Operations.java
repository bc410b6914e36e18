package org.lagoon.simulator.internal.generator;

import java.util.List;
import java.util.Locale;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.number.Real;
import org.lagoon.simulator.internal.runtime.Plain;

/** Makes the values of one step, each in the outermost block that has its operands. */
final class Operations {
  final Block constants;
  final Block step = new Block(1);

  Operations(Block constants) {
    this.constants = constants;
  }

  Value atom(Arithmetic arithmetic, String text) {
    return constants.value(arithmetic, Form.ATOM, text, List.of());
  }

  Value time() {
    return step.value(Arithmetic.PLAIN, Form.ATOM, "n", List.of());
  }

  Value make(Arithmetic arithmetic, Form form, String text, Value... operands) {
    Block block = constants;
    for (Value operand : operands) {
      block = operand.block.depth > block.depth ? operand.block : block;
    }
    return block.value(arithmetic, form, text, List.of(operands));
  }

  /** A whole number that is held in a double, in some arithmetic. */
  Value whole(Value number, Arithmetic arithmetic) {
    return arithmetic == Arithmetic.PLAIN
        ? number
        : make(arithmetic, Form.CALL, arithmetic == Arithmetic.EXACT ? "whole" : "Wide.of", number);
  }

  Value literal(String digits, Real value, Arithmetic arithmetic) {
    double plain = Plain.plain(value);
    if (arithmetic != Arithmetic.EXACT && !Double.isNaN(plain)) {
      Value number =
          atom(
              Arithmetic.PLAIN,
              plain == (int) plain ? Integer.toString((int) plain) : Double.toString(plain));
      return whole(number, arithmetic);
    }
    return from(
        make(Arithmetic.EXACT, Form.CALL, "exact", atom(Arithmetic.EXACT, '"' + digits + '"')),
        arithmetic);
  }

  /** An exact value in some arithmetic. */
  Value from(Value exact, Arithmetic arithmetic) {
    Value value =
        switch (arithmetic) {
          case PLAIN -> make(arithmetic, Form.CALL, "plain", exact);
          case WIDE -> make(arithmetic, Form.METHOD, "wide", exact);
          case EXACT, TABLE -> exact;
        };
    return exact.name == null ? value : value.named(exact.name);
  }

  /** One of the functions that {@link Plain} and {@link Real} both have. */
  Value function(Arithmetic arithmetic, String name, Value... arguments) {
    return make(
        arithmetic, arithmetic == Arithmetic.PLAIN ? Form.CALL : Form.METHOD, name, arguments);
  }

  Value unary(Arithmetic arithmetic, UnaryOp op, Value operand) {
    if (arithmetic == Arithmetic.PLAIN && op == UnaryOp.NEGATE) {
      return sized(
          make(arithmetic, Form.NEGATION, "-", operand), operand.factors, operand.mayBeInfinite);
    }
    return function(arithmetic, op.name().toLowerCase(Locale.ROOT), operand);
  }

  Value binary(Arithmetic arithmetic, BinaryOp op, Value a, Value b) {
    if (arithmetic == Arithmetic.PLAIN && (op == BinaryOp.PLUS || op == BinaryOp.MINUS)) {
      Value sum = make(arithmetic, Form.INFIX, op == BinaryOp.PLUS ? "+" : "-", a, b);
      return sized(sum, Math.max(a.factors, b.factors), a.mayBeInfinite || b.mayBeInfinite);
    }
    if (arithmetic == Arithmetic.PLAIN && (op == BinaryOp.TIMES || op == BinaryOp.OVER)) {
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
        make(Arithmetic.PLAIN, Form.INFIX, divides ? "/" : "*", left, right),
        left.factors + right.factors,
        divides || left.mayBeInfinite || right.mayBeInfinite);
  }

  private Value safe(Value value) {
    return function(Arithmetic.PLAIN, "safe", value);
  }

  static Value sized(Value value, int factors, boolean mayBeInfinite) {
    value.factors = factors;
    value.mayBeInfinite = mayBeInfinite;
    return value;
  }
}

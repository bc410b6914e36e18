package org.lagoon.simulator.internal.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Values that are worked out together, in order: once, at each step, or for each term of a sum. */
final class CodeBlock {
  /** 0 for the constants, 1 for a step, and more inside sums. */
  final int depth;

  final List<Value> values = new ArrayList<>();

  private record Key(
      ValueType arithmetic, ExpressionForm form, String text, List<Value> operands) {}

  private final Map<Key, Value> known = new HashMap<>();

  CodeBlock(int depth) {
    this.depth = depth;
  }

  /** The value with these parts. Equal values are made once. */
  Value value(ValueType arithmetic, ExpressionForm form, String text, List<Value> operands) {
    return known.computeIfAbsent(
        new Key(arithmetic, form, text, operands),
        _ -> add(new Value(this, arithmetic, form, text, operands, null)));
  }

  Value add(Value value) {
    values.add(value);
    for (Value operand : value.operands) {
      operand.uses += operand.block.equals(this) ? 1 : 2;
    }
    return value;
  }
}

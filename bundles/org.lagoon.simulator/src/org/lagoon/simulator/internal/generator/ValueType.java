package org.lagoon.simulator.internal.generator;

/** The kind of value that a piece of generated code works in. */
enum ValueType {
  /** Doubles: the usual step. */
  PLAIN("double", ""),
  /** Floating point without underflow: the step for when doubles fail. */
  WIDE("Real", "Wide"),
  /** For constants, and for what rounding would change: floor, comparisons, angles. */
  EXACT("Real", "Exact"),
  TABLE("Table", "");

  final String type;
  final String suffix;

  ValueType(String type, String suffix) {
    this.type = type;
    this.suffix = suffix;
  }
}

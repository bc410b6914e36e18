package org.lagoon.dsl.internal.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lagoon.dsl.internal.lag.Builtin;

/** The names that every model has, unless it declares them itself. */
public enum BuiltinFunction {
  PI("pi", "", "The number 3.14159..."),
  GREEK_PI("π", "", "The number 3.14159..."),
  EXP("exp", "x", "The exponential function."),
  LOG("log", "x", "The natural logarithm."),
  LN("ln", "x", "The natural logarithm."),
  LOG10("log10", "x", "The logarithm to base 10."),
  SQRT("sqrt", "x", "The square root."),
  ABS("abs", "x", "The absolute value."),
  SIN("sin", "angle", "The sine of an angle in radians."),
  COS("cos", "angle", "The cosine of an angle in radians."),
  TAN("tan", "angle", "The tangent of an angle in radians."),
  TANH("tanh", "x", "The hyperbolic tangent."),
  MIN("min", "a, b, ...", "The least of two or more values."),
  MAX("max", "a, b, ...", "The greatest of two or more values."),
  FLOOR("floor", "x", "The greatest whole number that is at most x."),
  CEIL("ceil", "x", "The least whole number that is at least x."),
  MOD("mod", "a, b", "The remainder of a divided by b, with the sign of b."),
  CYCLE(
      "cycle",
      "n, v0, ...",
      "A periodic table: v0 at n = 0, the next value at n = 1, and round again.");

  private static final Map<String, BuiltinFunction> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(f -> f.word, f -> f));

  private final String word;
  private final String arguments;
  private final String description;

  BuiltinFunction(String word, String arguments, String description) {
    this.word = word;
    this.arguments = arguments;
    this.description = description;
  }

  public static Optional<BuiltinFunction> named(String word) {
    return Optional.ofNullable(BY_NAME.get(word));
  }

  public static BuiltinFunction of(Builtin symbol) {
    return named(symbol.getName()).orElseThrow();
  }

  public String word() {
    return word;
  }

  public String signature() {
    return arguments.isEmpty() ? word : word + "(" + arguments + ")";
  }

  public String description() {
    return description;
  }

  public int fewest() {
    return arguments.isEmpty() ? 0 : arguments.contains(",") ? 2 : 1;
  }

  public boolean takesMore() {
    return arguments.endsWith("...");
  }
}

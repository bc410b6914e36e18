package org.lagoon.dsl.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lagoon.core.internal.expression.MathFunction;
import org.lagoon.dsl.internal.lag.Builtin;

/** The names that every model has, unless it declares them itself. */
public record BuiltinFunction(String word, String arguments, String description) {
  /** Those that are no {@link MathFunction}. No response may take one of their names. */
  private static final List<BuiltinFunction> BASIC =
      List.of(
          new BuiltinFunction("pi", "", "The number 3.14159..."),
          new BuiltinFunction("π", "", "The number 3.14159..."),
          new BuiltinFunction("exp", "x", "The exponential function."),
          new BuiltinFunction("log", "x", "The natural logarithm."),
          new BuiltinFunction("ln", "x", "The natural logarithm."),
          new BuiltinFunction("log10", "x", "The logarithm to base 10."),
          new BuiltinFunction("sqrt", "x", "The square root."),
          new BuiltinFunction("abs", "x", "The absolute value."),
          new BuiltinFunction("sin", "angle", "The sine of an angle in radians."),
          new BuiltinFunction("cos", "angle", "The cosine of an angle in radians."),
          new BuiltinFunction("tan", "angle", "The tangent of an angle in radians."),
          new BuiltinFunction("tanh", "x", "The hyperbolic tangent."),
          new BuiltinFunction("min", "a, b, ...", "The least of two or more values."),
          new BuiltinFunction("max", "a, b, ...", "The greatest of two or more values."),
          new BuiltinFunction("floor", "x", "The greatest whole number that is at most x."),
          new BuiltinFunction("ceil", "x", "The least whole number that is at least x."),
          new BuiltinFunction(
              "mod", "a, b", "The remainder of a divided by b, with the sign of b."),
          new BuiltinFunction(
              "cycle",
              "n, v0, ...",
              "A periodic table: v0 at n = 0, the next value at n = 1, and round again."));

  private static final List<BuiltinFunction> ALL =
      Stream.concat(
              BASIC.stream(),
              MathFunction.callable().stream()
                  .map(
                      f ->
                          new BuiltinFunction(
                              f.word(), String.join(", ", f.arguments()), f.description())))
          .toList();

  private static final Map<String, BuiltinFunction> BY_NAME =
      ALL.stream().collect(Collectors.toUnmodifiableMap(f -> f.word, f -> f));

  public static List<BuiltinFunction> all() {
    return ALL;
  }

  /** Plug-ins may be older than the other functions, so a response hides one of those. */
  public static boolean isReserved(String word) {
    return named(word).filter(BASIC::contains).isPresent();
  }

  public static Optional<BuiltinFunction> named(String word) {
    return Optional.ofNullable(BY_NAME.get(word));
  }

  public static BuiltinFunction of(Builtin symbol) {
    return named(symbol.getName()).orElseThrow();
  }

  public String signature() {
    return arguments.isEmpty() ? word : word + "(" + arguments + ")";
  }

  public int fewest() {
    return arguments.isEmpty() ? 0 : arguments.replace(", ...", "").split(",", -1).length;
  }

  public boolean takesMore() {
    return arguments.endsWith("...");
  }
}

package org.lagoon.xpp.internal.reader;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** XPPAUT's functions that Lagoon has, or can write exactly. */
enum Builtin {
  SIN,
  COS,
  TAN,
  TANH,
  SINH,
  COSH,
  EXP,
  LN,
  LOG,
  LOG10,
  SQRT,
  ABS,
  FLR,
  HEAV,
  SIGN,
  MIN,
  MAX,
  MOD;

  private static final Map<String, Builtin> BY_WORD =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Builtin::word, b -> b));
  private static final Set<String> SYNTAX =
      Set.of("if", "then", "else", "sum", "of", "not", "delay");

  static Optional<Builtin> named(String key) {
    return Optional.ofNullable(BY_WORD.get(key));
  }

  static boolean isTaken(String key) {
    return BY_WORD.containsKey(key) || SYNTAX.contains(key);
  }

  /** Why one of XPPAUT's other functions is refused. */
  static Optional<String> refusal(String key) {
    return Optional.ofNullable(
        switch (key) {
          case "ran", "normal", "poisson" -> "Lagoon has no random numbers";
          case "shift", "ishift", "del_shft", "set" -> "Lagoon has no arrays of variables";
          case "asin", "acos", "atan", "atan2", "erf", "erfc", "lgamma", "hom_bcs" ->
              "Lagoon has no such function";
          case "besselj", "bessely", "besseli" -> "Lagoon has no Bessel functions";
          default -> null;
        });
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  int arguments() {
    return this == MIN || this == MAX || this == MOD ? 2 : 1;
  }
}

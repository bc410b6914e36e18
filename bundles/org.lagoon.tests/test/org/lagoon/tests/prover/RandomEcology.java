package org.lagoon.tests.prover;

import static org.lagoon.tests.prover.RandomCoefficients.decimal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random population model of one to three variables, with ordinary and extreme histories. */
final class RandomEcology {
  private static final List<String> NAMES = List.of("x", "y", "z");

  private final RandomCoefficients env;
  private final List<String> sides = new ArrayList<>();

  private RandomEcology(long seed) {
    this.env = new RandomCoefficients(new SplittableRandom(seed).split());
  }

  static String text(long seed) {
    var ecology = new RandomEcology(seed);
    ecology.community();
    return IntStream.range(0, ecology.sides.size())
            .mapToObj(i -> NAMES.get(i) + "(n+1) = " + ecology.sides.get(i) + "\n")
            .collect(Collectors.joining())
        + histories(ecology.sides.size(), seed);
  }

  /**
   * Ricker's equation near Levin and May's threshold, where one step of lag changes the verdict.
   */
  static String onTheEdgeOfItsLag(long seed) {
    var env = new RandomCoefficients(new SplittableRandom(seed).split());
    int lag = env.oneOf(1, 2, 3);
    double rate = 2 * Math.cos(lag * Math.PI / (2 * lag + 1)) * env.oneOf(0.5, 1.05, 1.1);
    return "x(n+1) = x(n)*exp(%s*(1 - x(n - %d)))\n".formatted(decimal(rate), lag)
        + histories(1, seed);
  }

  /** Ordinary, rare, crowded, lopsided and jagged ones, for variables named x, y and z. */
  static String histories(int variables, long seed) {
    var env = new RandomCoefficients(new SplittableRandom(seed));
    List<IntFunction<String>> kinds =
        List.of(
            _ -> env.number(0.2, 1),
            _ -> env.number(0.01, 3),
            _ -> env.number(0.5, 2),
            _ -> env.number(0.1, 2) + "*10^sin(2*n)",
            _ -> env.oneOf("1e-8", "1e-30"),
            _ -> env.number(5, 60),
            i -> i == 0 ? "1e-12" : env.number(0.1, 3),
            i -> i == 1 ? "1e-12" : env.number(0.1, 3),
            i -> i == 2 ? "1e-12" : env.number(0.001, 0.1),
            _ -> env.oneOf("1e-400", "1e-3", "1", "1e3"),
            _ -> env.oneOf("1e-5", "20", "1e9"),
            _ -> "10^(" + env.number(1, 4) + "*cos(3*n + 1) - 1)");
    return kinds.stream()
        .map(
            kind ->
                IntStream.range(0, variables)
                    .mapToObj(i -> NAMES.get(i) + " = " + kind.apply(i))
                    .collect(Collectors.joining(", ", "init ", "\n")))
        .collect(Collectors.joining());
  }

  private void community() {
    switch (env.below(14)) {
      case 0, 1, 2, 3 -> sides.add(species("x", ""));
      case 4, 5 -> competitors(2);
      case 6 -> competitors(3);
      case 7, 8 -> {
        sides.add(species("x", " - " + predation("x", "y")));
        sides.add(predator("y", "x", ""));
      }
      case 9 -> foodChain();
      case 10 -> stages();
      case 11 -> hostAndParasitoid();
      case 12 -> controlled();
      default -> coupled();
    }
  }

  /** A right side that limits itself, times the exponential of further terms. */
  private String species(String v, String further) {
    String now = v + "(n)";
    String crowd = env.positive(0.3, 2) + "*" + env.read(v);
    String fecundity = env.positive(env.around(0.6, 6, 1));
    String rate =
        env.rate(env.chance(0.15) ? env.between(-0.1, 0.1) : env.around(0.1, 2.8, 1, 2, 0.618));
    String factor = further.isEmpty() ? "" : "*exp(0" + further + ")";
    return switch (env.below(12)) {
      case 0, 1, 2 -> "%s*exp(%s - %s%s)".formatted(now, rate, crowd, further);
      case 3 ->
          "%s*exp(%s - %s - %s*%s^%s%s)"
              .formatted(
                  now,
                  rate,
                  crowd,
                  env.number(0.05, 0.5),
                  env.read(v),
                  env.oneOf("0.5", "2", "1.3"),
                  further);
      case 4, 5 -> "%s*%s/(1 + %s)%s".formatted(fecundity, now, crowd, factor);
      case 6 -> "%s*%s/(1 + %s)^%s%s".formatted(fecundity, now, crowd, env.number(0.5, 6), factor);
      case 7 ->
          "%s*%s/(1 + (%s)^%s)%s".formatted(fecundity, now, crowd, env.oneOf(2, 3, 6), factor);
      case 8 -> "(%s*%s + %s)%s".formatted(env.positive(0.1, 0.5), now, recruits(v), factor);
      case 9 -> "(" + allee(v) + ")" + factor;
      case 10 -> "(" + managed(v, rate, crowd) + ")" + factor;
      default ->
          env.chance(0.5)
              ? "%s*exp(%s - %s*log(%s)%s)"
                  .formatted(now, rate, decimal(env.around(0.1, 1.9, 1)), env.read(v), further)
              : "%s + %s*exp(%s - %s%s)"
                  .formatted(env.positive(0.001, 0.2), now, rate, crowd, further);
    };
  }

  private String recruits(String v) {
    String parents = env.read(v);
    String fecundity = env.positive(env.around(0.2, 8, 0.7));
    return switch (env.below(5)) {
      case 0, 1 -> "%s*%s*exp(-%s)".formatted(fecundity, parents, parents);
      case 2 -> "%s*%s/(1 + %s^%s)".formatted(fecundity, parents, parents, env.oneOf(1, 1, 4, 10));
      case 3 -> "%s*exp(-%s)".formatted(fecundity, parents);
      default -> "ivlev(%s, %s, 1)".formatted(parents, fecundity);
    };
  }

  private String allee(String v) {
    String now = v + "(n)";
    return switch (env.below(3)) {
      case 0 -> "%s*%s^2/(1 + %s^2)".formatted(env.positive(env.around(1, 4, 2)), now, env.read(v));
      case 1 ->
          "%s*exp(%s*(1 - %s)*(%s - %s))"
              .formatted(now, env.positive(0.3, 3), now, now, env.number(-0.3, 0.6));
      default ->
          "%s*exp(%s - %s - %s/(1 + %s*%s))"
              .formatted(
                  now,
                  env.rate(1),
                  env.read(v),
                  decimal(env.around(0.3, 2, 1)),
                  env.number(1, 8),
                  now);
    };
  }

  /** Harvests and ceilings, with their corners and jumps. */
  private String managed(String v, String rate, String crowd) {
    String free = "%s(n)*exp(%s - %s)".formatted(v, rate, crowd);
    String level = env.number(0.1, 2);
    return switch (env.below(5)) {
      case 0 -> "min(%s, %s)".formatted(free, level);
      case 1 -> "max(%s, %s)".formatted(free, env.number(0.01, 0.5));
      case 2 -> "%s*if(%s > %s, %s, 1)".formatted(free, env.read(v), level, env.number(0.2, 1.5));
      case 3 -> "%s*exp(-0.1*floor(%s/%s))".formatted(free, env.read(v), level);
      default -> "%s*exp(-0.3*abs(%s - %s))".formatted(free, env.read(v), level);
    };
  }

  private void competitors(int count) {
    int form = env.below(3);
    for (String v : NAMES.subList(0, count)) {
      String rivals =
          NAMES.subList(0, count).stream()
              .filter(other -> !other.equals(v))
              .map(other -> env.positive(env.around(0.02, 1.2, 1, 0.2)) + "*" + env.read(other))
              .collect(Collectors.joining(" + "));
      sides.add(
          switch (form) {
            case 0 -> species(v, " - (" + rivals + ")");
            case 1 ->
                "%s(n)*exp(%s - %s - (%s))"
                    .formatted(v, env.rate(env.between(0.5, 1)), env.read(v), rivals);
            default ->
                "%s*%s(n)/(1 + %s + %s)".formatted(env.positive(1.8, 2.4), v, env.read(v), rivals);
          });
    }
  }

  private String response(String prey, String predator) {
    String a = env.positive(0.2, 2);
    String h = env.number(0.2, 1.5);
    return switch (env.below(10)) {
      case 0 -> "holling1(%s, %s)".formatted(prey, a);
      case 1 -> "holling3(%s, %s, %s)".formatted(prey, a, h);
      case 2 -> "holling4(%s, %s, %s, 0.5)".formatted(prey, a, h);
      case 3 -> "ivlev(%s, %s, %s)".formatted(prey, a, h);
      case 4 -> "beddingtonDeAngelis(%s, %s, %s, %s, 1)".formatted(prey, predator, a, h);
      case 5 -> "crowleyMartin(%s, %s, %s, %s, 0.5)".formatted(prey, predator, a, h);
      case 6 ->
          "hassellVarley(%s, %s, %s, %s, %s)"
              .formatted(prey, predator, a, h, env.oneOf("0.5", "1"));
      case 7 -> "rogers(%s, %s, %s)".formatted(prey, a, h);
      default -> "holling2(%s, %s, %s)".formatted(prey, a, h);
    };
  }

  private String predation(String prey, String predator) {
    return "%s*%s*%s/%s(n)"
        .formatted(
            env.number(0.05, 1),
            env.read(predator),
            response(prey + "(n)", predator + "(n)"),
            prey);
  }

  private String predator(String v, String prey, String further) {
    if (env.chance(0.2)) {
      return "%s(n)*exp(%s - %s/(%s + %s)%s)"
          .formatted(
              v,
              env.rate(env.between(0.1, 1)),
              env.read(v),
              env.read(prey),
              env.oneOf("0", "0.5"),
              further);
    }
    String crowding = env.chance(0.8) ? " - " + env.positive(0.2, 2) + "*" + env.read(v) : "";
    return "%s(n)*exp(%s + %s%s%s)"
        .formatted(
            v,
            env.rate(-env.between(0.02, 0.5)),
            response(env.read(prey), v + "(n)"),
            crowding,
            further);
  }

  private void foodChain() {
    sides.add(species("x", " - " + predation("x", "y")));
    sides.add(predator("y", "x", " - " + predation("y", "z")));
    sides.add(predator("z", env.oneOf("x", "y", "y"), ""));
  }

  private void stages() {
    int count = env.oneOf(2, 2, 3);
    String adult = NAMES.get(count - 1);
    String young = env.chance(0.5) ? env.positive(0.05, 0.3) + "*x(n) + " : "";
    sides.add(young + recruits(adult));
    for (int i = 1; i < count; i++) {
      String from = env.read(NAMES.get(i - 1));
      String v = NAMES.get(i);
      String cannibalism = env.oneOf("", "", "*exp(-0.3*" + adult + "(n))", "/(1 + " + from + ")");
      String staying = env.chance(0.7) ? " + " + env.positive(0.1, 0.7) + "*" + v + "(n)" : "";
      sides.add(env.positive(0.3, 0.9) + "*" + from + cannibalism + staying);
    }
  }

  private void hostAndParasitoid() {
    String attack = env.positive(0.3, 3) + "*y(n)";
    String escape =
        env.oneOf("exp(-" + attack + ")", "1/(1 + " + attack + ")", "(1 + " + attack + ")^-0.5");
    String host = env.chance(0.15) ? env.positive(0.8, 2) + "*x(n)" : species("x", "");
    sides.add("(" + host + ")*" + escape);
    String stocking = env.chance(0.2) ? " + " + env.positive(0.01, 0.2) : "";
    sides.add("%s*%s*(1 - %s)%s".formatted(env.positive(0.3, 2), env.read("x"), escape, stocking));
  }

  private void controlled() {
    sides.add(species("x", " - " + env.positive(0.05, 1.5) + "*" + env.read("y")));
    sides.add(
        "%s*y(n) + %s*%s".formatted(env.positive(0.1, 0.75), env.positive(0.1, 1), env.read("x")));
    if (env.chance(0.3)) {
      sides.add(species("z", " - " + env.positive(0.05, 1) + "*" + env.read(env.oneOf("x", "y"))));
    }
  }

  /** Mutualists, or two patches with dispersal. */
  private void coupled() {
    boolean patches = env.chance(0.5);
    for (int i = 0; i < 2; i++) {
      String v = NAMES.get(i);
      String other = env.read(NAMES.get(1 - i));
      sides.add(
          patches
              ? "0.8*(%s) + %s*%s".formatted(species(v, ""), env.positive(0.02, 0.3), other)
              : species(v, " + " + response(other, v + "(n)")));
    }
  }
}

package org.lagoon.tests.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random model as text, with its meaning in plain doubles. It uses none of Lagoon's code. */
public final class RandomModel {
  /** The time, the arguments and indices in scope, and each variable's value at each time. */
  record Scene(int time, Map<String, Double> locals, ToDoubleBiFunction<Integer, Integer> state) {
    Scene with(String name, double value) {
      var more = new HashMap<>(locals);
      more.put(name, value);
      return new Scene(time, more, state);
    }
  }

  /** A formula. A condition means 1 or 0. */
  record Term(String text, ToDoubleFunction<Scene> meaning) {
    double at(Scene scene) {
      return meaning.applyAsDouble(scene);
    }

    Term map(String form, DoubleUnaryOperator function) {
      return new Term(form.formatted(text), s -> function.applyAsDouble(at(s)));
    }

    Term join(String form, Term other, DoubleBinaryOperator function) {
      return new Term(
          form.formatted(text, other.text), s -> function.applyAsDouble(at(s), other.at(s)));
    }
  }

  private static final Term TIME = new Term("n", Scene::time);

  final List<Term> equations = new ArrayList<>();
  private final Random random;
  private final int variables;
  private final List<Term> named = new ArrayList<>();
  private final List<Term> functions = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  public RandomModel(long seed) {
    random = new Random(seed);
    variables = 1 + random.nextInt(3);
    for (int i = 0; i < 2; i++) {
      Term value = decimal();
      declare("param p" + i, value);
      named.add(new Term("p" + i, value.meaning));
    }
    for (int i = 0; i < 2; i++) {
      Term body = term(2, List.of("u", "v"));
      declare("let f" + i + "(u, v)", body);
      functions.add(body);
      Term value = term(2, List.of());
      declare("let a" + i, value);
      named.add(new Term("a" + i, value.meaning));
    }
    for (int i = 0; i < variables; i++) {
      equations.add(term(4, List.of()).map("2*sin(%s)", v -> 2 * Math.sin(v)));
      declare("x" + i + "(n+1)", equations.getLast());
    }
    text.append(
        IntStream.range(0, variables)
            .mapToObj(i -> "x" + i + " = cos(n + " + i + ")")
            .collect(Collectors.joining(", ", "init ", "")));
  }

  /** The text, which ends inside its init. */
  public String text() {
    return text.toString();
  }

  static double history(int variable, int time) {
    return Math.cos(time + variable);
  }

  private void declare(String left, Term right) {
    text.append(left).append(" = ").append(right.text).append('\n');
  }

  private Term decimal() {
    double value = (random.nextInt(41) - 20) / 10.0;
    return new Term("(" + value + ")", _ -> value);
  }

  private Term whole(int value) {
    return new Term(Integer.toString(value), _ -> value);
  }

  private static Term local(String name) {
    return new Term(name, s -> s.locals.get(name));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A small whole number of 0 or more: constant, varying with time, or the index of a sum. */
  private Term lag(List<String> locals) {
    List<String> indices = locals.stream().filter(name -> name.startsWith("l")).toList();
    return switch (random.nextInt(indices.isEmpty() ? 5 : 9)) {
      case 0, 1 -> whole(random.nextInt(4));
      case 2 -> TIME.map("mod(%s, 3)", n -> n % 3);
      case 3 -> TIME.map("floor(1.7 + sin(%s))", n -> Math.floor(1.7 + Math.sin(n)));
      case 4 -> TIME.map("(1 + cos(pi*%s))", n -> n % 2 == 0 ? 2 : 0);
      default -> local(pick(indices));
    };
  }

  private Term leaf(List<String> locals) {
    int variable = random.nextInt(variables);
    return switch (random.nextInt(7)) {
      case 0 -> decimal();
      case 1 -> pick(named);
      case 2 -> TIME.map("cos(pi*%s/5)", n -> Math.cos(Math.PI * n / 5));
      case 3 -> locals.isEmpty() ? whole(2) : local(pick(locals));
      case 4 -> lag(locals);
      default -> {
        Term lag = lag(locals);
        yield new Term(
            "x" + variable + "(n - " + lag.text + ")",
            s -> s.state.applyAsDouble(variable, s.time - (int) lag.at(s)));
      }
    };
  }

  private Term term(int depth, List<String> locals) {
    if (depth == 0) {
      return leaf(locals);
    }
    Term a = term(depth - 1, locals);
    Term b = term(random.nextInt(depth), locals);
    return switch (random.nextInt(10)) {
      case 0, 1 -> unary(a);
      case 2 -> {
        Term test = condition(depth - 1, locals);
        yield new Term(
            "if(%s, %s, %s)".formatted(test.text, a.text, b.text),
            s -> (test.at(s) == 1 ? a : b).at(s));
      }
      case 3 -> {
        List<Term> table =
            random.nextBoolean() ? List.of(a, b, decimal()) : List.of(decimal(), decimal());
        Term position = TIME.join("%s - %s", lag(locals), (n, lag) -> n - lag);
        yield new Term(
            table.stream()
                .map(Term::text)
                .collect(Collectors.joining(", ", "cycle(" + position.text + ", ", ")")),
            s -> table.get(Math.floorMod((int) position.at(s), table.size())).at(s));
      }
      case 4, 5 -> sum(depth, locals);
      case 6 -> functions.isEmpty() ? a : call(random.nextInt(functions.size()), a, b);
      default -> binary(a, b);
    };
  }

  private Term call(int function, Term a, Term b) {
    return new Term(
        "f%d(%s, %s)".formatted(function, a.text, b.text),
        s -> functions.get(function).at(s.with("u", a.at(s)).with("v", b.at(s))));
  }

  /** There are only two names for indices, so that inner ones hide outer ones. */
  private Term sum(int depth, List<String> locals) {
    String index = "l" + random.nextInt(2);
    Term from = random.nextBoolean() ? whole(0) : lag(locals);
    Term to = lag(locals);
    Term term = term(depth - 1, Stream.concat(locals.stream(), Stream.of(index)).toList());
    return new Term(
        "sum(%s = %s..%s, %s)".formatted(index, from.text, to.text, term.text),
        s ->
            IntStream.rangeClosed((int) from.at(s), (int) to.at(s))
                .mapToDouble(i -> term.at(s.with(index, i)))
                .sum());
  }

  /** Odd offsets keep round values away from the jumps, where doubles are not the judge. */
  private Term unary(Term a) {
    return switch (random.nextInt(10)) {
      case 0 -> a.map("(-%s)", v -> -v);
      case 1 -> a.map("exp(cos(%s))", v -> Math.exp(Math.cos(v)));
      case 2 -> a.map("log(1 + abs(%s))", v -> Math.log(1 + Math.abs(v)));
      case 3 -> a.map("log10(2 + sin(%s))", v -> Math.log10(2 + Math.sin(v)));
      case 4 -> a.map("sqrt(0.1 + %s^2)", v -> Math.sqrt(0.1 + v * v));
      case 5 -> a.map("tan(tanh(%s))", v -> Math.tan(Math.tanh(v)));
      case 6 -> a.map("floor(%s + 0.123457)", v -> Math.floor(v + 0.123457));
      case 7 -> a.map("ceil(%s + 0.123457)", v -> Math.ceil(v + 0.123457));
      case 8 -> a.map("(1 - exp(-abs(%s)))", v -> 1 - Math.exp(-Math.abs(v)));
      default ->
          a.map(
              "mod(%s + 0.123457, -0.7)",
              v -> v + 0.123457 + 0.7 * Math.floor((v + 0.123457) / -0.7));
    };
  }

  private Term binary(Term a, Term b) {
    return switch (random.nextInt(7)) {
      case 0 -> a.join("(%s + %s)", b, Double::sum);
      case 1 -> a.join("(%s - %s)", b, (u, v) -> u - v);
      case 2 -> a.join("(%s * %s)", b, (u, v) -> u * v);
      case 3 -> a.join("(%s / (0.5 + abs(%s)))", b, (u, v) -> u / (0.5 + Math.abs(v)));
      case 4 ->
          a.join("((1 + abs(%s))^sin(%s))", b, (u, v) -> Math.pow(1 + Math.abs(u), Math.sin(v)));
      case 5 -> a.join("min(%s, %s)", b, Math::min);
      default -> a.join("max(%s, %s)", b, Math::max);
    };
  }

  private Term condition(int depth, List<String> locals) {
    boolean ties = random.nextBoolean();
    Term a = ties ? lag(locals) : term(depth, locals).map("%s + 0.0137913", v -> v + 0.0137913);
    Term b = ties ? lag(locals) : leaf(locals);
    Term test =
        switch (random.nextInt(6)) {
          case 0 -> a.join("%s < %s", b, (u, v) -> u < v ? 1 : 0);
          case 1 -> a.join("%s <= %s", b, (u, v) -> u <= v ? 1 : 0);
          case 2 -> a.join("%s > %s", b, (u, v) -> u > v ? 1 : 0);
          case 3 -> a.join("%s >= %s", b, (u, v) -> u >= v ? 1 : 0);
          case 4 -> a.join("%s == %s", b, (u, v) -> u == v ? 1 : 0);
          default -> a.join("%s != %s", b, (u, v) -> u != v ? 1 : 0);
        };
    return switch (random.nextInt(6)) {
      case 0 -> test.map("not %s", v -> 1 - v);
      case 1 -> test.join("(%s and %s)", condition(0, locals), Math::min);
      case 2 -> test.join("(%s or %s)", condition(0, locals), Math::max);
      default -> test;
    };
  }
}

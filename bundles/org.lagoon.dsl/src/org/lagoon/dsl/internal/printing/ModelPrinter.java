package org.lagoon.dsl.internal.printing;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.internal.data.MeasuredSeries;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.number.Exact;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.number.Rational;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.DataStatements;
import org.lagoon.dsl.internal.syntax.Scanner;

/** Writes a difference system as a model, which reads back as the same system. */
public final class ModelPrinter {
  private static final int COLUMNS = 100;

  private final Instance instance;
  private final DifferenceSystem system;
  private final UnaryOperator<String> names;
  private final FormulaPrinter formulas;

  private ModelPrinter(Instance instance, UnaryOperator<String> names) {
    this.instance = instance;
    this.system = instance.system();
    this.names = names;
    this.formulas = new FormulaPrinter(system, names);
  }

  /**
   * With the instance's values for the parameters.
   *
   * @param destination where the text will be saved, if that is known: data files are named from
   *     there
   */
  public static String of(Instance instance, Optional<Path> destination) {
    var plain = new ModelPrinter(instance, UnaryOperator.identity());
    String text = plain.statements(destination);
    Set<String> own = plain.declared();
    Set<String> needed = plain.formulas.builtins();
    if (Collections.disjoint(own, needed)) {
      return text;
    }
    // The model hides a built-in name, such as floor, that its discretisation needs.
    UnaryOperator<String> renamed =
        name ->
            needed.contains(name) && own.contains(name)
                ? Stream.iterate(name, next -> next + "_")
                    .filter(free -> !own.contains(free))
                    .findFirst()
                    .orElseThrow()
                : name;
    return new ModelPrinter(instance, renamed).statements(destination);
  }

  private Set<String> declared() {
    return system.declaredNames().collect(Collectors.toSet());
  }

  private String statements(Optional<Path> destination) {
    return Stream.of(
            heading(),
            IntStream.range(0, system.parameters().size())
                .mapToObj(this::parameter)
                .map(ModelPrinter::wrapped),
            system.data().stream().map(data -> data(data, destination)),
            system.definitions().stream()
                .filter(d -> !formulas.writesOut(d.name()))
                .map(this::definition)
                .map(ModelPrinter::wrapped),
            system.equations().stream().map(this::equation).map(ModelPrinter::wrapped),
            system.histories().stream().map(this::history).map(ModelPrinter::wrapped))
        .map(lines -> lines.map(line -> line + "\n").collect(Collectors.joining()))
        .filter(group -> !group.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private Stream<String> heading() {
    Optional<String> origin =
        system
            .step()
            .map(
                step ->
                    "// Discretised with step "
                        + formulas.of(step.size())
                        + ": "
                        + step.time()
                        + " = "
                        + formulas.of(
                            new Expr.Binary(
                                BinaryOp.TIMES, step.size(), new Expr.Time(), step.span()))
                        + ".");
    return Stream.concat(
        origin.stream(),
        Stream.of(system.name()).filter(Scanner::isName).map(name -> "model " + name));
  }

  private String parameter(int position) {
    DifferenceSystem.Parameter parameter = system.parameters().get(position);
    String value =
        instance.overridden().contains(parameter.name())
            ? exactly(instance.parameters().get(position))
            : formulas.of(parameter.value());
    return "param "
        + names.apply(parameter.name())
        + " = "
        + value
        + parameter
            .range()
            .map(
                range ->
                    " in "
                        + formulas.of(range.low())
                        + ".."
                        + formulas.of(range.high()).replaceFirst("^\\.", "0."))
            .orElse("");
  }

  private String exactly(Real value) {
    if (!(value instanceof Exact exact)) {
      return Numerals.of(value);
    }
    if (exact.isRational()) {
      return fraction(exact.rational());
    }
    boolean angle = exact.unit() == Exact.PI.unit();
    formulas.builtins().add(angle ? "pi" : "sqrt");
    return (exact.rational().signum() == 0 ? "" : fraction(exact.rational()) + " + ")
        + (exact.multiple().equals(Rational.ONE) ? "" : fraction(exact.multiple()) + "*")
        + (angle ? "pi" : "sqrt(" + exact.unit() + ")");
  }

  private static String fraction(Rational number) {
    var decimal =
        new BigDecimal(number.numerator())
            .divide(new BigDecimal(number.denominator()), new MathContext(1000));
    return Rational.of(decimal).equals(number)
        ? Numerals.of(decimal)
        : number.numerator() + "/" + number.denominator();
  }

  private String data(MeasuredSeries data, Optional<Path> destination) {
    String file = destination.map(saved -> seenFrom(saved, data.file())).orElse(data.file());
    return "data "
        + names.apply(data.name())
        + " = "
        + Scanner.quoted(file)
        + data.sheet().map(sheet -> " sheet " + Scanner.quoted(sheet)).orElse("")
        + " column "
        + Scanner.quoted(data.header())
        + (data.periodic() ? " periodic" : "");
  }

  private String seenFrom(Path saved, String written) {
    Path file = DataStatements.file(system.source(), written).orElseThrow();
    Path folder = saved.toAbsolutePath().getParent();
    if (Path.of(written.replace('\\', '/')).isAbsolute() || folder == null) {
      return written;
    }
    try {
      // With links resolved, since .. leads out of the folder that a link points to.
      Path from = folder.toRealPath();
      Path real = file.toAbsolutePath().resolveSibling("").toRealPath().resolve(file.getFileName());
      return (Objects.equals(from.getRoot(), real.getRoot()) ? from.relativize(real) : real)
          .toString()
          .replace('\\', '/');
    } catch (IOException _) {
      return file.toAbsolutePath().toString();
    }
  }

  private String definition(DifferenceSystem.Definition definition) {
    var arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Expr argument : definition.arguments()) {
      if (argument instanceof Expr.Local local) {
        formulas.declare(local, definition.body());
      }
      arguments.add(formulas.of(argument));
    }
    return "let "
        + names.apply(definition.name())
        + arguments
        + " = "
        + formulas.of(definition.body());
  }

  private String equation(DifferenceSystem.Equation equation) {
    return names.apply(equation.variable())
        + "("
        + names.apply(system.time())
        + "+1) = "
        + formulas.of(equation.next());
  }

  private String history(DifferenceSystem.History history) {
    return history.entries().stream()
        .map(
            entry ->
                names.apply(system.equations().get(entry.variable()).variable())
                    + entry.time().map(time -> "(" + formulas.of(time) + ")").orElse("")
                    + " = "
                    + formulas.of(entry.value()))
        .collect(
            Collectors.joining(
                ", ", "init " + (Scanner.isName(history.name()) ? history.name() + ": " : ""), ""));
  }

  /** A long statement goes on in the next line, at the outermost term or comma that is near. */
  private static String wrapped(String statement) {
    var text = new StringBuilder();
    int start = 0;
    while (statement.length() - start > COLUMNS) {
      int end = lineEnd(statement, start);
      text.append(statement, start, end).append(end < statement.length() ? "\n   " : "");
      start = end;
    }
    return text.append(statement, start, statement.length()).toString();
  }

  private static int lineEnd(String statement, int start) {
    int best = statement.length();
    int least = Integer.MAX_VALUE;
    int depth = 0;
    for (int at = start + 1;
        at < statement.length() && (at < start + COLUMNS - 3 || best == statement.length());
        at++) {
      depth += statement.charAt(at) == '(' ? 1 : statement.charAt(at) == ')' ? -1 : 0;
      boolean gap =
          statement.startsWith(" + ", at)
              || statement.startsWith(" - ", at)
              || statement.startsWith(", ", at - 1);
      if (gap && depth <= least && at > start + COLUMNS / 2) {
        best = at;
        least = depth;
      }
    }
    return best;
  }
}

package org.lagoon.report.internal.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.report.internal.latex.Formula.Rank;
import org.lagoon.report.internal.text.Symbols;

/** Sets an expression as a paper would print it. Definitions keep their names. */
record Typesetter(DifferenceSystem system, PrintedNames names) {
  Typesetter(DifferenceSystem system) {
    this(system, new PrintedNames(system));
  }

  Formula set(Expr expr) {
    return switch (expr) {
      case Expr.Literal literal -> number(literal.digits());
      case Expr.Pi _ -> Formula.atom(names.pi(), 1);
      case Expr.Time _ -> name(system.time());
      case Expr.Parameter parameter -> name(parameter.name());
      case Expr.Local local -> name(local.name());
      case Expr.State state ->
          call(name(system.equations().get(state.variable()).variable()), List.of(state.index()));
      case Expr.Use use -> call(name(use.name()), use.arguments());
      case Expr.Apply apply ->
          call(
              Formula.atom(apply.function().latex(), apply.function().word().length()),
              apply.arguments());
      case Expr.Call call -> call(name(call.response().name()), call.arguments());
      case Expr.Measured read -> call(name(read.data().name()), read.operands());
      case Expr.Unary unary -> unary(unary.op(), unary.operand());
      case Expr.Binary binary -> binary(binary);
      case Expr.If choice -> cases(choice);
      case Expr.Cycle cycle -> call(operator("cycle"), cycle.operands());
      case Expr.Sum sum -> {
        Formula term = set(sum.term()).atLeast(Rank.SERIES);
        String limits =
            "\\sum_{"
                + name(sum.index().name()).tex()
                + "="
                + set(sum.from()).solid()
                + "}^{"
                + set(sum.to()).solid()
                + "} ";
        yield Formula.of(Rank.SERIES, new Formula(limits, 4, 2, Rank.ATOM), term);
      }
    };
  }

  Formula name(String name) {
    String tex = names.of(name);
    return Formula.atom(tex, tex.startsWith("{\\") ? 1 : name.length());
  }

  static Formula number(String digits) {
    String tex = Symbols.number(digits);
    return new Formula(
        tex,
        digits.length(),
        0,
        tex.contains("\\times") ? Rank.PRODUCT : tex.contains("^") ? Rank.POWER : Rank.ATOM);
  }

  private static Formula operator(String name) {
    boolean known = !Set.of("cycle", "mod").contains(name);
    return Formula.atom(known ? "\\" + name : "\\mathrm{" + name + "}", name.length());
  }

  Formula call(Formula function, List<Expr> arguments) {
    if (arguments.isEmpty()) {
      return function;
    }
    var parts = new ArrayList<Object>();
    for (Expr argument : arguments) {
      Formula set = set(argument);
      parts.add(parts.isEmpty() ? Formula.atom("", 0) : Formula.comma(set));
      parts.add(set);
    }
    return Formula.of(Rank.ATOM, function, Formula.of(Rank.ATOM, parts.toArray()).bracketed());
  }

  private Formula unary(UnaryOp op, Expr operand) {
    return switch (op) {
      case NEGATE -> Formula.of(Rank.SIGNED, "-", set(operand).atLeast(Rank.SERIES));
      case NOT -> Formula.of(Rank.COMPARISON, "\\text{not }", set(operand).atLeast(Rank.ATOM));
      case ABS -> set(operand).between("|", "|");
      case FLOOR -> rounded(operand).between("\\lfloor ", "\\rfloor ");
      case CEIL -> rounded(operand).between("\\lceil ", "\\rceil ");
      case SQRT -> {
        Formula inner = set(operand);
        yield new Formula(
            "\\sqrt{" + inner.solid() + "}", inner.width() + 2, inner.height(), Rank.POWER);
      }
      case LOG -> call(operator("ln"), List.of(operand));
      case LOG10 -> call(Formula.atom("\\log_{10}", 5), List.of(operand));
      case EXP, SIN, COS, TAN, TANH ->
          call(operator(op.name().toLowerCase(Locale.ROOT)), List.of(operand));
    };
  }

  /**
   * A quotient of two names or numbers stays on the line, as it often stands in a lag or above a
   * sum.
   */
  private Formula rounded(Expr operand) {
    if (operand instanceof Expr.Binary quotient
        && quotient.op() == BinaryOp.OVER
        && quotient.operands().stream()
            .allMatch(part -> part instanceof Expr.Use || part.operands().isEmpty())) {
      return Formula.of(
          Rank.PRODUCT, set(quotient.left()), "/", set(quotient.right()).atLeast(Rank.POWER));
    }
    return set(operand);
  }

  private Formula binary(Expr.Binary binary) {
    if (binary.op() == BinaryOp.MIN || binary.op() == BinaryOp.MAX || binary.op() == BinaryOp.MOD) {
      return call(operator(binary.op().name().toLowerCase(Locale.ROOT)), binary.operands());
    }
    Formula a = set(binary.left());
    Formula b = set(binary.right());
    return switch (binary.op()) {
      case PLUS, MINUS -> {
        Formula term =
            binary.op() == BinaryOp.PLUS && b.rank() == Rank.SUM && !b.tex().startsWith("-")
                ? b
                : b.atLeast(Rank.SERIES);
        yield Formula.of(
            Rank.SUM, a, Formula.sign(binary.op() == BinaryOp.PLUS ? "+" : "-", term), term);
      }
      case TIMES ->
          product(
              a.rank() == Rank.SIGNED && !a.tex().contains("\\sum") ? a : a.atLeast(Rank.PRODUCT),
              b.atLeast(Rank.SERIES));
      case OVER ->
          new Formula(
              "\\frac{" + a.solid() + "}{" + b.solid() + "}",
              Math.max(a.width(), b.width()) + 1,
              2,
              Rank.FRACTION);
      case POW ->
          Formula.of(
              Rank.POWER, a.atLeast(Rank.ATOM), Formula.atom("^{" + b.solid() + "}", b.width()));
      case AND ->
          Formula.of(
              Rank.AND, a.atLeast(Rank.AND), Formula.atom("\\text{ and }", 5), b.atLeast(Rank.AND));
      case OR -> Formula.of(Rank.OR, a, Formula.atom("\\text{ or }", 4), b);
      default -> Formula.of(Rank.COMPARISON, a, Formula.atom(relation(binary.op()), 2), b);
    };
  }

  /** Factors stand side by side, unless that would read as one number or as a mixed fraction. */
  private static Formula product(Formula a, Formula b) {
    boolean dotted =
        b.tex().matches("(?s)[\\d.].*")
            || (b.rank() == Rank.FRACTION && a.tex().matches("(?s).*\\d"));
    Rank rank =
        a.rank() == Rank.SIGNED
            ? Rank.SIGNED
            : b.rank() == Rank.SERIES ? Rank.SERIES : Rank.PRODUCT;
    return Formula.of(rank, a, Formula.atom(dotted ? " \\cdot " : "\\,", dotted ? 1 : 0), b);
  }

  private static String relation(BinaryOp op) {
    return switch (op) {
      case LESS -> " < ";
      case AT_MOST -> " \\le ";
      case GREATER -> " > ";
      case AT_LEAST -> " \\ge ";
      case EQUAL -> " = ";
      default -> " \\ne ";
    };
  }

  private Formula cases(Expr.If first) {
    var rows = new StringBuilder();
    int width = 0;
    Expr rest = first;
    for (; rest instanceof Expr.If choice; rest = choice.otherwise()) {
      Formula value = set(choice.then());
      Formula condition = set(choice.condition());
      rows.append(value.solid())
          .append(" & \\text{if } ")
          .append(condition.solid())
          .append(" \\\\ ");
      width = Math.max(width, value.width() + condition.width());
    }
    Formula last = set(rest);
    return new Formula(
        "\\left\\{\\begin{array}{ll} "
            + rows
            + last.solid()
            + " & \\text{otherwise} \\end{array}\\right\\}",
        Math.max(width, last.width() + 6) + 8,
        2,
        Rank.FRACTION);
  }
}

package org.lagoon.xpp.internal.writer;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.MathFunction;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.xpp.internal.rounding.RoundingAnalysis;
import org.lagoon.xpp.internal.writer.XppFragment.Precedence;

/** Lagoon's operations in XPPAUT's notation. Its comparisons bind as tightly as powers. */
final class XppOperations {
  private static final XppFragment TOLERANCE = XppFragment.number(RoundingAnalysis.TOLERANCE);

  /** XPPAUT looks for these and = anywhere in a line, to tell what its left side is. */
  private static final Pattern LIKE_A_LEFT_SIDE = Pattern.compile("(?i).*(?:t\\+1|\\(0)\\)");

  private final FormulaSplitter parts;

  XppOperations(FormulaSplitter parts) {
    this.parts = parts;
  }

  XppFragment unary(UnaryOp op, XppFragment u) {
    return switch (op) {
      case NEGATE -> parts.join(Precedence.SUM, "-§", u.atLeast(Precedence.POWER));
      // After * or &, XPPAUT miscalculates a not that has no brackets around it.
      case NOT -> parts.join(Precedence.SUM, "not(§)", u);
      case FLOOR -> parts.join(Precedence.ATOM, "flr(§)", u);
      case CEIL -> negated(unary(UnaryOp.FLOOR, negated(u)));
      case LOG -> parts.join(Precedence.ATOM, "ln(§)", u);
      case EXP, LOG10, SQRT, ABS, SIN, COS, TAN, TANH ->
          parts.join(Precedence.ATOM, op.name().toLowerCase(Locale.ROOT) + "(§)", u);
    };
  }

  /** One that XPPAUT has. Adding 0 turns a negative zero, which the language lacks, into 0. */
  XppFragment function(MathFunction function, List<XppFragment> arguments) {
    boolean seesSign = function.jumps() && !function.isWhole();
    String form = String.join(",", Collections.nCopies(arguments.size(), seesSign ? "§+0" : "§"));
    return parts.join(
        Precedence.ATOM, function.word() + "(" + form + ")", arguments.toArray(XppFragment[]::new));
  }

  /** Takes a value very near to 0 for 0. */
  XppFragment tolerant(XppFragment u) {
    return choice(
        binary(BinaryOp.LESS, unary(UnaryOp.ABS, u), TOLERANCE), XppFragment.number(0), u);
  }

  private XppFragment negated(XppFragment u) {
    return unary(UnaryOp.NEGATE, u);
  }

  XppFragment binary(BinaryOp op, XppFragment a, XppFragment b) {
    return switch (op) {
      case PLUS -> parts.join(Precedence.SUM, "§+§", a, b.atLeast(Precedence.PRODUCT));
      case MINUS -> parts.join(Precedence.SUM, "§-§", a, b.atLeast(Precedence.PRODUCT));
      case TIMES ->
          parts.join(
              Precedence.PRODUCT,
              "§*§",
              a.atLeast(Precedence.PRODUCT),
              b.atLeast(Precedence.POWER));
      case OVER ->
          parts.join(
              Precedence.PRODUCT,
              "§/§",
              a.atLeast(Precedence.PRODUCT),
              b.atLeast(Precedence.POWER));
      case POW -> tight(Precedence.POWER, "^", a, b);
      case MIN -> parts.join(Precedence.ATOM, "min(§,§)", a, b);
      case MAX -> parts.join(Precedence.ATOM, "max(§,§)", a, b);
      case MOD ->
          choice(
              binary(BinaryOp.GREATER, b, XppFragment.number(0)),
              modOfPositive(a, b),
              negated(modOfPositive(negated(a), negated(b))));
      case LESS -> tight(Precedence.SUM, "<", a, b);
      case AT_MOST -> tight(Precedence.SUM, "<=", a, b);
      case GREATER -> tight(Precedence.SUM, ">", a, b);
      case AT_LEAST -> tight(Precedence.SUM, ">=", a, b);
      case EQUAL ->
          LIKE_A_LEFT_SIDE.matcher(a.atLeast(Precedence.ATOM).text()).matches()
              ? tight(Precedence.SUM, "==", binary(BinaryOp.MINUS, a, b), XppFragment.number(0))
              : tight(Precedence.SUM, "==", a, b);
      case UNEQUAL -> unary(UnaryOp.NOT, binary(BinaryOp.EQUAL, a, b));
      case AND -> tight(Precedence.SUM, "&", a, b);
      case OR -> tight(Precedence.SUM, "|", a, b);
    };
  }

  private XppFragment tight(Precedence rank, String operator, XppFragment a, XppFragment b) {
    return parts.join(
        rank, "§" + operator + "§", a.atLeast(Precedence.ATOM), b.atLeast(Precedence.ATOM));
  }

  /** XPPAUT's mod is Lagoon's only for a positive divisor. */
  XppFragment modOfPositive(XppFragment a, XppFragment divisor) {
    return parts.join(Precedence.ATOM, "mod(§,§)", a, divisor);
  }

  XppFragment choice(XppFragment condition, XppFragment then, XppFragment otherwise) {
    return parts.join(Precedence.ATOM, "if(§)then(§)else(§)", condition, then, otherwise);
  }

  XppFragment nearestWhole(XppFragment u) {
    return unary(UnaryOp.FLOOR, binary(BinaryOp.PLUS, u, XppFragment.number(0.5)));
  }

  /** A floor or ceiling that takes a value very near to a whole number for that number. */
  XppFragment tolerant(UnaryOp rounding, XppFragment u) {
    BinaryOp nudge = rounding == UnaryOp.FLOOR ? BinaryOp.PLUS : BinaryOp.MINUS;
    return unary(rounding, binary(nudge, u, TOLERANCE));
  }

  /** A comparison or remainder that takes a value very near to its jump to be on it. */
  XppFragment tolerant(BinaryOp op, XppFragment a, XppFragment b) {
    if (op == BinaryOp.MOD) {
      XppFragment times = tolerant(UnaryOp.FLOOR, binary(BinaryOp.OVER, a, b));
      return binary(BinaryOp.MINUS, a, binary(BinaryOp.TIMES, b, times));
    }
    XppFragment gap = b.text().equals("0") ? a : binary(BinaryOp.MINUS, a, b);
    return switch (op) {
      case LESS, AT_LEAST -> binary(op, gap, negated(TOLERANCE));
      case GREATER, AT_MOST -> binary(op, gap, TOLERANCE);
      case EQUAL -> binary(BinaryOp.LESS, unary(UnaryOp.ABS, gap), TOLERANCE);
      default -> binary(BinaryOp.AT_LEAST, unary(UnaryOp.ABS, gap), TOLERANCE);
    };
  }

  /**
   * XPPAUT has one index for all sums, so a term with a sum in it gets its index as an argument.
   */
  XppFragment sum(XppFragment index, XppFragment from, XppFragment to, XppFragment term) {
    XppFragment safe = term.sums() && !term.blanks().isEmpty() ? parts.apart("term", term) : term;
    return parts.join(Precedence.ATOM, "sum(§,§)of(§)", from, to, safe).filled(index.text(), "i'");
  }
}

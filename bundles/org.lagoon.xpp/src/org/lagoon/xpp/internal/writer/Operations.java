package org.lagoon.xpp.internal.writer;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.MathFunction;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.xpp.internal.rounding.Rounding;
import org.lagoon.xpp.internal.writer.Piece.Rank;

/** Lagoon's operations in XPPAUT's notation. Its comparisons bind as tightly as powers. */
final class Operations {
  private static final Piece TOLERANCE = Piece.number(Rounding.TOLERANCE);

  /** XPPAUT looks for these and = anywhere in a line, to tell what its left side is. */
  private static final Pattern LIKE_A_LEFT_SIDE = Pattern.compile("(?i).*(?:t\\+1|\\(0)\\)");

  private final Parts parts;

  Operations(Parts parts) {
    this.parts = parts;
  }

  Piece unary(UnaryOp op, Piece u) {
    return switch (op) {
      case NEGATE -> parts.join(Rank.SUM, "-§", u.atLeast(Rank.POWER));
      // After * or &, XPPAUT miscalculates a not that has no brackets around it.
      case NOT -> parts.join(Rank.SUM, "not(§)", u);
      case FLOOR -> parts.join(Rank.ATOM, "flr(§)", u);
      case CEIL -> negated(unary(UnaryOp.FLOOR, negated(u)));
      case LOG -> parts.join(Rank.ATOM, "ln(§)", u);
      case EXP, LOG10, SQRT, ABS, SIN, COS, TAN, TANH ->
          parts.join(Rank.ATOM, op.name().toLowerCase(Locale.ROOT) + "(§)", u);
    };
  }

  /** One that XPPAUT has. Adding 0 turns a negative zero, which the language lacks, into 0. */
  Piece function(MathFunction function, List<Piece> arguments) {
    boolean seesSign = function.jumps() && !function.isWhole();
    String form = String.join(",", Collections.nCopies(arguments.size(), seesSign ? "§+0" : "§"));
    return parts.join(
        Rank.ATOM, function.word() + "(" + form + ")", arguments.toArray(Piece[]::new));
  }

  /** Takes a value very near to 0 for 0. */
  Piece tolerant(Piece u) {
    return choice(binary(BinaryOp.LESS, unary(UnaryOp.ABS, u), TOLERANCE), Piece.number(0), u);
  }

  private Piece negated(Piece u) {
    return unary(UnaryOp.NEGATE, u);
  }

  Piece binary(BinaryOp op, Piece a, Piece b) {
    return switch (op) {
      case PLUS -> parts.join(Rank.SUM, "§+§", a, b.atLeast(Rank.PRODUCT));
      case MINUS -> parts.join(Rank.SUM, "§-§", a, b.atLeast(Rank.PRODUCT));
      case TIMES -> parts.join(Rank.PRODUCT, "§*§", a.atLeast(Rank.PRODUCT), b.atLeast(Rank.POWER));
      case OVER -> parts.join(Rank.PRODUCT, "§/§", a.atLeast(Rank.PRODUCT), b.atLeast(Rank.POWER));
      case POW -> tight(Rank.POWER, "^", a, b);
      case MIN -> parts.join(Rank.ATOM, "min(§,§)", a, b);
      case MAX -> parts.join(Rank.ATOM, "max(§,§)", a, b);
      case MOD ->
          choice(
              binary(BinaryOp.GREATER, b, Piece.number(0)),
              modOfPositive(a, b),
              negated(modOfPositive(negated(a), negated(b))));
      case LESS -> tight(Rank.SUM, "<", a, b);
      case AT_MOST -> tight(Rank.SUM, "<=", a, b);
      case GREATER -> tight(Rank.SUM, ">", a, b);
      case AT_LEAST -> tight(Rank.SUM, ">=", a, b);
      case EQUAL ->
          LIKE_A_LEFT_SIDE.matcher(a.atLeast(Rank.ATOM).text()).matches()
              ? tight(Rank.SUM, "==", binary(BinaryOp.MINUS, a, b), Piece.number(0))
              : tight(Rank.SUM, "==", a, b);
      case UNEQUAL -> unary(UnaryOp.NOT, binary(BinaryOp.EQUAL, a, b));
      case AND -> tight(Rank.SUM, "&", a, b);
      case OR -> tight(Rank.SUM, "|", a, b);
    };
  }

  private Piece tight(Rank rank, String operator, Piece a, Piece b) {
    return parts.join(rank, "§" + operator + "§", a.atLeast(Rank.ATOM), b.atLeast(Rank.ATOM));
  }

  /** XPPAUT's mod is Lagoon's only for a positive divisor. */
  Piece modOfPositive(Piece a, Piece divisor) {
    return parts.join(Rank.ATOM, "mod(§,§)", a, divisor);
  }

  Piece choice(Piece condition, Piece then, Piece otherwise) {
    return parts.join(Rank.ATOM, "if(§)then(§)else(§)", condition, then, otherwise);
  }

  Piece nearestWhole(Piece u) {
    return unary(UnaryOp.FLOOR, binary(BinaryOp.PLUS, u, Piece.number(0.5)));
  }

  /** A floor or ceiling that takes a value very near to a whole number for that number. */
  Piece tolerant(UnaryOp rounding, Piece u) {
    BinaryOp nudge = rounding == UnaryOp.FLOOR ? BinaryOp.PLUS : BinaryOp.MINUS;
    return unary(rounding, binary(nudge, u, TOLERANCE));
  }

  /** A comparison or remainder that takes a value very near to its jump to be on it. */
  Piece tolerant(BinaryOp op, Piece a, Piece b) {
    if (op == BinaryOp.MOD) {
      Piece times = tolerant(UnaryOp.FLOOR, binary(BinaryOp.OVER, a, b));
      return binary(BinaryOp.MINUS, a, binary(BinaryOp.TIMES, b, times));
    }
    Piece gap = b.text().equals("0") ? a : binary(BinaryOp.MINUS, a, b);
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
  Piece sum(Piece index, Piece from, Piece to, Piece term) {
    Piece safe = term.sums() && !term.blanks().isEmpty() ? parts.apart("term", term) : term;
    return parts.join(Rank.ATOM, "sum(§,§)of(§)", from, to, safe).filled(index.text(), "i'");
  }
}

package org.lagoon.xpp.internal.reader;

import java.util.List;
import org.lagoon.core.internal.diagnostic.Span;

/** A formula of XPPAUT, grouped as XPPAUT groups it, with its names resolved. */
sealed interface XppExpr {
  record Numeral(String digits) implements XppExpr {}

  record Time() implements XppExpr {}

  record Pi() implements XppExpr {}

  /** {@code i'}, the index of the innermost sum. */
  record Index(Span span) implements XppExpr {}

  record Argument(XppName declaration) implements XppExpr {}

  /** A constant, a variable, a temporary, or a function with its arguments. */
  record Use(XppName declaration, List<XppExpr> arguments, Span span) implements XppExpr {}

  record Call(XppFunction function, List<XppExpr> arguments, Span span) implements XppExpr {}

  record Delay(XppName variable, XppExpr lag, Span span) implements XppExpr {}

  record Group(XppExpr inner) implements XppExpr {}

  record Negation(XppExpr operand) implements XppExpr {}

  record Not(XppExpr operand) implements XppExpr {}

  /** Additions and subtractions, or products and quotients. As a list, a long one is not deep. */
  record Chain(List<XppExpr> operands, List<String> operators) implements XppExpr {
    boolean adds() {
      return "+-".contains(operators.getFirst());
    }
  }

  /** A power, a comparison, {@code &} or {@code |}. */
  record Binary(String operator, XppExpr left, XppExpr right, Span span) implements XppExpr {}

  record If(XppExpr condition, XppExpr then, XppExpr otherwise) implements XppExpr {}

  record Sum(XppExpr from, XppExpr to, XppExpr term, Span span) implements XppExpr {}

  default XppExpr ungrouped() {
    return this instanceof Group group ? group.inner.ungrouped() : this;
  }

  /** Whether the value is 1 or 0 for true or false. */
  default boolean decides() {
    return ungrouped() instanceof Not
        || (ungrouped() instanceof Binary binary && !binary.operator.equals("^"));
  }
}

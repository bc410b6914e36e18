package org.lagoon.xpp.internal.reader;

import java.util.List;
import org.lagoon.core.internal.diagnostic.Span;

/** A formula of XPPAUT, grouped as XPPAUT groups it, with its names resolved. */
sealed interface Term {
  record Numeral(String digits) implements Term {}

  record Time() implements Term {}

  record Pi() implements Term {}

  /** {@code i'}, the index of the innermost sum. */
  record Index(Span span) implements Term {}

  record Argument(Name declaration) implements Term {}

  /** A constant, a variable, a temporary, or a function with its arguments. */
  record Use(Name declaration, List<Term> arguments, Span span) implements Term {}

  record Call(Builtin function, List<Term> arguments, Span span) implements Term {}

  record Delay(Name variable, Term lag, Span span) implements Term {}

  record Group(Term inner) implements Term {}

  record Negation(Term operand) implements Term {}

  record Not(Term operand) implements Term {}

  /** Additions and subtractions, or products and quotients. As a list, a long one is not deep. */
  record Chain(List<Term> operands, List<String> operators) implements Term {
    boolean adds() {
      return "+-".contains(operators.getFirst());
    }
  }

  /** A power, a comparison, {@code &} or {@code |}. */
  record Binary(String operator, Term left, Term right, Span span) implements Term {}

  record Choice(Term condition, Term then, Term otherwise) implements Term {}

  record Sum(Term from, Term to, Term term, Span span) implements Term {}

  default Term ungrouped() {
    return this instanceof Group group ? group.inner.ungrouped() : this;
  }

  /** Whether the value is 1 or 0 for true or false. */
  default boolean decides() {
    return ungrouped() instanceof Not
        || (ungrouped() instanceof Binary binary && !binary.operator.equals("^"));
  }
}

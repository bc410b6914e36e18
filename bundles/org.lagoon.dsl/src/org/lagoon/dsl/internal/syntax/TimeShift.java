package org.lagoon.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Replacement;

/** Writes a formula for another time: with n+1 for n, x(n-1)*a(n) becomes x(n)*a(n+1). */
final class TimeShift {
  private TimeShift() {}

  /** Nothing if time also stands where it cannot be replaced. */
  static Optional<String> of(String formula, String time, int steps, NameUsage names) {
    var tokens = new StatementTokens(Scanner.significant(formula));
    if (steps == 0) {
      return Optional.of(formula);
    }
    if (names.hidesTime(tokens.tokens(), time)) {
      return Optional.empty();
    }
    var edits = new ArrayList<Replacement>();
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.at(i);
      boolean isTime = token.isName() && token.text().equals(time);
      if ((isTime && tokens.at(i + 1).is("=")) || mayHideTime(tokens, i, time, names)) {
        return Optional.empty();
      }
      if (isTime) {
        edits.add(shifted(tokens, i, steps));
      }
    }
    return Optional.of(Replacement.apply(formula, edits));
  }

  /** A later fix may read x as x(n), and xn or πn as a product or a subscript. */
  private static boolean mayHideTime(
      StatementTokens tokens, int position, String time, NameUsage names) {
    String name = tokens.at(position).text();
    return tokens.at(position).isName()
        && !name.equals(time)
        && !tokens.at(position + 1).opens()
        && (names.hasEquation(name)
            || names.hasStartingValue(name)
            || (name.endsWith(time) && !names.isDeclared(name)));
  }

  private static Replacement shifted(StatementTokens tokens, int position, int steps) {
    Token time = tokens.at(position);
    if (!tokens.at(position - 1).isAny("(", ",") || !endsTerm(tokens.at(position + 1))) {
      return new Replacement(time.span(), "(" + moment(time.text(), steps) + ")");
    }
    Token sign = tokens.at(position + 1);
    Token offset = tokens.at(position + 2);
    if (sign.isAny("+", "-")
        && offset.text().matches("\\d{1,6}")
        && endsTerm(tokens.at(position + 3))) {
      int total = steps + Integer.parseInt(sign.text() + offset.text());
      return new Replacement(time.span().to(offset.span()), moment(time.text(), total));
    }
    return new Replacement(time.span(), moment(time.text(), steps));
  }

  private static boolean endsTerm(Token next) {
    return next.isAny(")", ",", "+", "-");
  }

  static String moment(String time, int offset) {
    return time + (offset > 0 ? "+" : "") + (offset == 0 ? "" : Integer.toString(offset));
  }
}

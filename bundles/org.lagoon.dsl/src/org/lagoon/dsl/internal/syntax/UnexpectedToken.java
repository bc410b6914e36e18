package org.lagoon.dsl.internal.syntax;

import java.util.List;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Span;

/** The message for the token at which the parser stopped, when no more specific error applies. */
final class UnexpectedToken {
  private UnexpectedToken() {}

  static Diagnostic explain(StatementTokens statementTokens, int position) {
    Token token = statementTokens.at(position);
    Token before = statementTokens.at(position - 1);
    String call = enclosingCall(statementTokens, position);
    boolean inFormula = position >= statementTokens.formulaStart();
    if (token.kind() == Token.Kind.END) {
      return inFormula && !before.endsValue() && !before.isAny(",", "step")
          ? new Diagnostic(Code.SYNTAX, before.span(), "a value is missing after " + before.text())
          : new Diagnostic(
                  Code.SYNTAX, before.span(), "the statement stops short after " + before.text())
              .withHint(form(statementTokens, call));
    }
    Span both = position == 0 ? token.span() : before.span().to(token.span());
    if (before.is("*") && token.is("*")) {
      return new Diagnostic(Code.SYNTAX, both, "a power is written with ^")
          .withFix(Fix.replace(both, "^"));
    }
    if (token.is("=") && call.equals("if") && before.endsValue()) {
      return new Diagnostic(Code.SYNTAX, token.span(), "a test for equality is written ==")
          .withFix(Fix.replace(token.span(), "=="));
    }
    if (!inFormula && statementTokens.afterAssignment(position) > position && !token.is("=")) {
      Span sign =
          token.span().to(statementTokens.at(statementTokens.afterAssignment(position) - 1).span());
      return new Diagnostic(Code.SYNTAX, sign, "a value is given with =")
          .withFix(Fix.replace(sign, "="));
    }
    if (token.compares() && before.endsValue() && inFormula) {
      return new Diagnostic(Code.SYNTAX, token.span(), "comparisons cannot be chained")
          .withHint("Write 0 < x and x < 1 for 0 < x < 1.");
    }
    for (int comma = position - 1; comma <= position; comma++) {
      if (isDecimalComma(statementTokens, comma)) {
        return commaInNumber(statementTokens, comma);
      }
    }
    if (inFormula
        && !before.endsValue()
        && !token.startsValue()
        && !(before.is(",") && call.isEmpty())) {
      return new Diagnostic(
          Code.SYNTAX,
          both,
          "a value is missing between " + before.text() + " and " + token.text());
    }
    return new Diagnostic(
            Code.SYNTAX, token.span(), "\"" + token.text() + "\" does not belong here")
        .withHint(form(statementTokens, call));
  }

  private static Diagnostic commaInNumber(StatementTokens statementTokens, int comma) {
    var written = new StringBuilder(statementTokens.at(comma - 1).text());
    int last = comma - 1;
    for (; isDecimalComma(statementTokens, last + 1); last += 2) {
      written.append(',').append(statementTokens.at(last + 2).text());
    }
    List<String> readings = GroupedDigits.readings(written.toString());
    var mistake =
        new Diagnostic(
            Code.SYNTAX,
            statementTokens.at(comma).span(),
            "a decimal is written with a point, not a comma, and thousands have no mark");
    Span number = statementTokens.at(comma - 1).span().to(statementTokens.at(last).span());
    return readings.size() == 1
        ? mistake.withFix(Fix.replace(number, readings.getFirst()))
        : mistake.withHint(
            readings.isEmpty() ? "" : "Write " + String.join(" or ", readings) + ".");
  }

  private static boolean isDecimalComma(StatementTokens statementTokens, int position) {
    Token before = statementTokens.at(position - 1);
    Token after = statementTokens.at(position + 1);
    return statementTokens.at(position).is(",")
        && before.kind() == Token.Kind.NUMBER
        && after.kind() == Token.Kind.NUMBER
        && after.span().start() == before.span().end() + 1;
  }

  /** The token before the innermost bracket that is open at this position, or nothing. */
  private static String enclosingCall(StatementTokens statementTokens, int position) {
    for (int i = position - 1, depth = 0; i > 0; i--) {
      depth += statementTokens.at(i).closes() ? 1 : statementTokens.at(i).opens() ? -1 : 0;
      if (depth < 0) {
        return statementTokens.at(i - 1).text();
      }
    }
    return "";
  }

  private static String form(StatementTokens statementTokens, String call) {
    return switch (call.equals("sum") || call.equals("integral")
        ? call
        : statementTokens.at(0).text()) {
      case "sum" -> "A sum is written sum(l = 0..m, term).";
      case "integral" -> "An integral is written integral(s = 0..tau, term).";
      case "step" -> "A step is written step 0.1.";
      case "param" ->
          "A parameter is written param r = 1.5, or with a range, param r = 1.5 in 0..4.";
      case "let" -> "A definition is written let a(n) = ..., or let a = ...";
      case "init" ->
          "A history is written init x = 0.5, y = 1, or with a name, init low: x(0) = 0.1.";
      case "model" -> "A model's name is one word of letters, digits and _.";
      default ->
          "An equation is written "
              + (statementTokens.at(1).is("'") ? "x'(t)" : "x(n+1)")
              + " = ..., with one formula on the right.";
    };
  }
}

package org.lagoon.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.diagnostic.SpellingSuggester;

/** Syntax errors in the shape of a whole statement. */
final class StatementErrors {
  private static final List<String> KEYWORDS =
      List.of("param", "let", "init", "model", "data", "step");
  static final List<String> LOOP_WORDS = List.of("for", "while", "end", "function");
  private static final String FORMS =
      "A statement is an equation, x(n+1) = ..., or starts with param, let, init, data, step or model.";

  private StatementErrors() {}

  static Optional<Diagnostic> brackets(StatementTokens statementTokens) {
    var open = new ArrayDeque<Token>();
    for (Token token : statementTokens.tokens()) {
      if (token.opens()) {
        open.push(token);
      } else if (token.closes() && open.poll() == null) {
        return Optional.of(
            new Diagnostic(
                    Code.UNMATCHED_BRACKET,
                    token.span(),
                    "this " + token.text() + " closes nothing")
                .withFix(new Fix("Remove it", new Replacement(token.span(), ""))));
      } else if (token.isAny("]", "}")) {
        return Optional.of(
            new Diagnostic(
                    Code.WRONG_BRACKET, token.span(), "a ( is closed by ), not by " + token.text())
                .withFix(Fix.replace(token.span(), ")")));
      }
    }
    // After an operator, what is missing first is a value.
    if (open.isEmpty() || !statementTokens.tokens().getLast().endsValue()) {
      return Optional.empty();
    }
    return Optional.of(
        new Diagnostic(Code.UNMATCHED_BRACKET, open.peek().span(), "this ( is never closed")
            .withHint("The ) may be missing anywhere after it.")
            .withFix(
                new Fix(
                    "Close it at the end of the statement",
                    Replacement.insert(statementTokens.span().end(), ")".repeat(open.size())))));
  }

  /** A statement with neither a keyword nor a left side. */
  static Optional<Diagnostic> unknown(StatementTokens statementTokens) {
    return statementTokens.startsWithKeyword() || statementTokens.equationAt(0)
        ? Optional.empty()
        : Optional.of(notAStatement(statementTokens));
  }

  /** The lines that a program has around its equations. */
  static Optional<Diagnostic> loop(StatementTokens statementTokens) {
    Token first = statementTokens.at(0);
    return LOOP_WORDS.contains(first.text())
            && !statementTokens.assignsAt(0)
            && !statementTokens.equationAt(0)
        ? Optional.of(
            new Diagnostic(
                    Code.SYNTAX, first.span(), "a model has no " + first.text() + " statement")
                .withHint("Write only the equations. A run repeats them, from time 0."))
        : Optional.empty();
  }

  /** A step that is written as an assignment. */
  static Optional<Diagnostic> step(StatementTokens statementTokens) {
    if (!statementTokens.at(0).is("step") || !statementTokens.at(1).is("=")) {
      return Optional.empty();
    }
    Span sign = Span.at(statementTokens.at(0).span().end()).to(statementTokens.at(1).span());
    boolean spaced = statementTokens.at(2).span().start() > sign.end();
    return Optional.of(
        new Diagnostic(
                Code.RESERVED_WORD,
                statementTokens.at(0).span(),
                "\"step\" is a reserved word, so it cannot be a name")
            .withHint("The step of a continuous model is written without =, as in step 0.1.")
            .withFix(new Fix("Remove the =", new Replacement(sign, spaced ? "" : " "))));
  }

  private static Diagnostic notAStatement(StatementTokens statementTokens) {
    Token first = statementTokens.at(0);
    int equals = statementTokens.find("=");
    if (first.isName() && statementTokens.at(1).is("(") && equals < statementTokens.size()) {
      return new Diagnostic(
              Code.LEFT_SIDE,
              first.span().to(statementTokens.at(equals - 1).span()),
              "the left side of an equation must have the form " + first.text() + "(n+1)")
          .withHint("Solve the equation for the next value, so that it stands alone before the =.");
    }
    if (first.isName() && statementTokens.at(1).is("(")) {
      return new Diagnostic(
              Code.SYNTAX, first.span(), "the equation for " + first.text() + " is unfinished")
          .withHint("Write " + first.text() + "(n+1) = ...");
    }
    var mistake =
        new Diagnostic(Code.SYNTAX, first.span(), "a statement cannot start with " + first.text());
    return SpellingSuggester.nearest(first.text(), KEYWORDS)
        .or(() -> Optional.of("param").filter(_ -> first.text().startsWith("par")))
        .map(
            keyword ->
                mistake
                    .withHint("Did you mean " + keyword + "?")
                    .withFix(Fix.replace(first.span(), keyword)))
        .orElse(mistake.withHint(FORMS));
  }

  static Diagnostic missingComma(Token before, Token token) {
    return new Diagnostic(Code.SYNTAX, token.span(), "a comma is missing before " + token.text())
        .withFix(new Fix("Insert a comma", Replacement.insert(before.span().end(), ",")));
  }
}

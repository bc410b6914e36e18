package org.lagoon.dsl.internal.syntax;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Edit;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.diagnostic.Spelling;

/** Slips in the shape of a whole statement. */
final class StatementSlips {
  private static final List<String> KEYWORDS =
      List.of("param", "let", "init", "model", "data", "step");
  private static final String FORMS =
      "A statement is an equation, x(n+1) = ..., or starts with param, let, init, data, step or model.";

  private StatementSlips() {}

  static Optional<Diagnostic> brackets(Passage passage) {
    var open = new ArrayDeque<Token>();
    for (Token token : passage.tokens()) {
      if (token.opens()) {
        open.push(token);
      } else if (token.closes() && open.poll() == null) {
        return Optional.of(
            new Diagnostic(
                    Code.UNMATCHED_BRACKET,
                    token.span(),
                    "this " + token.text() + " closes nothing")
                .withFix(new Fix("Remove it", new Edit(token.span(), ""))));
      } else if (token.isAny("]", "}")) {
        return Optional.of(
            new Diagnostic(
                    Code.WRONG_BRACKET, token.span(), "a ( is closed by ), not by " + token.text())
                .withFix(Fix.replace(token.span(), ")")));
      }
    }
    // After an operator, what is missing first is a value.
    if (open.isEmpty() || !passage.tokens().getLast().endsValue()) {
      return Optional.empty();
    }
    return Optional.of(
        new Diagnostic(Code.UNMATCHED_BRACKET, open.peek().span(), "this ( is never closed")
            .withFix(
                new Fix(
                    "Close it at the end of the statement",
                    Edit.insert(passage.span().end(), ")".repeat(open.size())))));
  }

  static Optional<Diagnostic> leftSide(Passage passage, Optional<Passage> before) {
    Token first = passage.at(0);
    if (first.declares() || first.isAny("data", "step") || passage.equationAt(0)) {
      return Optional.empty();
    }
    if (!passage.assignsAt(0)) {
      return Optional.of(notAStatement(passage));
    }
    Span left = first.span().to(passage.at(passage.find("=") - 1).span());
    String name = first.text();
    boolean bare = passage.at(1).is("=");
    Optional<String> time =
        passage.tokens().subList(1, passage.find("=")).stream()
            .filter(Token::isName)
            .map(Token::text)
            .findFirst();
    boolean timed = time.isPresent();
    Optional<Passage> list =
        before.filter(p -> p.at(0).is("init") || (bare && p.at(0).is("param")));
    if (list.isPresent() && !timed) {
      return Optional.of(missingComma(list.get().tokens().getLast(), first));
    }
    var mistake =
        new Diagnostic(
            Code.LEFT_SIDE,
            left,
            "the left side of an equation must have the form "
                + name
                + "("
                + time.orElse("n")
                + "+1)");
    if (bare) {
      return Optional.of(
          mistake
              .withHint("To name a constant, start with param. To name a formula, start with let.")
              .withFix(prefix("param", left))
              .withFix(prefix("let", left)));
    }
    return Optional.of(
        timed
            ? mistake
                .withHint(
                    "Shift the time on both sides. To define a coefficient instead, start with let.")
                .withFix(prefix("let", left))
            : mistake
                .withHint("To give a starting value, start with init.")
                .withFix(prefix("init", left)));
  }

  /** A left side that is meant as x'(t). */
  static Optional<Diagnostic> derivative(Passage passage) {
    Token first = passage.at(0);
    int equals = passage.find("=");
    boolean leibniz =
        first.text().matches("d.+")
            && passage.at(equals - 2).is("/")
            && passage.at(equals - 1).text().matches("d.+")
            && equals < Math.min(7, passage.size());
    if (!first.isName() || passage.equationAt(0) || !(leibniz || passage.at(1).is("'"))) {
      return Optional.empty();
    }
    if (passage.at(2).is("'")) {
      return Optional.of(
          new Diagnostic(
                  Code.UNSUPPORTED,
                  first.span().to(passage.at(2).span()),
                  "only first derivatives can be discretised")
              .withHint("Each equation has the form x'(t) = x(t)*(...)."));
    }
    String time =
        leibniz
            ? passage.at(equals - 1).text().substring(1)
            : passage.at(3).isName() && equals > 3 ? passage.at(3).text() : "t";
    String form = first.text().substring(leibniz ? 1 : 0) + "'(" + time + ")";
    Span left = first.span().to(passage.at(equals - 1).span());
    var mistake =
        new Diagnostic(
            Code.LEFT_SIDE,
            left,
            "the left side of a differential equation must have the form " + form);
    return Optional.of(
        leibniz || (equals == 2 && passage.size() > 2)
            ? mistake.withFix(Fix.replace(left, form))
            : mistake);
  }

  /** A step that is written as an assignment. */
  static Optional<Diagnostic> step(Passage passage) {
    if (!passage.at(0).is("step") || !passage.at(1).is("=")) {
      return Optional.empty();
    }
    Span sign = Span.at(passage.at(0).span().end()).to(passage.at(1).span());
    boolean spaced = passage.at(2).span().start() > sign.end();
    return Optional.of(
        new Diagnostic(
                Code.RESERVED_WORD,
                passage.at(0).span(),
                "\"step\" is a reserved word, so it cannot be a name")
            .withHint("The step of a continuous model is written without =, as in step 0.1.")
            .withFix(new Fix("Remove the =", new Edit(sign, spaced ? "" : " "))));
  }

  private static Diagnostic notAStatement(Passage passage) {
    Token first = passage.at(0);
    int equals = passage.find("=");
    if (first.isName() && passage.at(1).is("(") && equals < passage.size()) {
      return new Diagnostic(
              Code.LEFT_SIDE,
              first.span().to(passage.at(equals - 1).span()),
              "the left side of an equation must have the form " + first.text() + "(n+1)")
          .withHint("Solve the equation for the next value, so that it stands alone before the =.");
    }
    if (first.isName() && passage.at(1).is("(")) {
      return new Diagnostic(
              Code.SYNTAX, first.span(), "the equation for " + first.text() + " is unfinished")
          .withHint("Write " + first.text() + "(n+1) = ...");
    }
    var mistake =
        new Diagnostic(Code.SYNTAX, first.span(), "a statement cannot start with " + first.text());
    return Spelling.nearest(first.text(), KEYWORDS)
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
        .withFix(new Fix("Insert a comma", Edit.insert(before.span().end(), ",")));
  }

  private static Fix prefix(String keyword, Span left) {
    return new Fix("Start with " + keyword, Edit.insert(left.start(), keyword + " "));
  }
}

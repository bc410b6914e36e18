package org.lagoon.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Edit;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.dsl.internal.scoping.BuiltinFunction;
import org.lagoon.dsl.internal.syntax.Token.Kind;

/** Slips that show in a token and its neighbours, most of them habits from print. */
final class TokenSlips {
  private static final int MOST = 20;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final Map<String, String> SPELLINGS =
      Map.of("&", "and", "|", "or", "!", "not", "—", "-", "•", "*", "…", "..");

  /** Every place where each reserved word stands as a name, so that one fix renames them all. */
  private final Map<String, List<Edit>> renamings = new HashMap<>();

  TokenSlips(List<Passage> passages) {
    for (Passage passage : passages) {
      for (int i = 0; i < passage.size(); i++) {
        Token token = passage.at(i);
        if (standsAsName(passage, i)) {
          renamings
              .computeIfAbsent(token.text(), _ -> new ArrayList<>())
              .add(new Edit(token.span(), token.text() + "_"));
        }
      }
    }
  }

  List<Diagnostic> in(Passage passage) {
    if (DataSlips.startsAt(passage) && !standsAsName(passage, 1)) {
      return DataSlips.in(passage).stream().toList();
    }
    Optional<Diagnostic> derivative =
        StatementSlips.derivative(passage).or(() -> StatementSlips.step(passage));
    if (derivative.isPresent()) {
      return List.of(derivative.get());
    }
    var found = new ArrayList<Diagnostic>();
    int rightSide = passage.formulaStart();
    for (int i = 0; i < passage.size() && found.size() < MOST; i++) {
      Token token = passage.at(i);
      Token before = passage.at(i - 1);
      if (i > rightSide
          && before.endsValue()
          && token.startsValue()
          && !(before.isName() && token.opens())) {
        found.add(missingOperator(passage, i));
      }
      if (token.kind() == Kind.UNCLOSED_COMMENT) {
        found.add(
            new Diagnostic(
                    Code.UNCLOSED_COMMENT,
                    new Span(token.span().start(), token.span().start() + 2),
                    "this comment is never closed")
                .withHint("End it with */."));
      } else if (standsAsName(passage, i)) {
        found.add(reserved(token));
        if (token.is("if")) {
          // What follows is probably another language's then and else.
          break;
        }
      } else if (before.is("in") && token.is("[")) {
        found.add(bracketedRange(passage, i));
      } else if (token.isAny("[", "{")) {
        found.add(wrongBracket(passage, i));
      } else if (token.is("'") && i >= rightSide) {
        found.add(
            new Diagnostic(
                Code.STRAY_CHARACTER,
                token.span(),
                "a derivative can stand only on the left side of an equation"));
      } else if (token.kind() == Kind.STRAY && !token.closes() && !joins(before, token)) {
        found.add(stray(passage, i));
      }
    }
    return found;
  }

  private static boolean standsAsName(Passage passage, int position) {
    Token token = passage.at(position);
    Token before = passage.at(position - 1);
    Token after = passage.at(position + 1);
    if (token.kind() != Kind.KEYWORD) {
      return false;
    }
    if (position == 0) {
      return after.is("=")
          || passage.assignsAt(0)
          || passage.equationAt(0)
          || !(token.declares() || token.isAny("data", "step"));
    }
    return switch (token.text()) {
      case "column", "periodic" -> false;
      case "sum", "integral", "if" -> before.declares() || !after.opens();
      case "in", "and", "or" ->
          !before.endsValue()
              && before.kind() != Kind.STRAY
              && !(after.startsValue() && before.is("="));
      case "not" -> before.declares() || !(after.startsValue() || after.isAny("not", "-", "+"));
      default -> true;
    };
  }

  private Diagnostic reserved(Token word) {
    String name = word.text();
    String hint =
        switch (name) {
          case "if" -> "Write a choice as if(condition, a, b), or take another name.";
          case "sum" -> "Write a sum as sum(l = 0..m, term), or take another name.";
          case "integral" ->
              "Write an integral as integral(s = 0..tau, term), or take another name.";
          default -> "Take another name, such as " + name + "_.";
        };
    return new Diagnostic(
            Code.RESERVED_WORD,
            word.span(),
            "\"" + name + "\" is a reserved word, so it cannot be a name")
        .withHint(hint)
        .withFix(new Fix("Rename to " + name + "_", renamings.getOrDefault(name, List.of())));
  }

  private static Diagnostic missingOperator(Passage passage, int position) {
    Token before = passage.at(position - 1);
    Token token = passage.at(position);
    if (passage.at(0).isAny("param", "init") && passage.assignsAt(position)) {
      return StatementSlips.missingComma(before, token);
    }
    Token base = passage.at(position - 3);
    if (token.opens()
        && passage.at(position - 2).is("^")
        && BuiltinFunction.named(base.text()).filter(f -> f.fewest() > 0).isPresent()) {
      return new Diagnostic(
              Code.SYNTAX,
              base.span().to(before.span()),
              "the power of " + base.text() + " stands after its argument")
          .withHint("Write " + base.text() + "(...)^" + before.text() + ".");
    }
    String pair = before.text() + " and " + token.text();
    if (before.isName()
        && BuiltinFunction.named(before.text()).filter(f -> f.fewest() > 0).isPresent()) {
      return new Diagnostic(
              Code.SYNTAX,
              before.span().to(token.span()),
              "the argument of " + before.text() + " needs parentheses")
          .withHint("Write " + before.text() + "(...).");
    }
    Span gap = new Span(/* start= */ before.span().end(), /* end= */ token.span().start());
    boolean blank = gap.length() <= 1 && !token.startsLine();
    return new Diagnostic(
            Code.MISSING_TIMES,
            token.startsLine() ? token.span() : before.span().to(token.span()),
            "an operator is missing between " + pair)
        .withHint("Multiplication needs a *.")
        .withFix(new Fix("Insert *", blank ? new Edit(gap, "*") : Edit.insert(gap.start(), "*")));
  }

  /** A range that is written as an interval, [0, 2]. */
  private static Diagnostic bracketedRange(Passage passage, int position) {
    Token open = passage.at(position);
    var mistake =
        new Diagnostic(Code.WRONG_BRACKET, open.span(), "a range is written without brackets")
            .withHint("Put two points between its ends, as in param r = 1.5 in 0..4.");
    var rest = new Passage(passage.tokens().subList(position, passage.size()));
    int comma = rest.find(",");
    int close = rest.find("]");
    if (comma >= close || close == rest.size()) {
      return mistake;
    }
    Span gap =
        Span.at(rest.at(comma - 1).span().end()).to(Span.at(rest.at(comma + 1).span().start()));
    return comma == 1
        ? mistake
        : mistake.withFix(
            new Fix(
                "Change to low..high",
                new Edit(open.span(), ""),
                new Edit(gap, ".."),
                new Edit(rest.at(close).span(), "")));
  }

  private static Diagnostic wrongBracket(Passage passage, int position) {
    Token open = passage.at(position);
    var edits = new ArrayList<>(List.of(new Edit(open.span(), "(")));
    for (int i = position + 1, depth = 1; i < passage.size() && depth > 0; i++) {
      depth += passage.at(i).opens() ? 1 : passage.at(i).closes() ? -1 : 0;
      if (depth == 0) {
        edits.add(new Edit(passage.at(i).span(), ")"));
      }
    }
    return new Diagnostic(
            Code.WRONG_BRACKET,
            open.span(),
            (open.is("{") ? "braces" : "square brackets") + " cannot group a formula")
        .withHint("Use ( and ) at every level.")
        .withFix(new Fix("Change to ( )", edits));
  }

  /** Whether two stray characters are one slip, as in &amp;&amp;. */
  private static boolean joins(Token before, Token token) {
    return before.kind() == Kind.STRAY
        && !before.opens()
        && !before.closes()
        && token.kind() == Kind.STRAY
        && !token.opens()
        && !token.closes()
        && before.span().end() == token.span().start();
  }

  private static Diagnostic stray(Passage passage, int position) {
    Token token = passage.at(position);
    var run = new StringBuilder(token.text());
    for (int i = position; joins(passage.at(i), passage.at(i + 1)); i++) {
      run.append(passage.at(i + 1).text());
    }
    var span = new Span(token.span().start(), token.span().start() + run.length());
    int character = token.text().codePointAt(0);
    boolean visible = !token.text().matches("\\p{C}");
    var mistake =
        new Diagnostic(
            Code.STRAY_CHARACTER,
            span,
            (visible
                    ? "\"" + token.text() + "\""
                    : String.format(Locale.ROOT, "the hidden character U+%04X", character))
                + " has no meaning in a model");
    if (run.chars().allMatch(c -> SUPERSCRIPTS.indexOf(c) >= 0)) {
      String power =
          "^"
              + run.chars()
                  .mapToObj(c -> c == '⁻' ? "-" : Integer.toString(SUPERSCRIPTS.indexOf(c)))
                  .collect(Collectors.joining());
      return mistake.withHint("Write a power with ^.").withFix(Fix.replace(span, power));
    }
    String meant = SPELLINGS.get(token.text());
    if (token.is("|") && run.length() == 1) {
      return mistake.withHint("Write abs(x) for an absolute value, and \"or\" between conditions.");
    }
    if (meant != null) {
      String spaced = Character.isLetter(meant.charAt(0)) ? " " + meant + " " : meant;
      return mistake
          .withHint("Write " + meant + " instead.")
          .withFix(new Fix("Change to " + meant, new Edit(span, spaced)));
    }
    String hint =
        switch (token.text()) {
          case "%" -> "Write mod(a, b) for a remainder, and // before a comment.";
          case ";" -> "A statement needs no mark at its end.";
          case "." -> "A decimal point needs a digit after it, and a range has two points: 0..5.";
          case "√" -> "Write sqrt(x).";
          case "∫" -> "Write integral(s = 0..tau, term).";
          case "∑" -> "Write sum(l = 0..m, term).";
          default -> "";
        };
    return hint.startsWith("Write")
        ? mistake.withHint(hint)
        : mistake.withHint(hint).withFix(new Fix("Remove it", new Edit(span, "")));
  }
}

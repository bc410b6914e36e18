package org.lagoon.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.lagoon.core.internal.diagnostic.Span;

/** The tokens of one statement, found without the parser so that it works on broken text. */
public record StatementTokens(List<Token> tokens) {
  /** The longest left side that is looked for. */
  private static final int LEFT_SIDE = 16;

  public static List<StatementTokens> split(String text) {
    return split(text, StatementTokens::startsStatement);
  }

  /** For messages, which also speak of statements in the notation of R, MATLAB or LaTeX. */
  static List<StatementTokens> splitForeign(String text) {
    return split(
        text,
        (all, i) ->
            all.startsForeignStatement(i) || (all.startsStatement(i) && !all.continuesLeftSide(i)));
  }

  private static List<StatementTokens> split(
      String text, BiPredicate<StatementTokens, Integer> starts) {
    var all = new StatementTokens(Scanner.significant(text));
    var statementList = new ArrayList<StatementTokens>();
    int start = 0;
    for (int i = 1; i <= all.size(); i++) {
      if (i == all.size() || starts.test(all, i)) {
        statementList.add(new StatementTokens(all.tokens.subList(start, i)));
        start = i;
      }
    }
    return statementList;
  }

  public int size() {
    return tokens.size();
  }

  /** The token at a position, or an END token outside the statement. */
  public Token at(int position) {
    return position >= 0 && position < size()
        ? tokens.get(position)
        : new Token(Token.Kind.END, "", Span.at(span().end()), true);
  }

  public Span span() {
    return tokens.getFirst().span().to(tokens.getLast().span());
  }

  /** The position of the first token with that spelling, or the size. */
  public int find(String spelling) {
    int position = 0;
    while (position < size() && !at(position).is(spelling)) {
      position++;
    }
    return position;
  }

  /** The position after the first = or, in a step statement, after the keyword. */
  int formulaStart() {
    return at(0).is("step") && !assignsAt(0) ? 1 : find("=") + 1;
  }

  /** Whether {@code x =} or {@code x(...) =} starts here. */
  public boolean assignsAt(int position) {
    int next = position + 1;
    for (int depth = 0; next < position + LEFT_SIDE && (depth > 0 || at(next).opens()); next++) {
      depth += at(next).opens() ? 1 : at(next).closes() ? -1 : 0;
    }
    return at(position).isWord() && at(next).is("=");
  }

  /** Where =, or another language's sign for it, ends a left side that starts here, or -1. */
  int assignment(int position) {
    for (int i = position, depth = 0; i < position + 3 * LEFT_SIDE && depth >= 0; i++) {
      if (i > position && at(i).startsLine() && !at(i).is("=")) {
        break;
      }
      if (depth == 0 && afterAssignment(i) > i) {
        return i;
      }
      depth += at(i).opens() ? 1 : at(i).closes() ? -1 : 0;
    }
    return -1;
  }

  /** The position after such a sign, or the same position if there is none. */
  int afterAssignment(int sign) {
    Token first = at(sign);
    Token second = at(sign + 1);
    boolean pair = (first.is("<") && second.is("-")) || (first.is(":") && second.is("="));
    return pair ? sign + 2 : first.isAny("=", "==", "←") ? sign + 1 : sign;
  }

  /** The position of the bracket that closes the one here, or the size. */
  int partner(int open) {
    for (int i = open, depth = 0; i < size(); i++) {
      depth += at(i).opens() ? 1 : at(i).closes() ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return size();
  }

  /**
   * Whether the value that ends here is a bare divisor or exponent, as the 2 of 1/2a or e^-2a is.
   */
  boolean bindsTightly(int last) {
    int first = last;
    for (int depth = 0; first > 0; first--) {
      depth += at(first).closes() ? 1 : at(first).opens() ? -1 : 0;
      if (depth <= 0) {
        break;
      }
    }
    boolean group = at(first).opens() && !at(first - 1).isWord();
    first -= at(first).opens() && !group ? 1 : 0;
    first -= at(first - 1).isAny("-", "+") && !at(first - 2).endsValue() ? 1 : 0;
    // In print, x^2 y and e^{a} y are products, as the space and the braces show.
    boolean closed = group || at(last).span().end() < at(last + 1).span().start();
    return at(first - 1).is("/") || (at(first - 1).is("^") && !closed);
  }

  boolean isBalanced() {
    int depth = 0;
    for (int i = 0; i < size() && depth >= 0; i++) {
      depth += at(i).opens() ? 1 : at(i).closes() ? -1 : 0;
    }
    return depth == 0;
  }

  boolean startsWithKeyword() {
    return at(0).declares() || at(0).isAny("data", "step");
  }

  /** Whether {@code x(n+1) =} or {@code x'(t) =} starts here. */
  public boolean equationAt(int position) {
    return differenceAt(position) || derivativeAt(position);
  }

  /** The name of time in the equation that starts here. */
  public Token timeAt(int position) {
    return at(position + (derivativeAt(position) ? 3 : 2));
  }

  private boolean derivativeAt(int position) {
    return at(position).isWord()
        && at(position + 1).is("'")
        && at(position + 2).is("(")
        && at(position + 3).isWord()
        && at(position + 4).is(")")
        && at(position + 5).is("=");
  }

  private boolean differenceAt(int position) {
    return at(position).isWord()
        && at(position + 1).is("(")
        && at(position + 2).isWord()
        && at(position + 3).is("+")
        && at(position + 4).kind() == Token.Kind.NUMBER
        && at(position + 5).is(")")
        && at(position + 6).is("=");
  }

  /** As the x(n+1) of x(n+2) - x(n+1) or of Δ x(n+1) does. */
  private boolean continuesLeftSide(int position) {
    Token before = at(position - 1);
    return equationAt(position)
        && !at(position).startsLine()
        && (before.isAny("-", "+", "*", "/", "∆")
            || (before.text().matches("Δ|Delta|log|ln")
                && (before.startsLine() || at(position - 2).is("\\"))));
  }

  /** A formula never goes on like this in a text that parses. */
  private boolean startsForeignStatement(int position) {
    Token token = at(position);
    Token before = at(position - 1);
    boolean fresh =
        before.is(";")
            || (token.startsLine() && (before.endsValue() || before.kind() == Token.Kind.STRAY));
    if (!fresh || !token.startsLeftSide()) {
      return before.is(";") && token.declares();
    }
    int sign = assignment(position);
    return StatementErrors.LOOP_WORDS.contains(token.text())
        || (sign > position
            && (!token.opens()
                || tokens.subList(position, sign).stream().anyMatch(part -> part.is("/"))));
  }

  private boolean startsStatement(int position) {
    Token token = at(position);
    Token before = at(position - 1);
    Token after = at(position + 1);
    if (!token.isWord() || (before.declares() && !token.startsLine())) {
      return false;
    }
    boolean fresh = token.startsLine() && (before.endsValue() || before.kind() == Token.Kind.STRAY);
    if (token.declares() || token.isAny("data", "step")) {
      return fresh
          || (after.isWord()
              && !after.startsLine()
              && !after.isAny("in", "and", "or")
              && (token.declares() || token.startsLine()))
          || (token.is("step") && before.endsValue() && after.kind() == Token.Kind.NUMBER)
          || (token.is("data") && after.isName() && at(position + 2).is("="))
          || equationAt(position);
    }
    // After a comma or a colon, x(m+1) = ... is an entry of a history.
    return (equationAt(position) && (token.startsLine() || !before.isAny(",", ":")))
        || (fresh
            && token.isName()
            && (assignsAt(position)
                || after.is("'")
                || (at(position + 1).is("/")
                    && at(position + 3).is("=")
                    && token.text().startsWith("d"))
                || (after.isName() && !after.startsLine())));
  }
}

package org.lagoon.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.lagoon.core.internal.diagnostic.Span;

/** The tokens of one statement, found without the parser so that it works on broken text. */
public record Passage(List<Token> tokens) {
  /** The longest left side that is looked for. */
  private static final int LEFT_SIDE = 16;

  public static List<Passage> split(String text) {
    var all = new Passage(Scanner.significant(text));
    var passages = new ArrayList<Passage>();
    int start = 0;
    for (int i = 1; i <= all.size(); i++) {
      if (i == all.size() || all.startsStatement(i)) {
        passages.add(new Passage(all.tokens.subList(start, i)));
        start = i;
      }
    }
    return passages;
  }

  public int size() {
    return tokens.size();
  }

  /** The token at a position, or an END token outside the passage. */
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

package org.lagoon.dsl.internal.syntax;

import java.util.HashSet;
import java.util.Set;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.diagnostic.Span;

/** The comments of MATLAB and LaTeX, told apart from a remainder and from a percentage. */
final class PercentComments {
  private PercentComments() {}

  /**
   * Reports each, and returns the text with spaces in its place, so that its words are not read.
   */
  static String blanked(SourceText source, DiagnosticCollector findings) {
    String text = source.text();
    if (text.indexOf('%') < 0) {
      return text;
    }
    var tokens = new StatementTokens(Scanner.significant(text));
    var assigned = new HashSet<String>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.at(i).isName() && tokens.assignment(i) > i && !tokens.at(i + 1).isName()) {
        assigned.add(tokens.at(i).text());
      }
    }
    char[] blanked = text.toCharArray();
    int end = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Span sign = tokens.at(i).span();
      if (sign.start() >= end && tokens.at(i).is("%") && startsComment(tokens, i, assigned)) {
        for (end = sign.start(); end < blanked.length && !isLineEnd(blanked[end]); end++) {
          blanked[end] = ' ';
        }
        findings.add(
            new Diagnostic(Code.STRAY_CHARACTER, sign, "a comment starts with // or #, not with %")
                .withFix(Fix.replace(sign, "//")));
      }
    }
    return new String(blanked);
  }

  private static boolean startsComment(StatementTokens tokens, int sign, Set<String> assigned) {
    Token before = tokens.at(sign - 1);
    Token word = tokens.at(sign + 1);
    if (tokens.at(sign).startsLine() || before.is(";")) {
      return true;
    }
    if (before.span().end() == tokens.at(sign).span().start()
        || !word.isWord()
        || word.startsLine()) {
      return false;
    }
    Token next = tokens.at(sign + 2);
    return (next.isName() && !next.startsLine())
        || (word.text().length() > 1
            && !assigned.contains(word.text())
            && BuiltinFunction.named(word.text()).isEmpty());
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  /** Whether at most a comment follows on the line. */
  static boolean endsLine(SourceText source, int offset) {
    int end = Math.max(offset, source.lineSpan(source.line(offset)).end());
    return source.text().substring(offset, end).matches("(?s)\\s*((%|#|//).*)?");
  }
}

package org.lagoon.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.diagnostic.SpellingSuggester;
import org.lagoon.dsl.internal.syntax.Token.Kind;

/**
 * Syntax errors in a data statement. Its form is fixed, so the first unexpected token is enough.
 */
final class DataStatementErrors {
  private static final String FORM =
      "Write data rain = \"weather.csv\" column \"rain_mm\", with periodic after it if it repeats.";

  private DataStatementErrors() {}

  static boolean startsAt(StatementTokens statementTokens) {
    return statementTokens.at(0).is("data")
        && !statementTokens.at(1).is("=")
        && !statementTokens.assignsAt(0);
  }

  static Optional<Diagnostic> in(StatementTokens statementTokens) {
    if (!statementTokens.at(1).isName()) {
      return missing(statementTokens, 1, "a name");
    }
    if (!statementTokens.at(2).is("=")) {
      return missing(statementTokens, 2, "an =");
    }
    if (statementTokens.at(3).kind() != Kind.TEXT) {
      return unquoted(statementTokens, 3, "the file's name", "sheet", "column");
    }
    boolean hasSheet = statementTokens.at(4).is("sheet");
    if (hasSheet && statementTokens.at(5).kind() != Kind.TEXT) {
      return unquoted(statementTokens, 5, "the sheet's name", "column");
    }
    int column = hasSheet ? 6 : 4;
    if (!statementTokens.at(column).is("column")) {
      return missing(statementTokens, column, "the word column");
    }
    if (statementTokens.at(column + 1).kind() != Kind.TEXT) {
      return unquoted(statementTokens, column + 1, "the column's name", "periodic");
    }
    boolean periodic = statementTokens.at(column + 2).is("periodic");
    int end = column + (periodic ? 3 : 2);
    if (end == statementTokens.size()) {
      return Optional.empty();
    }
    Token extra = statementTokens.at(end);
    var mistake =
        new Diagnostic(Code.SYNTAX, extra.span(), "\"" + extra.text() + "\" does not belong here");
    if (extra.text().equals("sheet")) {
      return Optional.of(mistake.withHint("Name the sheet once, between the file and column."));
    }
    return Optional.of(
        !periodic && SpellingSuggester.nearest(extra.text(), List.of("periodic")).isPresent()
            ? mistake
                .withHint("Did you mean periodic?")
                .withFix(Fix.replace(extra.span(), "periodic"))
            : mistake.withHint(FORM));
  }

  private static Optional<Diagnostic> missing(
      StatementTokens statementTokens, int position, String what) {
    Token before = statementTokens.at(position - 1);
    return Optional.of(
        new Diagnostic(
                Code.SYNTAX,
                position < statementTokens.size()
                    ? statementTokens.at(position).span()
                    : before.span(),
                what + " is needed after " + before.text())
            .withHint(FORM));
  }

  private static Optional<Diagnostic> unquoted(
      StatementTokens statementTokens, int position, String what, String... next) {
    int end = position;
    while (end < statementTokens.size() && !isNext(statementTokens, end, next)) {
      end++;
    }
    if (end == position) {
      return missing(statementTokens, position, what);
    }
    Token first = statementTokens.at(position);
    Token last = statementTokens.at(end - 1);
    boolean open = first.kind() == Kind.STRAY && Scanner.isQuote(first.text().charAt(0));
    var mistake =
        new Diagnostic(
                Code.SYNTAX,
                first.span().to(last.span()),
                what + (open ? " lacks its closing quote" : " needs double quotes around it"))
            .withHint(FORM);
    return Optional.of(
        mistake.withFix(
            new Fix(
                "Put it in double quotes",
                open || first.is("'")
                    ? new Replacement(first.span(), "\"")
                    : Replacement.insert(first.span().start(), "\""),
                end - 1 > position && (last.is("'") || last.is("\""))
                    ? new Replacement(last.span(), "\"")
                    : Replacement.insert(last.span().end(), "\""))));
  }

  /** An unquoted name may hold the word sheet too, as sheet.xlsx does. */
  private static boolean isNext(StatementTokens statementTokens, int position, String... next) {
    String word = statementTokens.at(position).text();
    return List.of(next).contains(word)
        && (!word.equals("sheet") || statementTokens.at(position + 1).kind() == Kind.TEXT);
  }
}

package org.lagoon.dsl.internal.syntax;

import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Edit;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Spelling;
import org.lagoon.dsl.internal.syntax.Token.Kind;

/** Slips in a data statement. Its form is fixed, so the first token out of place says it all. */
final class DataSlips {
  private static final String FORM =
      "Write data rain = \"weather.csv\" column \"rain_mm\", with periodic after it if it repeats.";

  private DataSlips() {}

  static boolean startsAt(Passage passage) {
    return passage.at(0).is("data") && !passage.at(1).is("=") && !passage.assignsAt(0);
  }

  static Optional<Diagnostic> in(Passage passage) {
    if (!passage.at(1).isName()) {
      return missing(passage, 1, "a name");
    }
    if (!passage.at(2).is("=")) {
      return missing(passage, 2, "an =");
    }
    if (passage.at(3).kind() != Kind.TEXT) {
      return unquoted(passage, 3, "the file's name", "sheet", "column");
    }
    boolean hasSheet = passage.at(4).is("sheet");
    if (hasSheet && passage.at(5).kind() != Kind.TEXT) {
      return unquoted(passage, 5, "the sheet's name", "column");
    }
    int column = hasSheet ? 6 : 4;
    if (!passage.at(column).is("column")) {
      return missing(passage, column, "the word column");
    }
    if (passage.at(column + 1).kind() != Kind.TEXT) {
      return unquoted(passage, column + 1, "the column's name", "periodic");
    }
    boolean periodic = passage.at(column + 2).is("periodic");
    int end = column + (periodic ? 3 : 2);
    if (end == passage.size()) {
      return Optional.empty();
    }
    Token extra = passage.at(end);
    var mistake =
        new Diagnostic(Code.SYNTAX, extra.span(), "\"" + extra.text() + "\" does not belong here");
    if (extra.text().equals("sheet")) {
      return Optional.of(mistake.withHint("Name the sheet once, between the file and column."));
    }
    return Optional.of(
        !periodic && Spelling.nearest(extra.text(), List.of("periodic")).isPresent()
            ? mistake
                .withHint("Did you mean periodic?")
                .withFix(Fix.replace(extra.span(), "periodic"))
            : mistake.withHint(FORM));
  }

  private static Optional<Diagnostic> missing(Passage passage, int position, String what) {
    Token before = passage.at(position - 1);
    return Optional.of(
        new Diagnostic(
                Code.SYNTAX,
                position < passage.size() ? passage.at(position).span() : before.span(),
                what + " is needed after " + before.text())
            .withHint(FORM));
  }

  private static Optional<Diagnostic> unquoted(
      Passage passage, int position, String what, String... next) {
    int end = position;
    while (end < passage.size() && !isNext(passage, end, next)) {
      end++;
    }
    if (end == position) {
      return missing(passage, position, what);
    }
    Token first = passage.at(position);
    Token last = passage.at(end - 1);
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
                    ? new Edit(first.span(), "\"")
                    : Edit.insert(first.span().start(), "\""),
                end - 1 > position && (last.is("'") || last.is("\""))
                    ? new Edit(last.span(), "\"")
                    : Edit.insert(last.span().end(), "\""))));
  }

  /** An unquoted name may hold the word sheet too, as sheet.xlsx does. */
  private static boolean isNext(Passage passage, int position, String... next) {
    String word = passage.at(position).text();
    return List.of(next).contains(word)
        && (!word.equals("sheet") || passage.at(position + 1).kind() == Kind.TEXT);
  }
}

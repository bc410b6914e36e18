package org.lagoon.dsl.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.dsl.internal.syntax.StatementTokens;
import org.lagoon.dsl.internal.syntax.Token;

/**
 * What a text declares. It is read from the tokens, so it holds up while the text is half typed.
 */
public final class Outline {
  public enum Kind {
    VARIABLE,
    PARAMETER,
    DEFINITION,
    DATA,
    STEP,
    HISTORY;

    /** Whether formulas can use the item's name. */
    boolean isNamed() {
      return this != STEP && this != HISTORY;
    }
  }

  /** A declaration: its name, its left side such as {@code a(n)}, and what stands to the right. */
  public record Item(Kind kind, String name, String signature, Span span, Span whole) {}

  private Outline() {}

  public static List<Item> of(String text) {
    var items = new ArrayList<Item>();
    int histories = 0;
    for (StatementTokens statementTokens : StatementTokens.split(text)) {
      Token first = statementTokens.at(0);
      if (first.is("param")) {
        addParameters(statementTokens, items);
      } else if (first.is("init")) {
        Token name = statementTokens.at(2).is(":") ? statementTokens.at(1) : first;
        String label = name.isName() ? name.text() : Integer.toString(histories + 1);
        items.add(
            new Item(Kind.HISTORY, label, "init " + label, name.span(), statementTokens.span()));
        histories++;
      } else if (first.is("let") && statementTokens.at(1).isName()) {
        items.add(
            new Item(
                Kind.DEFINITION,
                statementTokens.at(1).text(),
                leftSide(statementTokens, 1),
                statementTokens.at(1).span(),
                statementTokens.span()));
      } else if (first.is("data") && statementTokens.at(1).isName()) {
        Token name = statementTokens.at(1);
        items.add(
            new Item(Kind.DATA, name.text(), name.text(), name.span(), statementTokens.span()));
      } else if (first.is("step") && !statementTokens.assignsAt(0)) {
        String statement =
            new SourceText("", statementTokens.span().in(text))
                .quote(new Span(0, statementTokens.span().length()));
        items.add(new Item(Kind.STEP, "step", statement, first.span(), statementTokens.span()));
      } else if (first.isName() && statementTokens.equationAt(0)) {
        items.add(
            new Item(
                Kind.VARIABLE,
                first.text(),
                leftSide(statementTokens, 0),
                first.span(),
                statementTokens.span()));
      }
    }
    return items;
  }

  private static void addParameters(StatementTokens statementTokens, List<Item> items) {
    for (int start = 1, end = 1, depth = 0; end <= statementTokens.size(); end++) {
      Token token = statementTokens.at(end);
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      if (end == statementTokens.size() || (depth == 0 && token.is(","))) {
        Token name = statementTokens.at(start);
        if (name.isName()) {
          items.add(
              new Item(
                  Kind.PARAMETER,
                  name.text(),
                  name.text(),
                  name.span(),
                  name.span().to(statementTokens.at(end - 1).span())));
        }
        start = end + 1;
      }
    }
  }

  private static String leftSide(StatementTokens statementTokens, int from) {
    int to = Math.clamp(statementTokens.find("="), from + 1, from + 20);
    return statementTokens.tokens().subList(from, to).stream()
        .map(token -> token.is(",") ? ", " : token.text())
        .collect(Collectors.joining());
  }
}

package org.lagoon.dsl.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.dsl.internal.syntax.Passage;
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
    for (Passage passage : Passage.split(text)) {
      Token first = passage.at(0);
      if (first.is("param")) {
        addParameters(passage, items);
      } else if (first.is("init")) {
        Token name = passage.at(2).is(":") ? passage.at(1) : first;
        String label = name.isName() ? name.text() : Integer.toString(histories + 1);
        items.add(new Item(Kind.HISTORY, label, "init " + label, name.span(), passage.span()));
        histories++;
      } else if (first.is("let") && passage.at(1).isName()) {
        items.add(
            new Item(
                Kind.DEFINITION,
                passage.at(1).text(),
                leftSide(passage, 1),
                passage.at(1).span(),
                passage.span()));
      } else if (first.is("data") && passage.at(1).isName()) {
        Token name = passage.at(1);
        items.add(new Item(Kind.DATA, name.text(), name.text(), name.span(), passage.span()));
      } else if (first.is("step") && !passage.assignsAt(0)) {
        String statement =
            new Source("", passage.span().in(text)).quote(new Span(0, passage.span().length()));
        items.add(new Item(Kind.STEP, "step", statement, first.span(), passage.span()));
      } else if (first.isName() && passage.equationAt(0)) {
        items.add(
            new Item(
                Kind.VARIABLE, first.text(), leftSide(passage, 0), first.span(), passage.span()));
      }
    }
    return items;
  }

  private static void addParameters(Passage passage, List<Item> items) {
    for (int start = 1, end = 1, depth = 0; end <= passage.size(); end++) {
      Token token = passage.at(end);
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      if (end == passage.size() || (depth == 0 && token.is(","))) {
        Token name = passage.at(start);
        if (name.isName()) {
          items.add(
              new Item(
                  Kind.PARAMETER,
                  name.text(),
                  name.text(),
                  name.span(),
                  name.span().to(passage.at(end - 1).span())));
        }
        start = end + 1;
      }
    }
  }

  private static String leftSide(Passage passage, int from) {
    int to = Math.clamp(passage.find("="), from + 1, from + 20);
    return passage.tokens().subList(from, to).stream()
        .map(token -> token.is(",") ? ", " : token.text())
        .collect(Collectors.joining());
  }
}

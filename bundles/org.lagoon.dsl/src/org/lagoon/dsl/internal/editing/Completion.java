package org.lagoon.dsl.internal.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Edit;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.scoping.BuiltinFunction;
import org.lagoon.dsl.internal.syntax.Passage;
import org.lagoon.dsl.internal.syntax.Scanner;
import org.lagoon.dsl.internal.syntax.Token;

/** The names and words that can go at a place. */
public final class Completion {
  /** The caret goes {@code caret} characters into the replacement. */
  public record Proposal(String signature, String description, Edit edit, int caret) {}

  private final String text;
  private final List<ResponseDeclaration> responses;
  private final Span prefix;
  private final Map<String, Proposal> proposals = new LinkedHashMap<>();

  private Completion(String text, int offset, List<ResponseDeclaration> responses) {
    this.responses = responses;
    int start = offset;
    while (start > 0 && Scanner.continuesName(text.codePointBefore(start))) {
      start -= Character.charCount(text.codePointBefore(start));
    }
    this.text = text;
    this.prefix = new Span(start, offset);
  }

  public static List<Proposal> at(String text, int offset, List<ResponseDeclaration> responses) {
    boolean inComment =
        Scanner.all(text).stream()
            .anyMatch(
                t ->
                    t.kind() == Token.Kind.COMMENT
                        && t.span().start() < offset
                        && offset <= t.span().end());
    return inComment ? List.of() : new Completion(text, offset, responses).collect();
  }

  private List<Proposal> collect() {
    List<Passage> passages = Passage.split(text);
    String time =
        passages.stream()
            .filter(p -> p.equationAt(0))
            .map(p -> p.timeAt(0).text())
            .findFirst()
            .orElse("n");
    List<Passage> before = Passage.split(text.substring(0, prefix.start()));
    Optional<Passage> current = before.isEmpty() ? Optional.empty() : Optional.of(before.getLast());
    Optional<Token> last = current.map(passage -> passage.tokens().getLast());
    if (last.isEmpty()
        || (last.get().endsValue()
            && text.substring(last.get().span().end(), prefix.start()).matches("(?s).*[\r\n].*"))) {
      word("param", "param name = value in low..high", "a parameter");
      word("let", "let name(" + time + ") = formula", "a definition");
      word("init", "init variable = value, ...", "a starting history");
      word("model", "model Name", "the model's name");
      return List.copyOf(proposals.values());
    }
    Passage passage = current.orElseThrow();
    boolean entry = passage.at(0).is("init") && last.get().isAny("init", ",", ":");
    addLocals(passage);
    var source = new Source("", text);
    for (Outline.Item item : Outline.of(text)) {
      if (item.kind() == Outline.Kind.VARIABLE) {
        offer(
            item.name(),
            entry ? item.name() : item.name() + "(" + time + ")",
            "variable",
            entry ? "" : "(" + time + ")",
            0);
      } else if (item.kind() != Outline.Kind.HISTORY && !entry) {
        String arguments = item.signature().substring(item.name().length());
        boolean sequence = arguments.isEmpty() || arguments.equals("(" + time + ")");
        offer(
            item.name(),
            item.signature(),
            source.quote(item.whole()),
            sequence ? arguments : "()",
            sequence ? 0 : 1);
      }
    }
    if (!entry) {
      addBuiltins(time);
    }
    return List.copyOf(proposals.values());
  }

  private void addLocals(Passage passage) {
    int leftSide = passage.at(0).is("let") ? passage.find("=") : 0;
    for (int i = 2; i < passage.size(); i++) {
      boolean index = passage.at(i - 2).is("sum");
      if (passage.at(i).isName() && (i < leftSide || index)) {
        offer(
            passage.at(i).text(),
            passage.at(i).text(),
            index ? "index of the sum" : "argument",
            "",
            0);
      }
    }
  }

  private void addBuiltins(String time) {
    offer(time, time, "time", "", 0);
    for (BuiltinFunction function : BuiltinFunction.values()) {
      boolean called = function.fewest() > 0;
      offer(
          function.word(),
          function.signature(),
          function.description(),
          called ? "()" : "",
          called ? 1 : 0);
    }
    for (ResponseDeclaration response : responses) {
      offer(
          response.name(),
          response.signature(),
          response
              .formula()
              .map(formula -> formula.replaceAll("\\s+", " "))
              .orElse("a response in Java"),
          "()",
          1);
    }
    offer("if", "if(condition, a, b)", "a where the condition holds, and otherwise b.", "()", 1);
    offer("sum", "sum(l = 0..m, term)", "The sum of a term over whole numbers.", "(l = 0.., )", 3);
  }

  private void word(String keyword, String signature, String description) {
    offer(keyword, signature, description, " ", 0);
  }

  private void offer(String name, String signature, String description, String tail, int back) {
    if (name.regionMatches(true, 0, prefix.in(text), 0, prefix.length())) {
      boolean bare = text.startsWith("(", prefix.end());
      String inserted = bare ? name : name + tail;
      proposals.putIfAbsent(
          name,
          new Proposal(
              signature,
              description,
              new Edit(prefix, inserted),
              inserted.length() - (bare ? 0 : back)));
    }
  }
}

package org.lagoon.xpp.internal.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.xpp.internal.reader.Statement.Kind;
import org.lagoon.xpp.internal.reader.Statement.Rule;

/** Each variable's value at the start, and the formula for its past. The last line counts. */
final class Beginnings {
  private static final Pattern FIRST_TERM =
      Pattern.compile(Decimals.UNSIGNED + "(?:[-+*/^,)|&<>=]|$)");
  private static final Pattern NEGATIVE = Pattern.compile("-[0-9.]");

  private final Map<String, Statement.Value> values = new HashMap<>();
  private final Map<String, Rule> histories = new HashMap<>();

  Beginnings(List<Statement> statements, Symbols symbols, Findings findings) {
    var doubts = new HashMap<String, Diagnostic>();
    Consumer<Statement.Value> set =
        value -> {
          Name name = value.name();
          if (!symbols.isVariable(name.key())) {
            throw Objections.malformed(
                name.span(), name.text() + " gets a starting value, but has no equation");
          }
          values.put(name.key(), value);
          doubts.remove(name.key());
        };
    for (Statement statement : statements) {
      if (statement instanceof Statement.Starts starts) {
        starts.values().forEach(value -> findings.attempt(() -> set.accept(value)));
      } else if (statement instanceof Rule rule && rule.kind() == Kind.HISTORY) {
        histories.put(rule.name().key(), rule);
        findings.attempt(
            () -> {
              String digits = start(rule.right());
              set.accept(new Statement.Value(rule.name(), digits));
              doubt(rule, digits).ifPresent(doubt -> doubts.put(rule.name().key(), doubt));
            });
      }
    }
    doubts.values().forEach(findings::add);
  }

  /** XPPAUT does not work out the formula of x(0)=...: it takes a number from its front, or 0. */
  private static String start(Line right) {
    if (NEGATIVE.matcher(right.text()).lookingAt()) {
      return Decimals.leading(right.text(), right.span());
    }
    String bare = right.text().replace(" ", "");
    return FIRST_TERM.matcher(bare).lookingAt() ? Decimals.leading(bare, right.span()) : "0";
  }

  private static Optional<Diagnostic> doubt(Rule rule, String digits) {
    Line written = rule.right().code().stripped();
    if (Decimals.isNumber(written.text())
        && Double.parseDouble(written.text()) == Double.parseDouble(digits)) {
      return Optional.empty();
    }
    String name = rule.name().text();
    return Optional.of(
        Objections.surprise(
            written.span(),
            "XPPAUT starts " + name + " at " + digits + ", and not at this value",
            "Give the start in a line below: init " + name + "=NUMBER."));
  }

  String value(String variable) {
    Statement.Value value = values.get(variable);
    return value == null ? "0" : value.digits();
  }

  Optional<Rule> history(String variable) {
    return Optional.ofNullable(histories.get(variable));
  }
}

package org.lagoon.xpp.internal.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.xpp.internal.reader.XppStatement.Kind;
import org.lagoon.xpp.internal.reader.XppStatement.Rule;

/** Each variable's value at the start, and the formula for its past. The last line counts. */
final class InitialConditions {
  private static final Pattern FIRST_TERM =
      Pattern.compile(XppNumbers.UNSIGNED + "(?:[-+*/^,)|&<>=]|$)");
  private static final Pattern NEGATIVE = Pattern.compile("-[0-9.]");

  private final Map<String, XppStatement.Value> values = new HashMap<>();
  private final Map<String, Rule> histories = new HashMap<>();

  InitialConditions(
      List<XppStatement> statements, SymbolTable symbols, DiagnosticCollector findings) {
    var doubts = new HashMap<String, Diagnostic>();
    Consumer<XppStatement.Value> set =
        value -> {
          XppName name = value.name();
          if (!symbols.isVariable(name.key())) {
            throw ImportDiagnostics.malformed(
                name.span(), name.text() + " gets a starting value, but has no equation");
          }
          values.put(name.key(), value);
          doubts.remove(name.key());
        };
    for (XppStatement statement : statements) {
      if (statement instanceof XppStatement.InitLine starts) {
        starts.values().forEach(value -> findings.attempt(() -> set.accept(value)));
      } else if (statement instanceof Rule rule && rule.kind() == Kind.HISTORY) {
        histories.put(rule.name().key(), rule);
        findings.attempt(
            () -> {
              String digits = start(rule.right());
              set.accept(new XppStatement.Value(rule.name(), digits));
              doubt(rule, digits).ifPresent(doubt -> doubts.put(rule.name().key(), doubt));
            });
      }
    }
    doubts.values().forEach(findings::add);
  }

  /** XPPAUT does not work out the formula of x(0)=...: it takes a number from its front, or 0. */
  private static String start(LogicalLine right) {
    if (NEGATIVE.matcher(right.text()).lookingAt()) {
      return XppNumbers.leading(right.text(), right.span());
    }
    String bare = right.text().replace(" ", "");
    return FIRST_TERM.matcher(bare).lookingAt() ? XppNumbers.leading(bare, right.span()) : "0";
  }

  private static Optional<Diagnostic> doubt(Rule rule, String digits) {
    LogicalLine written = rule.right().code().stripped();
    if (XppNumbers.isNumber(written.text())
        && Double.parseDouble(written.text()) == Double.parseDouble(digits)) {
      return Optional.empty();
    }
    String name = rule.name().text();
    return Optional.of(
        ImportDiagnostics.surprise(
            written.span(),
            "XPPAUT starts " + name + " at " + digits + ", and not at this value",
            "Give the start in a line below: init " + name + "=NUMBER."));
  }

  String value(String variable) {
    XppStatement.Value value = values.get(variable);
    return value == null ? "0" : value.digits();
  }

  Optional<Rule> history(String variable) {
    return Optional.ofNullable(histories.get(variable));
  }
}

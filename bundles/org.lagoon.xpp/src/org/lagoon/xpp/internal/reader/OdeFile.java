package org.lagoon.xpp.internal.reader;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lagoon.core.internal.Limits;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.xpp.internal.reader.XppStatement.Kind;
import org.lagoon.xpp.internal.reader.XppStatement.Rule;

/**
 * An XPPAUT file that is a map, with nothing in it that must be refused so far.
 *
 * @param formulas by the identity of their rules; a history has one only if it is read
 * @param delayed the keys of the variables whose past XPPAUT reads
 */
record OdeFile(
    List<XppStatement> statements,
    XppOptions options,
    SymbolTable symbols,
    InitialConditions initialConditions,
    IdentityHashMap<Rule, XppFormula> formulas,
    Dependencies dependencies,
    Set<String> delayed) {

  /** Gives nothing if the findings have an error afterwards. */
  static Optional<OdeFile> read(SourceText source, DiagnosticCollector findings) {
    var options = new XppOptions(findings);
    List<XppStatement> statements = StatementReader.read(source.text(), options, findings);
    List<Rule> rules = rules(statements);
    boolean complete = !findings.hasErrors();
    requireMap(source, rules, options, findings);
    rules.stream()
        .filter(rule -> rule.kind().isEquation())
        .skip(Limits.VARIABLES)
        .findFirst()
        .ifPresent(
            extra ->
                findings.add(
                    new Diagnostic(
                        Code.TOO_MANY_VARIABLES,
                        extra.name().span(),
                        "the file has more than "
                            + Numerals.grouped(Limits.VARIABLES)
                            + " variables")));
    var symbols = new SymbolTable(statements, complete ? findings : new DiagnosticCollector());
    if (findings.hasErrors()) {
      // What was refused may have declared names, so that no name can be called unknown.
      rules.forEach(
          rule -> findings.attempt(() -> FormulaParser.refuseForeign(rule, symbols, findings)));
      return Optional.empty();
    }
    var formulas = new IdentityHashMap<Rule, XppFormula>();
    var file =
        new OdeFile(
            statements,
            options,
            symbols,
            new InitialConditions(statements, symbols, findings),
            formulas,
            new Dependencies(symbols, formulas),
            new TreeSet<>());
    rules.stream().filter(r -> r.kind() != Kind.HISTORY).forEach(r -> file.parse(r, findings));
    if (options.keepsPast()) {
      formulas.values().forEach(formula -> file.delayed.addAll(formula.delayed()));
    }
    for (String variable : file.delayed) {
      file.initialConditions.history(variable).ifPresent(rule -> file.parse(rule, findings));
    }
    for (Rule rule : rules) {
      if (!findings.hasErrors() && formulas.containsKey(rule)) {
        findings.attempt(() -> file.dependencies.check(rule));
      }
    }
    return findings.hasErrors() ? Optional.empty() : Optional.of(file);
  }

  private static List<Rule> rules(List<XppStatement> statements) {
    return statements.stream().filter(Rule.class::isInstance).map(Rule.class::cast).toList();
  }

  List<Rule> equations() {
    return rules(statements).stream().filter(rule -> rule.kind().isEquation()).toList();
  }

  XppExpr term(Rule rule) {
    return Objects.requireNonNull(formulas.get(rule)).term();
  }

  private void parse(Rule rule, DiagnosticCollector findings) {
    if (!findings.isFull()) {
      findings.attempt(() -> formulas.put(rule, FormulaParser.parse(rule, symbols, findings)));
    }
  }

  /** One x(t+1) makes every equation a map, whatever the method. */
  private static void requireMap(
      SourceText source, List<Rule> rules, XppOptions options, DiagnosticCollector findings) {
    Optional<Rule> rate = rules.stream().filter(rule -> rule.kind() == Kind.RATE).findFirst();
    if (rules.stream().anyMatch(rule -> rule.kind() == Kind.MAP)) {
      return;
    }
    if (rate.isEmpty() && !findings.hasErrors()) {
      findings.add(
          new Diagnostic(Code.NOT_XPPAUT, Span.at(0), "the file has no equation")
              .withHint("XPPAUT writes a map as x(t+1)=..."));
    }
    boolean named = source.name().matches("(?is).*\\.di[sf]");
    if (rate.isPresent() && !options.isDiscrete() && !named) {
      findings.add(
          new Diagnostic(
                  Code.NOT_A_MAP,
                  rate.get().name().span(),
                  "a differential equation cannot be imported: Lagoon takes XPPAUT's maps")
              .withHint("If this is meant as a map, add the line @ meth=discrete."));
    }
  }
}

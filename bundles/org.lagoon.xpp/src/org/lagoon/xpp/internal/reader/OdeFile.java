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
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.xpp.internal.reader.Statement.Kind;
import org.lagoon.xpp.internal.reader.Statement.Rule;

/**
 * An XPPAUT file that is a map, with nothing in it that must be refused so far.
 *
 * @param formulas by the identity of their rules; a history has one only if it is read
 * @param delayed the keys of the variables whose past XPPAUT reads
 */
record OdeFile(
    List<Statement> statements,
    Options options,
    Symbols symbols,
    Beginnings beginnings,
    IdentityHashMap<Rule, Formula> formulas,
    Needs needs,
    Set<String> delayed) {

  /** Gives nothing if the findings have an error afterwards. */
  static Optional<OdeFile> read(Source source, Findings findings) {
    var options = new Options(findings);
    List<Statement> statements = StatementReader.read(source.text(), options, findings);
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
    var symbols = new Symbols(statements, complete ? findings : new Findings());
    if (findings.hasErrors()) {
      // What was refused may have declared names, so that no name can be called unknown.
      rules.forEach(
          rule -> findings.attempt(() -> FormulaParser.refuseForeign(rule, symbols, findings)));
      return Optional.empty();
    }
    var formulas = new IdentityHashMap<Rule, Formula>();
    var file =
        new OdeFile(
            statements,
            options,
            symbols,
            new Beginnings(statements, symbols, findings),
            formulas,
            new Needs(symbols, formulas),
            new TreeSet<>());
    rules.stream().filter(r -> r.kind() != Kind.HISTORY).forEach(r -> file.parse(r, findings));
    if (options.keepsPast()) {
      formulas.values().forEach(formula -> file.delayed.addAll(formula.delayed()));
    }
    for (String variable : file.delayed) {
      file.beginnings.history(variable).ifPresent(rule -> file.parse(rule, findings));
    }
    for (Rule rule : rules) {
      if (!findings.hasErrors() && formulas.containsKey(rule)) {
        findings.attempt(() -> file.needs.check(rule));
      }
    }
    return findings.hasErrors() ? Optional.empty() : Optional.of(file);
  }

  private static List<Rule> rules(List<Statement> statements) {
    return statements.stream().filter(Rule.class::isInstance).map(Rule.class::cast).toList();
  }

  List<Rule> equations() {
    return rules(statements).stream().filter(rule -> rule.kind().isEquation()).toList();
  }

  Term term(Rule rule) {
    return Objects.requireNonNull(formulas.get(rule)).term();
  }

  private void parse(Rule rule, Findings findings) {
    if (!findings.isFull()) {
      findings.attempt(() -> formulas.put(rule, FormulaParser.parse(rule, symbols, findings)));
    }
  }

  /** One x(t+1) makes every equation a map, whatever the method. */
  private static void requireMap(
      Source source, List<Rule> rules, Options options, Findings findings) {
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

package org.lagoon.xpp.internal.reader;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.xpp.internal.reader.XppStatement.Rule;
import org.lagoon.xpp.internal.reader.XppStatement.Value;

/** Writes an XPPAUT file's statements as Lagoon's, in their order and with their comments. */
final class ModelWriter {
  private final OdeFile file;
  private final SymbolTable symbols;
  private final DiagnosticCollector findings;
  private final MappedText draft = new MappedText();
  private final String index;
  private final FormulaWriter formulas;

  private ModelWriter(OdeFile file, Predicate<String> hidden, DiagnosticCollector findings) {
    this.file = file;
    this.symbols = file.symbols();
    this.findings = findings;
    this.index = file.options().origin().isPresent() ? symbols.fresh("n") : "t";
    this.formulas = new FormulaWriter(file, index, hidden, draft, findings);
  }

  static MappedText write(OdeFile file, Predicate<String> hidden, DiagnosticCollector findings) {
    var writer = new ModelWriter(file, hidden, findings);
    List<XppStatement> statements = file.statements();
    int end = statements.size();
    while (statements.get(end - 1) instanceof XppStatement.Remark) {
      end--;
    }
    statements.subList(0, end).forEach(writer::write);
    writer.draft.blankLine();
    findings.attempt(writer::init);
    writer.additions();
    statements.subList(end, statements.size()).forEach(writer::write);
    return writer.draft;
  }

  private void write(XppStatement statement) {
    switch (statement) {
      case XppStatement.Remark remark when remark.text().isEmpty() -> draft.blankLine();
      case XppStatement.Remark remark -> draft.comment(remark.text());
      case XppStatement.Constants constants -> constants(constants);
      case XppStatement.InitLine starts -> note(starts.remark());
      case Rule rule when rule.kind() == XppStatement.Kind.HISTORY -> note(rule.right().remark());
      case Rule rule ->
          findings.attempt(
              () -> draft.from(rule.name().span().to(rule.right().span()), () -> rule(rule)));
    }
  }

  private void note(String remark) {
    if (!remark.isEmpty()) {
      draft.comment(remark);
    }
  }

  private void endWith(String remark) {
    draft.add(remark.isBlank() ? "" : "  // " + remark.strip()).endLine();
  }

  private void constants(XppStatement.Constants constants) {
    if (constants.values().isEmpty()) {
      note(constants.remark());
      return;
    }
    String joint = "param";
    for (Value value : constants.values()) {
      draft.add(joint).gap();
      draft.from(
          value.name().span(),
          () -> draft.add(symbols.inLagoon(value.name()) + " = " + value.digits()));
      joint = ",";
    }
    endWith(constants.remark());
  }

  private void rule(Rule rule) {
    String remark = rule.right().remark();
    switch (rule.kind()) {
      case MAP, RATE -> draft.add(symbols.inLagoon(rule.name()) + "(" + index + "+1)");
      case DERIVED -> draft.add("param " + symbols.inLagoon(rule.name()));
      case AUX -> {
        draft.add("let " + symbols.fresh(rule.name().text()));
        remark = remark.isEmpty() ? "aux" : "aux: " + remark;
      }
      default -> draft.add("let " + symbols.inLagoon(rule.name()));
    }
    formulas.write(rule);
    endWith(remark);
  }

  private void init() {
    String joint = "init";
    for (Rule equation : file.equations()) {
      draft.add(joint).gap();
      draft.from(equation.name().span(), () -> beginning(equation.name()));
      joint = ",";
    }
    draft.endLine();
  }

  private void beginning(XppName variable) {
    String name = symbols.inLagoon(variable);
    String start = file.initialConditions().value(variable.key());
    Optional<Rule> history = file.initialConditions().history(variable.key());
    draft.add(name);
    if (!file.delayed().contains(variable.key())) {
      draft.add(" = " + start);
    } else if (history.isPresent()) {
      draft.from(history.get().right().span(), () -> formulas.write(history.get()));
      if (!file.term(history.get()).equals(constant(start))) {
        draft.add(", " + name + "(0) = " + start);
      }
    } else if (Double.parseDouble(start) == 0) {
      draft.add(" = 0");
    } else {
      draft.add(" = 0, " + name + "(0) = " + start);
      findings.add(
          ImportDiagnostics.surprise(
              variable.span(),
              "XPPAUT takes " + variable.text() + " to be 0 before the start",
              "For a constant history, write " + variable.text() + "(0)=" + start + "."));
    }
  }

  private void additions() {
    draft.blankLine();
    file.options().origin().ifPresent(this::origin);
    if (!formulas.addedDefinitions().isEmpty()) {
      draft.comment("Built into XPPAUT.");
      formulas
          .addedDefinitions()
          .forEach((added, name) -> draft.add(added.statement(name)).endLine());
      draft.blankLine();
    }
    symbols.renamed().forEach((old, name) -> draft.comment(name + " is XPPAUT's " + old + "."));
    draft.blankLine();
  }

  private void origin(Value origin) {
    String shift =
        origin.digits().startsWith("-")
            ? origin.digits().replaceFirst("-", " - ")
            : " + " + origin.digits();
    draft.comment("XPPAUT's time, from its option t0.");
    draft.add("let t = " + index + shift).endLine();
    draft.blankLine();
    findings.add(
        new Diagnostic(
            Code.OTHER_NUMBERS,
            origin.name().span(),
            "Lagoon counts the steps " + index + " from 0, so XPPAUT's t is " + index + shift));
  }

  private static XppExpr constant(String digits) {
    return digits.startsWith("-")
        ? new XppExpr.Negation(new XppExpr.Numeral(digits.substring(1)))
        : new XppExpr.Numeral(digits);
  }
}

package org.lagoon.dsl.internal.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Edit;
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.diagnostic.Spelling;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.Responses;
import org.lagoon.dsl.internal.lag.Chain;
import org.lagoon.dsl.internal.lag.Data;
import org.lagoon.dsl.internal.lag.Definition;
import org.lagoon.dsl.internal.lag.Entry;
import org.lagoon.dsl.internal.lag.Equation;
import org.lagoon.dsl.internal.lag.History;
import org.lagoon.dsl.internal.lag.Local;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Parameter;
import org.lagoon.dsl.internal.lag.Parameters;
import org.lagoon.dsl.internal.lag.Reference;
import org.lagoon.dsl.internal.lag.Statement;
import org.lagoon.dsl.internal.lag.Summation;
import org.lagoon.dsl.internal.lag.Symbol;
import org.lagoon.dsl.internal.lag.TimeIndex;
import org.lagoon.dsl.internal.lag.Title;
import org.lagoon.dsl.internal.scoping.BuiltinFunction;
import org.lagoon.dsl.internal.scoping.Declarations;
import org.lagoon.dsl.internal.syntax.Places;

/** Each name is declared once, is known where it is used, and is used. */
final class NameChecks {
  private final Model model;
  private final Source source;
  private final Findings findings;
  private final List<Equation> equations;
  private final List<Reference> references;
  private final Map<String, Symbol> declared = new LinkedHashMap<>();

  NameChecks(Model model, Source source, Findings findings) {
    this.model = model;
    this.source = source;
    this.findings = findings;
    this.equations = Declarations.statements(model, Equation.class);
    this.references = Declarations.references(model);
  }

  void run() {
    thereAreEquationsAndAHistory();
    namesAreDeclaredOnce();
    equations.forEach(this::stepsByOneInTheSameIndex);
    var used = new HashSet<Symbol>();
    for (Reference reference : references) {
      used.add(reference.getSymbol());
      if (reference.getSymbol().eIsProxy() && !findings.isFull()) {
        findings.add(unknown(reference));
      }
      Responses.calledBy(reference).ifPresent(response -> works(response, reference));
    }
    Declarations.statements(model, History.class)
        .forEach(h -> h.getEntries().forEach(this::givesAVariable));
    // A name that looks unused is often the one that was mistyped.
    if (!findings.hasErrors()) {
      declared.values().stream()
          .filter(
              s ->
                  (s instanceof Parameter || s instanceof Definition || s instanceof Data)
                      && !used.contains(s))
          .forEach(this::unused);
    }
  }

  private void works(ResponseDeclaration response, Reference call) {
    if (Responses.around(model).meaning(response) instanceof Responses.Meaning.Broken broken) {
      findings.add(
          new Diagnostic(
                  Code.BROKEN_RESPONSE,
                  Places.name(call),
                  response.name()
                      + " cannot be used: "
                      + broken.problem().message().replaceFirst("\\.$", ""))
              .withHint("Mend that plug-in and install it again."));
    }
  }

  private void thereAreEquationsAndAHistory() {
    if (equations.isEmpty()) {
      findings.add(
          new Diagnostic(Code.NO_EQUATION, Span.at(0), "the model has no equation")
              .withHint("Write one such as x(n+1) = x(n)*exp(1.5*(1 - x(n)))."));
    } else if (Declarations.statements(model, History.class).isEmpty()) {
      String init =
          "init "
              + equations.stream()
                  .map(e -> e.getName() + " = 0.5")
                  .collect(Collectors.joining(", "));
      String gap = source.lineEnd().repeat(source.text().endsWith(source.lineEnd()) ? 1 : 2);
      findings.add(
          new Diagnostic(
                  Code.NO_HISTORY,
                  Places.name(equations.getFirst()),
                  "the model has no init, so it cannot be run")
              .withHint(
                  "Add starting values, as in init "
                      + equations.getFirst().getName()
                      + " = 0.5"
                      + (equations.size() > 1 ? ", ..." : "."))
              .withFix(
                  new Fix(
                      "Add an init",
                      Edit.insert(source.text().length(), gap + init + source.lineEnd()))));
    }
  }

  private void namesAreDeclaredOnce() {
    for (Symbol symbol : Declarations.symbols(model)) {
      Symbol first = declared.putIfAbsent(symbol.getName(), symbol);
      if (first != null
          && !(first instanceof TimeIndex && symbol instanceof TimeIndex)
          && !findings.isFull()) {
        duplicate(Places.name(symbol), symbol.getName() + " is already " + kind(first), first);
      }
    }
    for (Definition definition : Declarations.statements(model, Definition.class)) {
      once(definition.getArguments(), Local::getName, "there is already an argument ");
    }
    once(
        Declarations.statements(model, History.class).stream()
            .filter(h -> h.getName() != null)
            .toList(),
        History::getName,
        "there is already a history ");
    once(Declarations.statements(model, Title.class), _ -> "", "the model already has a name");
  }

  private <T extends EObject> void once(List<T> parts, Function<T, String> name, String complaint) {
    var seen = new HashMap<String, T>();
    for (T part : parts) {
      T first = seen.putIfAbsent(name.apply(part), part);
      if (first != null && !findings.isFull()) {
        duplicate(Places.name(part), complaint + name.apply(part), first);
      }
    }
  }

  private void duplicate(Span span, String complaint, EObject first) {
    findings.add(
        new Diagnostic(
                Code.DUPLICATE,
                span,
                complaint + ", on line " + source.line(Places.name(first).start()))
            .withHint("Rename or remove one of the two."));
  }

  static String kind(Symbol symbol) {
    return switch (symbol) {
      case Parameter _ -> "a parameter";
      case Definition _ -> "a definition";
      case Data _ -> "a measured coefficient";
      case Equation _ -> "a variable with an equation";
      case TimeIndex _ -> "the time index";
      case Local _ ->
          symbol.eContainer() instanceof Summation sum
              ? (sum.isIntegral() ? "the variable of an integral" : "the index of a sum")
              : "an argument";
      default -> "built in";
    };
  }

  private void stepsByOneInTheSameIndex(Equation equation) {
    String time = equations.getFirst().getTime().getName();
    String own = equation.getTime().getName();
    Span index = Places.name(equation.getTime());
    if (!equation.isContinuous() && !equation.getAdvance().matches("0*1(\\.0+)?")) {
      findings.add(
          new Diagnostic(
                  Code.LEFT_SIDE,
                  Places.name(equation).to(index),
                  "the left side of an equation must have the form "
                      + equation.getName()
                      + "("
                      + own
                      + "+1)")
              .withHint("Shift the time on both sides, so that earlier values become lags."));
    }
    if (!own.equals(time)
        && equation.isContinuous() == equations.getFirst().isContinuous()
        && !findings.isFull()) {
      var edits = new ArrayList<>(List.of(new Edit(index, time)));
      Declarations.references(equation).stream()
          .filter(r -> r.getSymbol() instanceof TimeIndex other && other.getName().equals(own))
          .forEach(r -> edits.add(new Edit(Places.name(r), time)));
      findings.add(
          mixedTime(index, own, time)
              .withFix(new Fix("Change " + own + " to " + time + " in this equation", edits)));
    }
  }

  private static Diagnostic mixedTime(Span span, String own, String time) {
    return new Diagnostic(
            Code.MIXED_TIME,
            span,
            "time is called " + own + " here, but " + time + " in the first equation")
        .withHint("Use " + time + " throughout.");
  }

  private Diagnostic unknown(Reference reference) {
    Span span = Places.name(reference);
    String name = span.in(source.text());
    if (standsForTime(reference)) {
      String time = equations.getFirst().getTime().getName();
      return mixedTime(span, name, time).withFix(Fix.replace(span, time));
    }
    var visible = new LinkedHashSet<String>();
    Declarations.locals(reference).forEach(local -> visible.add(local.getName()));
    visible.addAll(declared.keySet());
    Arrays.stream(BuiltinFunction.values()).forEach(function -> visible.add(function.word()));

    var mistake = new Diagnostic(Code.UNKNOWN_NAME, span, "unknown name " + source.quote(span));
    if (name.equals("e")) {
      return mistake
          .withHint("Write exp(x) for e^x, or declare e with param.")
          .withFix(Fix.replace(span, "exp(1)"));
    }
    boolean called = !reference.getArguments().isEmpty();
    if (called) {
      Responses.around(model).declared().forEach(response -> visible.add(response.name()));
    }
    Optional<String> meant =
        product(name, visible)
            .filter(_ -> called || name.contains("π"))
            .or(() -> Spelling.nearest(name, visible))
            .or(() -> product(name, visible));
    Diagnostic advised =
        meant
            .map(
                other ->
                    mistake
                        .withHint("Did you mean " + other + "?")
                        .withFix(Fix.replace(span, other)))
            .orElse(
                mistake.withHint(
                    called
                        ? "Define it with let, give it an equation, or install the plug-in that has it."
                        : "Declare it, as in param " + source.quote(span) + " = 1."));
    return called ? advised : advised.withFix(declare(name, reference));
  }

  /** Whether an unknown name leads the time of a variable, as k does in x(k - 1). */
  private boolean standsForTime(Reference reference) {
    EObject index =
        reference.eContainer() instanceof Chain chain
                && chain.getOperands().getFirst().equals(reference)
            ? chain
            : reference;
    return index.eContainer() instanceof Reference read
        && read.getSymbol() instanceof Equation
        && Declarations.locals(reference).isEmpty()
        && Declarations.references(index).stream()
            .noneMatch(r -> r.getSymbol() instanceof TimeIndex);
  }

  /** Reads rx as r*x. */
  private static Optional<String> product(String name, Set<String> visible) {
    return IntStream.range(1, Math.min(name.length(), 20))
        .filter(
            cut ->
                visible.contains(name.substring(0, cut)) && visible.contains(name.substring(cut)))
        .filter(cut -> !name.substring(0, cut).equals(name.substring(cut)))
        .mapToObj(cut -> name.substring(0, cut) + "*" + name.substring(cut))
        .findFirst();
  }

  private Fix declare(String name, Reference use) {
    List<Parameters> lists = Declarations.statements(model, Parameters.class);
    Statement next =
        lists.isEmpty() ? EcoreUtil2.getContainerOfType(use, Statement.class) : lists.getFirst();
    return new Fix(
        "Declare " + name + " as a parameter",
        Edit.insert(Places.of(next).start(), "param " + name + " = 1" + source.lineEnd()));
  }

  private void givesAVariable(Entry entry) {
    if (entry.getVariable() instanceof Equation || findings.isFull() || equations.isEmpty()) {
      return;
    }
    Span span = Places.name(entry);
    String name = source.quote(span);
    if (!entry.getVariable().eIsProxy()) {
      findings.add(
          new Diagnostic(
              Code.BAD_HISTORY,
              span,
              "a history gives values to variables, and "
                  + name
                  + " is "
                  + kind(entry.getVariable())));
      return;
    }
    var mistake =
        new Diagnostic(
            Code.UNKNOWN_NAME,
            span,
            "unknown name " + name + ": no equation declares such a variable");
    findings.add(
        Spelling.nearest(name, equations.stream().map(Equation::getName).toList())
            .map(
                other ->
                    mistake
                        .withHint("Did you mean " + other + "?")
                        .withFix(Fix.replace(span, other)))
            .orElse(mistake));
  }

  private void unused(Symbol symbol) {
    findings.add(
        new Diagnostic(Code.UNUSED, Places.name(symbol), symbol.getName() + " is never used"));
  }
}

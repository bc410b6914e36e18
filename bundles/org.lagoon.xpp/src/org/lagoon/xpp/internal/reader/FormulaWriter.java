package org.lagoon.xpp.internal.reader;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.expression.MathFunction;
import org.lagoon.xpp.internal.reader.XppStatement.Kind;
import org.lagoon.xpp.internal.reader.XppStatement.Rule;

/** Writes XPPAUT's formulas in Lagoon's language, with the brackets that keep their meaning. */
final class FormulaWriter {
  /** How tightly a piece of Lagoon's text binds. */
  private enum Precedence {
    OR,
    AND,
    NOT,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  private final OdeFile file;
  private final SymbolTable symbols;
  private final MappedText draft;
  private final DiagnosticCollector findings;
  private final FormulaEstimates guesses;
  private final String index;
  private final Predicate<String> hidden;
  private final Map<AddedDefinition, String> addedDefinitions =
      new EnumMap<>(AddedDefinition.class);
  private final List<String> sumIndices = new ArrayList<>();
  private boolean inHistory;
  private boolean readsPresent;
  private int sumsAround;

  /** XPPAUT has one i' for all sums, so that a sum leaves it spoilt for the one around it. */
  private boolean indexSpoilt;

  /** The index is the name of the time. A function is hidden if a response has its name. */
  FormulaWriter(
      OdeFile file,
      String index,
      Predicate<String> hidden,
      MappedText draft,
      DiagnosticCollector findings) {
    this.file = file;
    this.symbols = file.symbols();
    this.index = index;
    this.hidden = hidden;
    this.draft = draft;
    this.findings = findings;
    this.guesses = new FormulaEstimates(file);
  }

  /** Those that the formulas so far have used, with their names. */
  Map<AddedDefinition, String> addedDefinitions() {
    return addedDefinitions;
  }

  /** Writes the arguments if there are any, the = and the right side. */
  void write(Rule rule) {
    inHistory = rule.kind() == Kind.HISTORY;
    readsPresent = file.dependencies().of(rule).varies();
    sumsAround = 0;
    if (!rule.arguments().isEmpty()) {
      draft.add(
          rule.arguments().stream()
              .map(this::argument)
              .collect(Collectors.joining(", ", "(", ")")));
    }
    draft.add(" = ");
    number(file.term(rule).ungrouped(), Precedence.SUM);
  }

  /** An argument called t would be taken for the time in x(t). */
  private String argument(XppName name) {
    return readsPresent && name.text().equals(index)
        ? symbols.other(index)
        : symbols.inLagoon(name);
  }

  private void number(XppExpr term, Precedence least) {
    if (term.decides()) {
      draft.add("if(");
      condition(term, Precedence.OR);
      draft.add(", 1, 0)");
      return;
    }
    switch (term) {
      case XppExpr.Numeral numeral -> draft.add(numeral.digits());
      case XppExpr.Pi _ -> draft.add("pi");
      // XPPAUT's history at t gives the value at t - 1.
      case XppExpr.Time _ when inHistory -> ranked(Precedence.SUM, least, () -> draft.add("t + 1"));
      case XppExpr.Time _ -> draft.add("t");
      case XppExpr.Index use -> index(use);
      case XppExpr.Argument argument -> draft.add(argument(argument.declaration()));
      case XppExpr.Use use -> draft.from(use.span(), () -> use(use));
      case XppExpr.Call call -> draft.from(call.span(), () -> call(call));
      case XppExpr.Delay delay -> draft.from(delay.span(), () -> delay(delay));
      case XppExpr.Sum sum -> draft.from(sum.span(), () -> sum(sum));
      case XppExpr.Group group when isTimeBefore(group.inner()) -> draft.add("t");
      case XppExpr.Group group -> {
        draft.add("(");
        number(group.ungrouped(), Precedence.SUM);
        draft.add(")");
      }
      case XppExpr.Chain chain when isTimeBefore(chain) -> draft.add("t");
      case XppExpr.Chain chain ->
          ranked(chain.adds() ? Precedence.SUM : Precedence.PRODUCT, least, () -> chain(chain));
      case XppExpr.Negation negation ->
          ranked(Precedence.SIGN, least, () -> number("-", negation.operand(), Precedence.POWER));
      case XppExpr.Binary power ->
          ranked(
              Precedence.POWER,
              least,
              () -> {
                number(power.left(), Precedence.ATOM);
                number("^", power.right(), Precedence.ATOM);
              });
      case XppExpr.If choice -> choice(choice);
      case XppExpr.Not _ -> throw new IllegalArgumentException("a condition is not a number");
    }
  }

  private void number(String before, XppExpr term, Precedence least) {
    draft.add(before);
    number(term, least);
  }

  private boolean isTimeBefore(XppExpr term) {
    return inHistory
        && term.equals(
            new XppExpr.Chain(List.of(new XppExpr.Time(), new XppExpr.Numeral("1")), List.of("-")));
  }

  private void ranked(Precedence own, Precedence least, Runnable writing) {
    boolean brackets = own.compareTo(least) < 0;
    draft.add(brackets ? "(" : "");
    writing.run();
    draft.add(brackets ? ")" : "");
  }

  private void chain(XppExpr.Chain chain) {
    number(chain.operands().getFirst(), chain.adds() ? Precedence.SUM : Precedence.PRODUCT);
    for (int i = 1; i < chain.operands().size(); i++) {
      String operator = chain.operators().get(i - 1);
      if (chain.adds()) {
        draft.gap();
        number(operator + " ", chain.operands().get(i), Precedence.PRODUCT);
      } else {
        number(operator, chain.operands().get(i), Precedence.POWER);
      }
    }
  }

  private void condition(XppExpr term, Precedence least) {
    switch (term.ungrouped()) {
      case XppExpr.Not not ->
          ranked(
              Precedence.NOT,
              least,
              () -> {
                draft.add("not (");
                condition(not.operand(), Precedence.OR);
                draft.add(")");
              });
      case XppExpr.Binary joint when "&|".contains(joint.operator()) -> {
        boolean and = joint.operator().equals("&");
        ranked(
            and ? Precedence.AND : Precedence.OR,
            least,
            () -> {
              condition(joint.left(), and ? Precedence.AND : Precedence.OR);
              draft.gap().add(and ? "and " : "or ");
              condition(joint.right(), and ? Precedence.NOT : Precedence.AND);
            });
      }
      case XppExpr.Binary comparison when comparison.decides() ->
          draft.from(
              comparison.span(),
              () -> {
                number(comparison.left().ungrouped(), Precedence.SUM);
                number(
                    " " + comparison.operator() + " ",
                    comparison.right().ungrouped(),
                    Precedence.SUM);
              });
      case XppExpr value -> {
        number(value, Precedence.SUM);
        draft.add(" != 0");
      }
    }
  }

  private void choice(XppExpr.If choice) {
    draft.add("if(");
    condition(choice.condition(), Precedence.OR);
    for (XppExpr branch : List.of(choice.then(), choice.otherwise())) {
      draft.add(",").gap();
      number(branch.ungrouped(), Precedence.SUM);
    }
    draft.add(")");
  }

  private void use(XppExpr.Use use) {
    draft.add(symbols.inLagoon(use.declaration()));
    if (symbols.isVariable(use.declaration().key())) {
      draft.add("(" + index + ")");
    } else if (!use.arguments().isEmpty()) {
      arguments(use.arguments());
      indexSpoilt |= file.dependencies().of(use).sums();
    }
  }

  private void arguments(List<XppExpr> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      number(i == 0 ? "(" : ", ", arguments.get(i).ungrouped(), Precedence.SUM);
    }
    draft.add(")");
  }

  private void call(XppExpr.Call call) {
    draft.add(
        switch (call.function().word()) {
          case "flr" -> "floor";
          case "heav" -> addedDefinition(AddedDefinition.HEAV);
          case "mod" ->
              guesses.value(call.arguments().getLast()) > 0
                  ? "mod"
                  : addedDefinition(AddedDefinition.MOD);
          default ->
              MathFunction.named(call.function().word())
                      .map(MathFunction::word)
                      .filter(hidden)
                      .isPresent()
                  ? replacement(call)
                  : call.function().word();
        });
    arguments(call.arguments());
  }

  private String replacement(XppExpr.Call call) {
    String word = call.function().word();
    return Stream.of(AddedDefinition.values())
        .filter(addedDefinition -> addedDefinition.word().equals(word))
        .findFirst()
        .map(this::addedDefinition)
        .orElseThrow(
            () ->
                ImportDiagnostics.foreign(
                    call.span(),
                    word,
                    "a plug-in's response has this name, and hides the function; remove the plug-in first"));
  }

  private String addedDefinition(AddedDefinition wanted) {

    return addedDefinitions.computeIfAbsent(wanted, _ -> symbols.fresh(wanted.word()));
  }

  private void delay(XppExpr.Delay delay) {
    draft.add(symbols.inLagoon(delay.variable()) + "(" + index);
    if (file.options().keepsPast()) {
      number(" - ", delay.lag().ungrouped(), Precedence.PRODUCT);
    } else {
      findings.add(
          ImportDiagnostics.surprise(
              delay.span(),
              "without @ delay=..., XPPAUT takes the present value of "
                  + delay.variable().text()
                  + " here",
              "To get the delay, add the line @ delay=LONGEST and import again."));
    }
    draft.add(")");
  }

  private void sum(XppExpr.Sum sum) {
    if (sumIndices.size() == sumsAround) {
      sumIndices.add(symbols.fresh(sumsAround == 0 ? "i" : "j"));
    }
    draft.add("sum(" + sumIndices.get(sumsAround) + " = ");
    end(sum.from());
    draft.add("..");
    end(sum.to());
    sumsAround++;
    indexSpoilt = false;
    number(", ", sum.term().ungrouped(), Precedence.SUM);
    sumsAround--;
    indexSpoilt = true;
    draft.add(")");
  }

  private void end(XppExpr end) {
    if (guesses.isWhole(end)) {
      number(end.ungrouped(), Precedence.SUM);
    } else {
      draft.add(addedDefinition(AddedDefinition.TRUNC));
      arguments(List.of(end));
    }
  }

  private void index(XppExpr.Index use) {
    if (sumsAround == 0) {
      throw ImportDiagnostics.outOfOrder(
          use.span(),
          "i' cannot be imported outside the brackets of its sum",
          "Pass it to the function as an argument.");
    }
    if (indexSpoilt) {
      throw ImportDiagnostics.outOfOrder(
          use.span(),
          "i' cannot be imported after an inner sum, which leaves its own last index in it",
          "Move it before the inner sum.");
    }
    draft.add(sumIndices.get(sumsAround - 1));
  }
}

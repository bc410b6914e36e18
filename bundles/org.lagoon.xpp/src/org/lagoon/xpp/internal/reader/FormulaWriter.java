package org.lagoon.xpp.internal.reader;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.core.internal.expression.MathFunction;
import org.lagoon.xpp.internal.reader.Statement.Kind;
import org.lagoon.xpp.internal.reader.Statement.Rule;

/** Writes XPPAUT's formulas in Lagoon's language, with the brackets that keep their meaning. */
final class FormulaWriter {
  /** How tightly a piece of Lagoon's text binds. */
  private enum Rank {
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
  private final Symbols symbols;
  private final Draft draft;
  private final Findings findings;
  private final Guesses guesses;
  private final String index;
  private final Predicate<String> hidden;
  private final Map<Supplement, String> supplements = new EnumMap<>(Supplement.class);
  private final List<String> sumIndices = new ArrayList<>();
  private boolean inHistory;
  private boolean readsPresent;
  private int sumsAround;

  /** XPPAUT has one i' for all sums, so that a sum leaves it spoilt for the one around it. */
  private boolean indexSpoilt;

  /** The index is the name of the time. A function is hidden if a response has its name. */
  FormulaWriter(
      OdeFile file, String index, Predicate<String> hidden, Draft draft, Findings findings) {
    this.file = file;
    this.symbols = file.symbols();
    this.index = index;
    this.hidden = hidden;
    this.draft = draft;
    this.findings = findings;
    this.guesses = new Guesses(file);
  }

  /** Those that the formulas so far have used, with their names. */
  Map<Supplement, String> supplements() {
    return supplements;
  }

  /** Writes the arguments if there are any, the = and the right side. */
  void write(Rule rule) {
    inHistory = rule.kind() == Kind.HISTORY;
    readsPresent = file.needs().of(rule).varies();
    sumsAround = 0;
    if (!rule.arguments().isEmpty()) {
      draft.add(
          rule.arguments().stream()
              .map(this::argument)
              .collect(Collectors.joining(", ", "(", ")")));
    }
    draft.add(" = ");
    number(file.term(rule).ungrouped(), Rank.SUM);
  }

  /** An argument called t would be taken for the time in x(t). */
  private String argument(Name name) {
    return readsPresent && name.text().equals(index)
        ? symbols.other(index)
        : symbols.inLagoon(name);
  }

  private void number(Term term, Rank least) {
    if (term.decides()) {
      draft.add("if(");
      condition(term, Rank.OR);
      draft.add(", 1, 0)");
      return;
    }
    switch (term) {
      case Term.Numeral numeral -> draft.add(numeral.digits());
      case Term.Pi _ -> draft.add("pi");
      // XPPAUT's history at t gives the value at t - 1.
      case Term.Time _ when inHistory -> ranked(Rank.SUM, least, () -> draft.add("t + 1"));
      case Term.Time _ -> draft.add("t");
      case Term.Index use -> index(use);
      case Term.Argument argument -> draft.add(argument(argument.declaration()));
      case Term.Use use -> draft.from(use.span(), () -> use(use));
      case Term.Call call -> draft.from(call.span(), () -> call(call));
      case Term.Delay delay -> draft.from(delay.span(), () -> delay(delay));
      case Term.Sum sum -> draft.from(sum.span(), () -> sum(sum));
      case Term.Group group when isTimeBefore(group.inner()) -> draft.add("t");
      case Term.Group group -> {
        draft.add("(");
        number(group.ungrouped(), Rank.SUM);
        draft.add(")");
      }
      case Term.Chain chain when isTimeBefore(chain) -> draft.add("t");
      case Term.Chain chain ->
          ranked(chain.adds() ? Rank.SUM : Rank.PRODUCT, least, () -> chain(chain));
      case Term.Negation negation ->
          ranked(Rank.SIGN, least, () -> number("-", negation.operand(), Rank.POWER));
      case Term.Binary power ->
          ranked(
              Rank.POWER,
              least,
              () -> {
                number(power.left(), Rank.ATOM);
                number("^", power.right(), Rank.ATOM);
              });
      case Term.Choice choice -> choice(choice);
      case Term.Not _ -> throw new IllegalArgumentException("a condition is not a number");
    }
  }

  private void number(String before, Term term, Rank least) {
    draft.add(before);
    number(term, least);
  }

  private boolean isTimeBefore(Term term) {
    return inHistory
        && term.equals(
            new Term.Chain(List.of(new Term.Time(), new Term.Numeral("1")), List.of("-")));
  }

  private void ranked(Rank own, Rank least, Runnable writing) {
    boolean brackets = own.compareTo(least) < 0;
    draft.add(brackets ? "(" : "");
    writing.run();
    draft.add(brackets ? ")" : "");
  }

  private void chain(Term.Chain chain) {
    number(chain.operands().getFirst(), chain.adds() ? Rank.SUM : Rank.PRODUCT);
    for (int i = 1; i < chain.operands().size(); i++) {
      String operator = chain.operators().get(i - 1);
      if (chain.adds()) {
        draft.gap();
        number(operator + " ", chain.operands().get(i), Rank.PRODUCT);
      } else {
        number(operator, chain.operands().get(i), Rank.POWER);
      }
    }
  }

  private void condition(Term term, Rank least) {
    switch (term.ungrouped()) {
      case Term.Not not ->
          ranked(
              Rank.NOT,
              least,
              () -> {
                draft.add("not (");
                condition(not.operand(), Rank.OR);
                draft.add(")");
              });
      case Term.Binary joint when "&|".contains(joint.operator()) -> {
        boolean and = joint.operator().equals("&");
        ranked(
            and ? Rank.AND : Rank.OR,
            least,
            () -> {
              condition(joint.left(), and ? Rank.AND : Rank.OR);
              draft.gap().add(and ? "and " : "or ");
              condition(joint.right(), and ? Rank.NOT : Rank.AND);
            });
      }
      case Term.Binary comparison when comparison.decides() ->
          draft.from(
              comparison.span(),
              () -> {
                number(comparison.left().ungrouped(), Rank.SUM);
                number(" " + comparison.operator() + " ", comparison.right().ungrouped(), Rank.SUM);
              });
      case Term value -> {
        number(value, Rank.SUM);
        draft.add(" != 0");
      }
    }
  }

  private void choice(Term.Choice choice) {
    draft.add("if(");
    condition(choice.condition(), Rank.OR);
    for (Term branch : List.of(choice.then(), choice.otherwise())) {
      draft.add(",").gap();
      number(branch.ungrouped(), Rank.SUM);
    }
    draft.add(")");
  }

  private void use(Term.Use use) {
    draft.add(symbols.inLagoon(use.declaration()));
    if (symbols.isVariable(use.declaration().key())) {
      draft.add("(" + index + ")");
    } else if (!use.arguments().isEmpty()) {
      arguments(use.arguments());
      indexSpoilt |= file.needs().of(use).sums();
    }
  }

  private void arguments(List<Term> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      number(i == 0 ? "(" : ", ", arguments.get(i).ungrouped(), Rank.SUM);
    }
    draft.add(")");
  }

  private void call(Term.Call call) {
    draft.add(
        switch (call.function().word()) {
          case "flr" -> "floor";
          case "heav" -> supplement(Supplement.HEAV);
          case "mod" ->
              guesses.value(call.arguments().getLast()) > 0 ? "mod" : supplement(Supplement.MOD);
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

  private String replacement(Term.Call call) {
    String word = call.function().word();
    return Stream.of(Supplement.values())
        .filter(supplement -> supplement.word().equals(word))
        .findFirst()
        .map(this::supplement)
        .orElseThrow(
            () ->
                Objections.foreign(
                    call.span(),
                    word,
                    "a plug-in's response has this name, and hides the function; remove the plug-in first"));
  }

  private String supplement(Supplement wanted) {

    return supplements.computeIfAbsent(wanted, _ -> symbols.fresh(wanted.word()));
  }

  private void delay(Term.Delay delay) {
    draft.add(symbols.inLagoon(delay.variable()) + "(" + index);
    if (file.options().keepsPast()) {
      number(" - ", delay.lag().ungrouped(), Rank.PRODUCT);
    } else {
      findings.add(
          Objections.surprise(
              delay.span(),
              "without @ delay=..., XPPAUT takes the present value of "
                  + delay.variable().text()
                  + " here",
              "To get the delay, add the line @ delay=LONGEST and import again."));
    }
    draft.add(")");
  }

  private void sum(Term.Sum sum) {
    if (sumIndices.size() == sumsAround) {
      sumIndices.add(symbols.fresh(sumsAround == 0 ? "i" : "j"));
    }
    draft.add("sum(" + sumIndices.get(sumsAround) + " = ");
    end(sum.from());
    draft.add("..");
    end(sum.to());
    sumsAround++;
    indexSpoilt = false;
    number(", ", sum.term().ungrouped(), Rank.SUM);
    sumsAround--;
    indexSpoilt = true;
    draft.add(")");
  }

  private void end(Term end) {
    if (guesses.isWhole(end)) {
      number(end.ungrouped(), Rank.SUM);
    } else {
      draft.add(supplement(Supplement.TRUNC));
      arguments(List.of(end));
    }
  }

  private void index(Term.Index use) {
    if (sumsAround == 0) {
      throw Objections.outOfOrder(
          use.span(),
          "i' cannot be imported outside the brackets of its sum",
          "Pass it to the function as an argument.");
    }
    if (indexSpoilt) {
      throw Objections.outOfOrder(
          use.span(),
          "i' cannot be imported after an inner sum, which leaves its own last index in it",
          "Move it before the inner sum.");
    }
    draft.add(sumIndices.get(sumsAround - 1));
  }
}

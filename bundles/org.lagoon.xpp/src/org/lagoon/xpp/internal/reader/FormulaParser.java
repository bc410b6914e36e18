package org.lagoon.xpp.internal.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lagoon.core.internal.Limits;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.diagnostic.Spelling;
import org.lagoon.xpp.internal.reader.Statement.Rule;

/**
 * Reads a right side by XPPAUT's three ranks, all of which group to the left: {@code + - |}, then
 * {@code * / &} with signs and {@code not}, and then powers with the comparisons.
 */
final class FormulaParser {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s) *+(" + Decimals.UNSIGNED + "|[iI]'|" + Name.PATTERN + "|\\*\\*|[<>=!]=|.|$)");

  private static final Map<String, String> SYNONYMS =
      Map.of("**", "^", "≤", "<=", "≥", ">=", "≠", "!=");
  private static final List<Set<String>> RANKS =
      List.of(
          Set.of("+", "-", "|"),
          Set.of("*", "/", "&"),
          Set.of("^", "<", "<=", ">", ">=", "==", "!="));

  private final Line line;
  private final Matcher tokens;
  private final Symbols symbols;
  private final Findings findings;
  private final Map<String, Name> arguments = new HashMap<>();
  private final List<Term.Use> uses = new ArrayList<>();
  private final Set<String> delayed = new HashSet<>();
  private boolean time;
  private boolean sums;
  private int depth;
  private String token = "";
  private String before = "";
  private int endBefore;

  private FormulaParser(Rule rule, Symbols symbols, Findings findings) {
    this.line = rule.right().code();
    this.tokens = TOKEN.matcher(line.text());
    this.symbols = symbols;
    this.findings = findings;
    rule.arguments().forEach(argument -> arguments.put(argument.key(), argument));
  }

  static Formula parse(Rule rule, Symbols symbols, Findings findings) {
    var parser = new FormulaParser(rule, symbols, findings);
    parser.look(0);
    Term term = parser.rank(0);
    if (!parser.token.isEmpty()) {
      throw parser.expected("an operator");
    }
    return new Formula(term, parser.uses, parser.delayed, parser.time, parser.sums);
  }

  /** Refuses a function that Lagoon lacks, in a formula whose other names may be unknown. */
  static void refuseForeign(Rule rule, Symbols symbols, Findings findings) {
    var parser = new FormulaParser(rule, symbols, findings);
    for (parser.look(0); !parser.token.isEmpty(); parser.advance()) {
      parser.refuseForeign();
    }
  }

  private void refuseForeign() {
    if (symbols.declaration(token).isEmpty() && !arguments.containsKey(token)) {
      Optional<String> refusal = Builtin.refusal(token);
      if (refusal.isPresent()) {
        throw Objections.foreign(here(), token, refusal.get());
      }
    }
  }

  private Term rank(int rank) {
    int outer = depth;
    int start = tokens.start(1);
    Term first = operand(rank, true);
    if (!RANKS.get(rank).contains(token)) {
      return first;
    }
    var operands = new ArrayList<>(List.of(first));
    var operators = new ArrayList<String>();
    while (RANKS.get(rank).contains(token)) {
      String operator = token;
      advance();
      Term right = operand(rank, false);
      if ("+-*/".contains(operator)) {
        operands.add(right);
        operators.add(operator);
      } else {
        deepen();
        var binary = new Term.Binary(operator, chain(operands, operators), right, since(start));
        if (rank == 2 && binary.left() instanceof Term.Binary) {
          findings.add(regrouped(binary));
        }
        operands = new ArrayList<>(List.of(binary));
        operators = new ArrayList<>();
      }
    }
    depth = outer;
    return chain(operands, operators);
  }

  private Term chain(List<Term> operands, List<String> operators) {
    if (operators.isEmpty()) {
      return operands.getFirst();
    }
    operands.forEach(this::warnOfBareComparison);
    return new Term.Chain(operands, operators);
  }

  private void warnOfBareComparison(Term operand) {
    if (operand instanceof Term.Binary binary && !"^&|".contains(binary.operator())) {
      findings.add(
          Objections.surprise(
              binary.span(),
              "XPPAUT makes this comparison first, and calculates with its 1 or 0",
              "Put each side of a comparison in brackets to compare the whole."));
    }
  }

  private static Diagnostic regrouped(Term.Binary binary) {
    return Objections.surprise(
        binary.span(),
        "XPPAUT works these out from the left, so that 2^3^2 is 64 and a<b^2 is (a<b)^2",
        "Use brackets to say what is meant.");
  }

  private Term operand(int rank, boolean first) {
    if (rank == 2) {
      return atom();
    }
    boolean negates = token.equals("-") && "(,".contains(before);
    if (rank == 0 || !first || !(negates || token.equals("not"))) {
      return rank(rank + 1);
    }
    advance();
    Term operand = rank(2);
    if (negates) {
      warnOfBareComparison(operand);
    }
    return negates ? new Term.Negation(operand) : new Term.Not(operand);
  }

  private Term atom() {
    int start = tokens.start(1);
    if (token.equals("(")) {
      return new Term.Group(bracketed(1).getFirst());
    }
    int first = token.isEmpty() ? ' ' : token.codePointAt(0);
    if ((first >= '0' && first <= '9') || (first == '.' && token.length() > 1)) {
      var numeral = new Term.Numeral(Decimals.leading(token, here()));
      advance();
      return numeral;
    }
    if (token.equals("i'")) {
      advance();
      return new Term.Index(since(start));
    }
    if (token.equals("not")) {
      throw Objections.outOfOrder(
          here(),
          "not cannot be imported just after " + before + ", where XPPAUT miscalculates it",
          "Put it in brackets: (not(...)).");
    }
    if (first != '_' && !Character.isLetter(first)) {
      throw token.equals("-") || token.equals("+")
          ? Objections.malformed(
              here(), "XPPAUT allows no sign here", "Write a negative value in brackets: 2*(-3).")
          : expected("a value");
    }
    refuseForeign();
    var name = new Name(tokens.group(1), here());
    advance();
    return named(name, start);
  }

  private Term named(Name name, int start) {
    String key = name.key();
    Name argument = arguments.get(key);
    if (argument != null) {
      return new Term.Argument(argument);
    }
    return switch (key) {
      case "pi" -> new Term.Pi();
      case "t" -> {
        time = true;
        yield new Term.Time();
      }
      case "if" -> new Term.Choice(bracketed(1).getFirst(), after("then"), after("else"));
      case "sum" -> {
        sums = true;
        List<Term> ends = bracketed(2);
        yield new Term.Sum(ends.getFirst(), ends.getLast(), after("of"), since(start));
      }
      case "delay" -> delay(start);
      default ->
          Builtin.named(key)
              .<Term>map(f -> new Term.Call(f, bracketed(f.arguments()), since(start)))
              .orElseGet(() -> use(name));
    };
  }

  private Term use(Name name) {
    Name declaration =
        symbols
            .declaration(name.key())
            .orElseThrow(
                () ->
                    Objections.malformed(
                        name.span(),
                        Objections.brief(name.text()) + " is not declared",
                        Spelling.nearest(name.text(), symbols.spellings())
                            .map(meant -> "Did you mean " + meant + "?")
                            .orElse("")));
    int count = symbols.rule(name.key()).map(rule -> rule.arguments().size()).orElse(0);
    if (count == 0 && token.equals("(")) {
      throw Objections.malformed(
          name.span(),
          name.text() + " is not a function",
          symbols.isVariable(name.key())
              ? "XPPAUT writes its present value bare, and an earlier one as delay(x,1)."
              : "Write * to multiply.");
    }
    var use = new Term.Use(declaration, count == 0 ? List.of() : bracketed(count), name.span());
    uses.add(use);
    return use;
  }

  private Term delay(int start) {
    List<Term> parts = bracketed(2);
    if (parts.getFirst() instanceof Term.Use use && symbols.isVariable(use.declaration().key())) {
      delayed.add(use.declaration().key());
      return new Term.Delay(use.declaration(), parts.getLast(), since(start));
    }
    throw Objections.foreign(
        since(start),
        "this delay",
        "XPPAUT keeps the past only of variables that have an equation");
  }

  private Term after(String word) {
    take(word);
    return bracketed(1).getFirst();
  }

  private List<Term> bracketed(int count) {
    deepen();
    take("(");
    var terms = new ArrayList<>(List.of(rank(0)));
    while (terms.size() < count) {
      take(",");
      terms.add(rank(0));
    }
    take(")");
    depth--;
    return terms;
  }

  private void deepen() {
    if (++depth > Limits.NESTING) {
      throw new ModelException(
          new Diagnostic(
              Code.TOO_DEEP,
              here(),
              "this formula is nested more than " + Limits.NESTING + " deep"));
    }
  }

  private void take(String wanted) {
    if (!token.equals(wanted)) {
      throw expected("'" + wanted + "'");
    }
    advance();
  }

  private ModelException expected(String what) {
    String place =
        token.isEmpty() ? "at the end" : "before '" + Objections.brief(tokens.group(1)) + "'";
    return Objections.malformed(here(), what + " is missing " + place);
  }

  private void advance() {
    before = token;
    endBefore = tokens.end();
    look(endBefore);
  }

  private void look(int at) {
    tokens.region(at, line.text().length());
    String found = tokens.lookingAt() ? Name.key(tokens.group(1)) : "";
    token = SYNONYMS.getOrDefault(found, found);
  }

  private Span here() {
    return line.span(tokens.start(1), tokens.end(1));
  }

  private Span since(int start) {
    return line.span(start, endBefore);
  }
}

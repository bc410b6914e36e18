package org.lagoon.dsl.internal.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.Limits;
import org.lagoon.core.internal.data.MeasuredSeries;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.expression.BinaryOp;
import org.lagoon.core.internal.expression.Dependence;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.expression.MathFunction;
import org.lagoon.core.internal.expression.UnaryOp;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.dsl.internal.lag.Builtin;
import org.lagoon.dsl.internal.lag.Chain;
import org.lagoon.dsl.internal.lag.Choice;
import org.lagoon.dsl.internal.lag.Data;
import org.lagoon.dsl.internal.lag.Definition;
import org.lagoon.dsl.internal.lag.Equation;
import org.lagoon.dsl.internal.lag.Expression;
import org.lagoon.dsl.internal.lag.Group;
import org.lagoon.dsl.internal.lag.Local;
import org.lagoon.dsl.internal.lag.Not;
import org.lagoon.dsl.internal.lag.Numeral;
import org.lagoon.dsl.internal.lag.Operator;
import org.lagoon.dsl.internal.lag.Parameter;
import org.lagoon.dsl.internal.lag.Reference;
import org.lagoon.dsl.internal.lag.Signed;
import org.lagoon.dsl.internal.lag.Summation;
import org.lagoon.dsl.internal.lag.Symbol;
import org.lagoon.dsl.internal.lag.TimeIndex;
import org.lagoon.dsl.internal.scoping.Declarations;
import org.lagoon.dsl.internal.scoping.ResponseLibrary;
import org.lagoon.dsl.internal.syntax.BuiltinFunction;
import org.lagoon.dsl.internal.syntax.Scanner;
import org.lagoon.dsl.internal.syntax.SourceSpans;

/** Turns formulas into expression trees, inlining definitions. */
final class FormulaLowering {
  /** Longer chains are halved, so that no tree is deep merely by being long. */
  private static final int LONGEST_CHAIN = 256;

  /** More than any model within the limit on terms needs. */
  private static final int MOST_NODES = 4 * Limits.TERMS;

  /** Past this many, definitions that are only shown stay closed, and leave room for equations. */
  private static final int SHOWN_NODES = MOST_NODES / 20;

  /** An expression, with the depth of its tree. */
  private record Tree(Expr expr, int depth) {}

  /** A definition with arguments that are all leaves, and so cheap to compare. */
  private record Call(Definition definition, List<Expr> arguments) {}

  private final Map<String, MeasuredSeries> data = new HashMap<>();
  private final Map<Symbol, Integer> positions = new HashMap<>();
  private final Map<Object, Tree> leaves = new HashMap<>();
  private final Map<Call, Tree> calls = new HashMap<>();
  private final Map<EObject, Span> spans = new HashMap<>();
  private final TermLowerBound leastTerms = new TermLowerBound();
  private final Dependence dependence = new Dependence();
  private Tree time = new Tree(new Expr.Time(), 1);
  private @Nullable Discretisation continuous;
  private boolean inlining = true;

  /** While a response's formula is inlined: its call, which stands for every place in it. */
  private @Nullable Span responseCall;

  private int nodes;
  private int nesting;

  /** How many definitions are open. Only their places are asked for again and again. */
  private int inlined;

  FormulaLowering(
      List<Parameter> parameters, List<Equation> equations, List<MeasuredSeries> columns) {
    columns.forEach(column -> data.put(column.name(), column));
    for (List<? extends Symbol> symbols : List.of(parameters, equations)) {
      for (int i = 0; i < symbols.size(); i++) {
        positions.put(symbols.get(i), i);
      }
    }
  }

  /** From now on, formulas are in continuous time. */
  Discretisation discretise(Expression step) {
    Tree size = tree(step, Map.of());
    continuous = new Discretisation(size.expr, span(step));
    time = new Tree(continuous.time(), size.depth == 1 ? 1 : size.depth + 1);
    return continuous;
  }

  int position(Symbol parameterOrVariable) {
    return Objects.requireNonNull(positions.get(parameterOrVariable));
  }

  Expr lower(Expression formula) {
    return tree(formula, Map.of()).expr;
  }

  /**
   * A definition on its own. A sequence in time is worked out in full. In a function of other
   * arguments, the definitions that it uses stay closed, as unknowns.
   */
  DifferenceSystem.Definition shown(Definition definition, String timeName) {
    DifferenceSystem.Definition shown =
        shown(definition, a -> a.getName().equals(timeName) && time.expr instanceof Expr.Time);
    // Delays and integrals are rounded as if the argument were whole, and in continuous time it
    // need not be.
    return continuous != null
            && !shown.arguments().isEmpty()
            && (dependence.of(shown.body()).state()
                || !Declarations.integrals(definition.getValue()).isEmpty())
        ? shown(definition, _ -> false)
        : shown;
  }

  private DifferenceSystem.Definition shown(Definition definition, Predicate<Local> isTime) {
    List<Tree> arguments =
        definition.getArguments().stream().map(a -> isTime.test(a) ? time : local(a)).toList();
    inlining =
        nodes < SHOWN_NODES
            && arguments.stream().allMatch(argument -> argument.expr instanceof Expr.Time);
    Expr body =
        inlining
            ? ((Expr.Use) call(definition, arguments, definition).expr).body()
            : body(definition, arguments).expr;
    inlining = true;
    return new DifferenceSystem.Definition(definition.getName(), expressions(arguments), body);
  }

  private Tree tree(Expression formula, Map<Local, Tree> bound) {
    if (++nesting > Limits.DEPTH) {
      throw tooDeep(formula);
    }
    Tree tree =
        switch (formula) {
          case Numeral numeral ->
              leaves.computeIfAbsent(
                  numeral.getDigits(),
                  _ -> new Tree(new Expr.Literal(Scanner.plainDigits(numeral.getDigits())), 1));
          case Group group -> tree(group.getInner(), bound);
          case Signed signed when signed.getSign() == Operator.PLUS ->
              tree(signed.getOperand(), bound);
          case Signed signed -> unary(UnaryOp.NEGATE, tree(signed.getOperand(), bound), signed);
          case Not not -> unary(UnaryOp.NOT, tree(not.getOperand(), bound), not);
          case Chain chain ->
              chain(
                  chain.getOperands(),
                  chain.getOperators().stream().map(Operators::binary).toList(),
                  trees(chain.getOperands(), bound));
          case Choice choice -> {
            List<Tree> parts = trees(choice.getArguments(), bound);
            yield node(
                new Expr.If(parts.get(0).expr, parts.get(1).expr, parts.get(2).expr, span(choice)),
                parts,
                choice);
          }
          case Summation sum when sum.isIntegral() -> integral(sum, bound);
          case Summation sum -> sum(sum, bound);
          case Reference reference -> reference(reference, bound);
          default -> throw new IllegalArgumentException(formula.eClass().getName());
        };
    nesting--;
    return tree;
  }

  private List<Tree> trees(List<Expression> formulas, Map<Local, Tree> bound) {
    var trees = new ArrayList<Tree>(formulas.size());
    for (Expression formula : formulas) {
      trees.add(tree(formula, bound));
    }
    return trees;
  }

  private Tree chain(List<Expression> written, List<BinaryOp> ops, List<Tree> operands) {
    int count = operands.size();
    if (count > LONGEST_CHAIN) {
      int half = count / 2;
      BinaryOp joint = ops.get(half - 1);
      List<BinaryOp> inner =
          ops.subList(half, count - 1).stream().map(op -> Operators.within(joint, op)).toList();
      Tree left =
          chain(written.subList(0, half), ops.subList(0, half - 1), operands.subList(0, half));
      Tree right = chain(written.subList(half, count), inner, operands.subList(half, count));
      return binary(joint, left, right, written.getFirst(), written.getLast());
    }
    Tree result = operands.getFirst();
    for (int i = 1; i < count; i++) {
      result = binary(ops.get(i - 1), result, operands.get(i), written.getFirst(), written.get(i));
    }
    return result;
  }

  private Tree sum(Summation sum, Map<Local, Tree> bound) {
    Tree index = local(sum.getIndex());
    var inside = new HashMap<>(bound);
    inside.put(sum.getIndex(), index);
    Tree from = tree(sum.getFrom(), bound);
    Tree to = tree(sum.getTo(), bound);
    Tree term = tree(sum.getTerm(), inside);
    return node(
        new Expr.Sum((Expr.Local) index.expr, from.expr, to.expr, term.expr, span(sum)),
        List.of(from, to, term),
        sum);
  }

  private Tree integral(Summation integral, Map<Local, Tree> bound) {
    Discretisation grid = Objects.requireNonNull(continuous);
    var index = (Expr.Local) local(integral.getIndex()).expr;
    var inside = new HashMap<>(bound);
    inside.put(integral.getIndex(), new Tree(grid.duration(index, span(integral)), time.depth));
    Tree end = tree(integral.getTo(), bound);
    Tree term = tree(integral.getTerm(), inside);
    return node(
        grid.integral(index, end.expr, term.expr, span(integral)),
        List.of(end, term, time),
        integral);
  }

  private Expr read(int variable, Expr moment, Reference written) {
    return continuous == null
        ? new Expr.State(variable, moment, span(written), lagSpan(written))
        : continuous.read(variable, moment, span(written), lagSpan(written));
  }

  private Tree local(Symbol symbol) {
    return new Tree(new Expr.Local(symbol.getName(), ++nodes), 1);
  }

  private Tree reference(Reference reference, Map<Local, Tree> bound) {
    List<Tree> arguments = trees(reference.getArguments(), bound);
    return switch (reference.getSymbol()) {
      case TimeIndex _ -> time;
      case Local local -> Objects.requireNonNull(bound.get(local));
      case Parameter parameter ->
          leaves.computeIfAbsent(
              parameter,
              _ -> new Tree(new Expr.Parameter(position(parameter), parameter.getName()), 1));
      case Equation equation ->
          node(
              read(position(equation), arguments.getFirst().expr, reference), arguments, reference);
      case Data column ->
          node(
              new Expr.Measured(
                  Objects.requireNonNull(data.get(column.getName())),
                  arguments.getFirst().expr,
                  span(reference)),
              arguments,
              reference);
      case Definition definition -> call(definition, arguments, reference);
      case Symbol builtin ->
          ResponseLibrary.calledBy(reference)
              .map(response -> response(response, arguments, reference))
              .orElseGet(
                  () -> builtin(BuiltinFunction.of((Builtin) builtin), arguments, reference));
    };
  }

  private Tree response(ResponseDeclaration response, List<Tree> arguments, Reference written) {
    return switch (ResponseLibrary.around(written).meaning(response)) {
      case ResponseLibrary.Implementation.Called java ->
          node(
              new Expr.Call(java.response(), expressions(arguments), span(written)),
              arguments,
              written);
      case ResponseLibrary.Implementation.Inlined formula -> {
        Span outer = responseCall;
        responseCall = span(written);
        Tree body = body(formula.definition(), arguments);
        responseCall = outer;
        yield node(
            new Expr.Use(response.name(), expressions(arguments), body.expr),
            List.of(body),
            written);
      }
      case ResponseLibrary.Implementation.Broken broken ->
          throw new PluginFailure(broken.problem());
    };
  }

  /** The tau of x(n - tau), or else the whole read. */
  private Span lagSpan(Reference read) {
    return read.getArguments().getFirst() instanceof Chain chain
            && chain.getOperators().equals(List.of(Operator.MINUS))
        ? span(chain.getOperands().getLast())
        : span(read);
  }

  private Tree call(Definition definition, List<Tree> arguments, EObject written) {
    if (leastTerms.of(definition) > Limits.TERMS || leastTerms.calls(definition) > MOST_NODES) {
      throw new ModelException(Evaluator.tooManyTerms(span(written)));
    }
    var call = new Call(definition, expressions(arguments));
    boolean shared = inlining && arguments.stream().allMatch(argument -> argument.depth == 1);
    Tree use = shared ? calls.get(call) : null;
    if (use == null) {
      Tree body = inlining ? body(definition, arguments) : local(definition);
      use =
          node(
              new Expr.Use(definition.getName(), call.arguments, body.expr),
              List.of(body),
              written);
      if (shared) {
        calls.put(call, use);
      }
    }
    return use;
  }

  private Tree body(Definition definition, List<Tree> arguments) {
    var bound = new HashMap<Local, Tree>();
    for (int i = 0; i < arguments.size(); i++) {
      bound.put(definition.getArguments().get(i), arguments.get(i));
    }
    inlined++;
    Tree body = tree(definition.getValue(), bound);
    inlined--;
    return body;
  }

  private Tree builtin(BuiltinFunction function, List<Tree> arguments, Reference written) {
    Optional<MathFunction> described = MathFunction.named(function.word());
    if (described.isPresent()) {
      return node(
          new Expr.Apply(described.get(), expressions(arguments), span(written)),
          arguments,
          written);
    }
    String name = function.word().toUpperCase(Locale.ROOT);
    return switch (function.word()) {
      case "pi", "π" -> new Tree(new Expr.Pi(), 1);
      case "ln" -> unary(UnaryOp.LOG, arguments.getFirst(), written);

      case "min", "max", "mod" ->
          chain(
              Collections.nCopies(arguments.size(), written),
              Collections.nCopies(arguments.size() - 1, BinaryOp.valueOf(name)),
              arguments);
      case "cycle" ->
          node(
              new Expr.Cycle(
                  arguments.getFirst().expr,
                  expressions(arguments.subList(1, arguments.size())),
                  span(written)),
              arguments,
              written);
      default -> unary(UnaryOp.valueOf(name), arguments.getFirst(), written);
    };
  }

  private Tree unary(UnaryOp op, Tree operand, Expression written) {
    return node(new Expr.Unary(op, operand.expr, span(written)), List.of(operand), written);
  }

  private Tree binary(BinaryOp op, Tree left, Tree right, Expression first, Expression last) {
    return node(
        new Expr.Binary(op, left.expr, right.expr, span(first).to(span(last))),
        List.of(left, right),
        last);
  }

  private Tree node(Expr expr, List<Tree> operands, EObject written) {
    int depth = 1;
    for (Tree operand : operands) {
      depth = Math.max(depth, operand.depth + 1);
    }
    if (depth > Limits.DEPTH) {
      throw tooDeep(written);
    }
    nodes += Math.max(1, operands.size() / 2);
    if (nodes > MOST_NODES) {
      throw new ModelException(Evaluator.tooManyTerms(span(written)));
    }
    return new Tree(expr, depth);
  }

  private ModelException tooDeep(EObject written) {
    return new ModelException(
        new Diagnostic(
            Code.TOO_DEEP,
            span(written),
            "with its definitions written out, this formula is nested more than "
                + Numerals.grouped(Limits.DEPTH)
                + " deep"));
  }

  private Span span(EObject written) {
    return responseCall != null
        ? responseCall
        : inlined == 0 ? SourceSpans.of(written) : spans.computeIfAbsent(written, SourceSpans::of);
  }

  private static List<Expr> expressions(List<Tree> trees) {
    return trees.stream().map(Tree::expr).toList();
  }
}

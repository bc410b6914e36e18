package org.lagoon.xpp.internal.reader;

import java.util.HashMap;
import java.util.Map;
import org.lagoon.xpp.internal.reader.Statement.Rule;

/** What can be seen of a formula at a glance, with the parameters' values as the file has them. */
final class Guesses {
  private final Map<String, Double> constants = new HashMap<>();
  private final boolean wholeTimes;

  Guesses(OdeFile file) {
    wholeTimes = file.options().origin().stream().allMatch(t0 -> number(t0.digits()) % 1 == 0);
    for (Statement statement : file.statements()) {
      if (statement instanceof Statement.Constants line) {
        line.values().forEach(value -> constants.put(value.name().key(), number(value.digits())));
      }
    }
    for (Statement statement : file.statements()) {
      if (statement instanceof Rule rule && rule.kind() == Statement.Kind.DERIVED) {
        constants.put(rule.name().key(), value(file.term(rule)));
      }
    }
  }

  private static double number(String digits) {
    return Double.parseDouble(digits);
  }

  /** The value of plain arithmetic on constants, and otherwise NaN. */
  double value(Term term) {
    return switch (term.ungrouped()) {
      case Term.Numeral numeral -> number(numeral.digits());
      case Term.Pi _ -> Math.PI;
      case Term.Use use -> constants.getOrDefault(use.declaration().key(), Double.NaN);
      case Term.Negation negation -> -value(negation.operand());
      case Term.Chain chain -> value(chain);
      default -> Double.NaN;
    };
  }

  private double value(Term.Chain chain) {
    double result = value(chain.operands().getFirst());
    for (int i = 1; i < chain.operands().size(); i++) {
      double next = value(chain.operands().get(i));
      result =
          switch (chain.operators().get(i - 1)) {
            case "+" -> result + next;
            case "-" -> result - next;
            case "*" -> result * next;
            default -> result / next;
          };
    }
    return result;
  }

  boolean isWhole(Term term) {
    return switch (term.ungrouped()) {
      case Term.Time _ -> wholeTimes;
      case Term.Index _ -> true;
      case Term.Chain chain when !chain.operators().contains("/") ->
          chain.operands().stream().allMatch(this::isWhole);
      case Term.Call call ->
          switch (call.function().word()) {
            case "flr", "heav", "sign" -> true;
            case "abs", "min", "max", "mod" -> call.arguments().stream().allMatch(this::isWhole);
            default -> false;
          };
      default -> term.decides() || value(term) % 1 == 0;
    };
  }
}

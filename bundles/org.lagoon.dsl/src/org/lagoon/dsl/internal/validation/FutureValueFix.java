package org.lagoon.dsl.internal.validation;

import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.dsl.internal.lag.Chain;
import org.lagoon.dsl.internal.lag.Equation;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Numeral;
import org.lagoon.dsl.internal.lag.Operator;
import org.lagoon.dsl.internal.lag.Reference;
import org.lagoon.dsl.internal.lag.TimeIndex;
import org.lagoon.dsl.internal.scoping.Declarations;
import org.lagoon.dsl.internal.syntax.SourceSpans;

/** The quick fix for x(n+1) on a right side, which needs the text of the equation for x. */
public final class FutureValueFix {
  private FutureValueFix() {}

  /** Any other diagnostic is returned as it is. */
  public static Diagnostic advised(Diagnostic found, Model model, SourceText source) {
    if (found.code() != Code.FUTURE) {
      return found;
    }
    Optional<Reference> read =
        Declarations.references(model).stream()
            .filter(r -> isNextValue(r) && SourceSpans.of(r).equals(found.span()))
            .filter(r -> Declarations.locals(r).isEmpty())
            .findFirst();
    if (read.isEmpty()
        || !(read.get().getSymbol() instanceof Equation equation)
        || equation.isContinuous()
        || Declarations.references(equation).stream().anyMatch(FutureValueFix::isNextValue)) {
      return new Diagnostic(found.code(), found.span(), found.message(), found.hint(), List.of());
    }
    String name = equation.getName();
    String formula = "(" + SourceSpans.of(equation.getValue()).in(source.text()) + ")";
    return new Diagnostic(found.code(), found.span(), found.message())
        .withHint("All variables update at once. For the new " + name + ", repeat its right side.")
        .withFix(
            new Fix(
                "Put the right side of " + name + " here", new Replacement(found.span(), formula)));
  }

  private static boolean isNextValue(Reference read) {
    return read.getSymbol() instanceof Equation
        && read.getArguments().getFirst() instanceof Chain sum
        && sum.getOperators().equals(List.of(Operator.PLUS))
        && sum.getOperands().getFirst() instanceof Reference time
        && time.getSymbol() instanceof TimeIndex
        && sum.getOperands().getLast() instanceof Numeral one
        && one.getDigits().equals("1");
  }
}

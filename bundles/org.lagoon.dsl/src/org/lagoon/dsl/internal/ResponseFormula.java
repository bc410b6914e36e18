package org.lagoon.dsl.internal;

import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.lag.Chain;
import org.lagoon.dsl.internal.lag.Definition;
import org.lagoon.dsl.internal.lag.Expression;
import org.lagoon.dsl.internal.lag.Group;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Not;
import org.lagoon.dsl.internal.lowering.Operators;
import org.lagoon.dsl.internal.scoping.Declarations;
import org.lagoon.dsl.internal.scoping.ResponseLibrary;
import org.lagoon.dsl.internal.syntax.Scanner;
import org.lagoon.dsl.internal.syntax.Token;
import org.lagoon.dsl.internal.validation.Validation;

/** Reads a response's formula as the one definition of a model, with the language's own checks. */
record ResponseFormula(ResponseDeclaration response) {
  /** Throws a {@code PluginFailure} for the first mistake. */
  Definition parse(ModelParser parser, ResponseLibrary others) {
    String formula = response.formula().orElseThrow();
    if (Scanner.significant(formula).stream().anyMatch(Token::declares)) {
      throw failure("it must be one expression, without model, param, let or init");
    }
    var source = new SourceText(response.name(), "let " + response.signature() + " = " + formula);
    var findings = new DiagnosticCollector();
    Optional<Model> model = parser.parse(source, others, findings);
    if (model.isPresent() && model.get().getStatements().size() > 1) {
      throw failure("it must be one expression, without an equation");
    }
    if (model.isPresent() && !Declarations.integrals(model.get()).isEmpty()) {
      throw failure("there can be no integral, since a response serves any model");
    }
    model.ifPresent(parsed -> Validation.check(parsed, source, findings));
    for (Diagnostic mistake : findings.list()) {
      if (mistake.isError() && mistake.code() != Code.NO_EQUATION) {
        throw failure(describe(mistake));
      }
    }
    var definition = (Definition) model.orElseThrow().getStatements().getFirst();
    if (isCondition(definition.getValue())) {
      throw failure("it is a condition, not a number. Write if(condition, 1, 0).");
    }
    return definition;
  }

  /** The usual hints speak of param, let and init, which a formula cannot have. */
  private static String describe(Diagnostic mistake) {
    String hint =
        mistake.code() == Code.UNKNOWN_NAME && !mistake.hint().startsWith("Did you mean")
            ? "Apart from functions, a formula knows only its arguments."
            : mistake.code() == Code.CYCLIC_DEFINITION || mistake.code() == Code.BROKEN_RESPONSE
                ? ""
                : mistake.hint();
    return mistake.message() + (hint.isEmpty() ? "" : ". " + hint);
  }

  private static boolean isCondition(Expression expression) {
    return switch (expression) {
      case Not _ -> true;
      case Group group -> isCondition(group.getInner());
      case Chain chain -> Operators.binary(chain.getOperators().getFirst()).decides();
      default -> false;
    };
  }

  private PluginFailure failure(String reason) {
    return response.contribution().failure("in the formula of " + response.name() + ", " + reason);
  }
}

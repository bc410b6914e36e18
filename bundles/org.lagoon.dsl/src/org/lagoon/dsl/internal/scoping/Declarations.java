package org.lagoon.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.lagoon.dsl.internal.lag.Data;
import org.lagoon.dsl.internal.lag.Definition;
import org.lagoon.dsl.internal.lag.Equation;
import org.lagoon.dsl.internal.lag.Local;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Parameters;
import org.lagoon.dsl.internal.lag.Reference;
import org.lagoon.dsl.internal.lag.Statement;
import org.lagoon.dsl.internal.lag.Summation;
import org.lagoon.dsl.internal.lag.Symbol;

/** What a model declares, by kind and in the order of the text. */
public final class Declarations {
  private Declarations() {}

  public static <T> List<T> statements(Model model, Class<T> kind) {
    return model.getStatements().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The symbols that the whole model sees. Each equation brings its time index. */
  public static List<Symbol> symbols(Model model) {
    var symbols = new ArrayList<Symbol>();
    for (Statement statement : model.getStatements()) {
      switch (statement) {
        case Parameters list -> symbols.addAll(list.getParameters());
        case Definition definition -> symbols.add(definition);
        case Data data -> symbols.add(data);
        case Equation equation -> symbols.addAll(List.of(equation, equation.getTime()));
        default -> {}
      }
    }
    return symbols;
  }

  /** The arguments and sum indices that can be seen at a part, innermost first. */
  public static List<Local> locals(EObject part) {
    var locals = new ArrayList<Local>();
    for (EObject inner = part; inner.eContainer() != null; inner = inner.eContainer()) {
      if (inner.eContainer() instanceof Summation sum && inner.equals(sum.getTerm())) {
        locals.add(sum.getIndex());
      } else if (inner.eContainer() instanceof Definition definition) {
        locals.addAll(definition.getArguments());
      }
    }
    return locals;
  }

  /** The integrals in a part, itself included. */
  public static List<Summation> integrals(EObject part) {
    return EcoreUtil2.eAllOfType(part, Summation.class).stream()
        .filter(Summation::isIntegral)
        .toList();
  }

  /** The uses of names in a part, itself included. */
  public static List<Reference> references(EObject part) {
    return EcoreUtil2.eAllOfType(part, Reference.class);
  }
}

package org.lagoon.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lagoon.dsl.internal.lag.Chain;
import org.lagoon.dsl.internal.lag.Data;
import org.lagoon.dsl.internal.lag.Definition;
import org.lagoon.dsl.internal.lag.Equation;
import org.lagoon.dsl.internal.lag.Local;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Numeral;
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
    return all(part, Summation.class).stream().filter(Summation::isIntegral).toList();
  }

  /** The uses of names in a part, itself included. */
  public static List<Reference> references(EObject part) {
    return all(part, Reference.class);
  }

  /** The parts of some kind within a part, itself included, in the order of the text. */
  public static <T> List<T> all(EObject part, Class<T> kind) {
    var found = new ArrayList<T>();
    collect(part, kind, found);
    return found;
  }

  private static <T> void collect(EObject part, Class<T> kind, List<T> found) {
    if (kind.isInstance(part)) {
      found.add(kind.cast(part));
    }
    for (EObject inner : children(part)) {
      collect(inner, kind, found);
    }
  }

  /** As {@code eContents}, which takes several times as long over a large formula. */
  public static List<? extends EObject> children(EObject part) {
    return switch (part) {
      case Numeral _ -> List.of();
      case Reference reference -> reference.getArguments();
      case Chain chain -> chain.getOperands();
      default -> part.eContents();
    };
  }
}

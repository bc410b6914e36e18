package org.lagoon.dsl.internal.validation;

import java.util.List;
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Symbol;
import org.lagoon.dsl.internal.syntax.AmbiguousNumbers;

/** Runs every check on a parsed model. */
public final class Validation {
  private Validation() {}

  /** Returns the parameters and definitions, each after those that it uses. */
  public static List<Symbol> check(Model model, Source source, Findings findings) {
    new NameChecks(model, source, findings).run();
    new TimeChecks(model, source, findings).run();
    var definitions = new DefinitionChecks(model, findings);
    List<Symbol> order = definitions.run();
    new UseChecks(model, source, order, findings).run();
    AmbiguousNumbers.in(source.text()).forEach(findings::add);
    return order;
  }
}

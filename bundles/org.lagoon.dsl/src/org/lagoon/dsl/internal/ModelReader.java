package org.lagoon.dsl.internal;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Symbol;
import org.lagoon.dsl.internal.lowering.SystemLowering;
import org.lagoon.dsl.internal.syntax.ParserStops;
import org.lagoon.dsl.internal.syntax.Scanner;
import org.lagoon.dsl.internal.syntax.SourceLimits;
import org.lagoon.dsl.internal.syntax.SyntaxCheck;
import org.lagoon.dsl.internal.validation.Validation;

/** Parses, validates and lowers models. One reader serves any number of threads. */
public final class ModelReader {
  private final Injector injector = new LagStandaloneSetup().createInjectorAndDoEMFRegistration();

  public Reading read(Source source) {
    var findings = new Findings();
    Optional<Model> model = parse(source, findings);
    Optional<DifferenceSystem> system =
        model.flatMap(
            parsed -> {
              List<Symbol> order = Validation.check(parsed, source, findings);
              return findings.hasErrors()
                  ? Optional.empty()
                  : SystemLowering.lower(parsed, order, source, findings);
            });
    return new Reading(source, model, system, findings.list());
  }

  /** The value of a number, or of a formula without names of a model, such as {@code pi/2}. */
  public Optional<Real> constant(String formula) {
    String bare = formula.strip();
    if (Scanner.significant(bare).stream().anyMatch(token -> token.is("=") || token.is("in"))) {
      return Optional.empty();
    }
    return read(new Source("value", "param _value = " + bare + "\n_x(_n+1) = _value"))
        .instantiate(Map.of())
        .instance()
        .map(instance -> instance.parameters().getFirst());
  }

  private Optional<Model> parse(Source source, Findings findings) {
    findings.attempt(() -> SourceLimits.check(source));
    if (findings.hasErrors()) {
      return Optional.empty();
    }
    Parsed parsed = parse(source.text());
    parsed.stop.ifPresent(
        stop ->
            new SyntaxCheck(source, injector.getInstance(IParser.class)).explain(stop, findings));
    return parsed.model;
  }

  /** A model, or where the parser stopped. A failed tree is let go, since it can be very large. */
  private record Parsed(Optional<Model> model, OptionalInt stop) {}

  private Parsed parse(String text) {
    var resource = injector.getInstance(XtextResource.class);
    resource.setURI(URI.createURI("memory:/model.lag"));
    injector.getInstance(XtextResourceSet.class).getResources().add(resource);
    try {
      resource.reparse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    OptionalInt stop = ParserStops.first(resource.getParseResult());
    return new Parsed(
        stop.isPresent()
            ? Optional.empty()
            : Optional.of((Model) resource.getContents().getFirst()),
        stop);
  }
}

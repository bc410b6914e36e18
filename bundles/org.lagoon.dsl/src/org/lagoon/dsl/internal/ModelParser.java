package org.lagoon.dsl.internal;

import com.google.common.base.Suppliers;
import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.scoping.ResponseLibrary;
import org.lagoon.dsl.internal.syntax.ParserErrorPositions;
import org.lagoon.dsl.internal.syntax.SourceLimits;
import org.lagoon.dsl.internal.syntax.SyntaxCheck;

/** Makes the EMF model of a text, in which the names of some responses are known. */
final class ModelParser {
  /** Xtext starts once in a JVM: it holds nothing of a model or of a plug-in. */
  private static final Supplier<Injector> XTEXT =
      Suppliers.memoize(() -> new LagStandaloneSetup().createInjectorAndDoEMFRegistration());

  private final Injector injector = XTEXT.get();

  IResourceServiceProvider language() {
    return injector.getInstance(IResourceServiceProvider.class);
  }

  Optional<Model> parse(
      SourceText source, ResponseLibrary responses, DiagnosticCollector findings) {
    findings.attempt(() -> SourceLimits.check(source));
    if (findings.hasErrors()) {
      return Optional.empty();
    }
    Parsed parsed = parse(source.text(), responses);
    parsed.stop.ifPresent(
        stop ->
            new SyntaxCheck(source, injector.getInstance(IParser.class)).explain(stop, findings));
    return parsed.model;
  }

  /** A model, or where the parser stopped. A failed tree is let go, since it can be very large. */
  private record Parsed(Optional<Model> model, OptionalInt stop) {}

  private Parsed parse(String text, ResponseLibrary responses) {
    var resource = injector.getInstance(XtextResource.class);
    resource.setURI(URI.createURI("memory:/model.lag"));
    var resources = injector.getInstance(XtextResourceSet.class);
    resources.getLoadOptions().put(ResponseLibrary.class, responses);
    resources.getResources().add(resource);
    try {
      resource.reparse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    OptionalInt stop = ParserErrorPositions.first(resource.getParseResult());
    return new Parsed(
        stop.isPresent()
            ? Optional.empty()
            : Optional.of((Model) resource.getContents().getFirst()),
        stop);
  }
}

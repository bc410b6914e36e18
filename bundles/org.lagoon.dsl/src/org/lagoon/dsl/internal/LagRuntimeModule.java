package org.lagoon.dsl.internal;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.service.SingletonBinding;
import org.lagoon.dsl.internal.scoping.LagLinker;
import org.lagoon.dsl.internal.syntax.LagLexer;
import org.lagoon.dsl.internal.syntax.ParserErrorPositions;
import org.lagoon.dsl.internal.syntax.StringValueConverter;
import org.lagoon.dsl.internal.validation.LagValidator;

/** Lagoon's parts in place of Xtext's defaults. */
public final class LagRuntimeModule extends AbstractLagRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(LagLexer.class);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return StringValueConverter.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return ParserErrorPositions.class;
  }

  @Override
  public Class<? extends ILinker> bindILinker() {
    return LagLinker.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends LagValidator> bindLagValidator() {
    return LagValidator.class;
  }
}

package org.lagoon.dsl.internal;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.jspecify.annotations.Nullable;
import org.lagoon.dsl.internal.scoping.LagScopeProvider;
import org.lagoon.dsl.internal.syntax.LagLexer;
import org.lagoon.dsl.internal.syntax.ParserStops;
import org.lagoon.dsl.internal.syntax.Texts;

/** Lagoon's parts in place of Xtext's defaults. */
public final class LagRuntimeModule extends AbstractLagRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(LagLexer.class);
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return LagScopeProvider.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Texts.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return ParserStops.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider>
      bindILinkingDiagnosticMessageProvider() {
    return SilentLinking.class;
  }

  /** Validation words unknown names itself, and Xtext's list of them takes quadratic time. */
  public static final class SilentLinking implements ILinkingDiagnosticMessageProvider {
    @Override
    public @Nullable DiagnosticMessage getUnresolvedProxyMessage(
        ILinkingDiagnosticContext context) {
      return null;
    }
  }
}

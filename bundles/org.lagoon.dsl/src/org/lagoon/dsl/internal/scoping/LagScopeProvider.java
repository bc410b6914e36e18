package org.lagoon.dsl.internal.scoping;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.lagoon.dsl.internal.Responses;
import org.lagoon.dsl.internal.lag.Builtin;
import org.lagoon.dsl.internal.lag.LagFactory;
import org.lagoon.dsl.internal.lag.Local;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Symbol;

/**
 * Arguments and sum indices hide the model's names, and those hide responses and built-in names.
 */
@Singleton
public final class LagScopeProvider implements IScopeProvider {
  private final IResourceScopeCache cache;
  private final IScope builtins =
      table(
          IScope.NULLSCOPE,
          Arrays.stream(BuiltinFunction.values())
              .map(function -> symbol(function.word()))
              .toList());

  @Inject
  LagScopeProvider(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    var model = (Model) EcoreUtil.getRootContainer(context);
    IScope global =
        cache.get(
            LagScopeProvider.class,
            model.eResource(),
            () -> table(responses(model), Declarations.symbols(model)));
    List<Local> locals = Declarations.locals(context);
    return locals.isEmpty() ? global : table(global, locals);
  }

  private IScope responses(Model model) {
    return table(
        builtins,
        Responses.around(model).declared().stream()
            .map(response -> symbol(response.name()))
            .toList());
  }

  private static Builtin symbol(String name) {
    Builtin symbol = LagFactory.eINSTANCE.createBuiltin();
    symbol.setName(name);
    return symbol;
  }

  private static IScope table(IScope outer, List<? extends Symbol> symbols) {
    var table = new LinkedHashMap<QualifiedName, IEObjectDescription>();
    for (Symbol symbol : symbols) {
      table.computeIfAbsent(
          QualifiedName.create(symbol.getName()), name -> EObjectDescription.create(name, symbol));
    }
    return new MapBasedScope(outer, table, false) {};
  }
}

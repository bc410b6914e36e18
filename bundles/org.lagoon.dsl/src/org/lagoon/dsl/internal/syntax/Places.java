package org.lagoon.dsl.internal.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.dsl.internal.lag.Chain;
import org.lagoon.dsl.internal.lag.Entry;
import org.lagoon.dsl.internal.lag.LagPackage;
import org.lagoon.dsl.internal.lag.Reference;

/** Where the parts of a parsed model stand in its text. */
public final class Places {
  private Places() {}

  public static Span of(EObject part) {
    INode node = NodeModelUtils.findActualNodeFor(part);
    // The node of a chain's first operand would widen to the whole chain.
    return span(part.eContainer() instanceof Chain ? NodeModelUtils.getNode(part) : node);
  }

  public static Span of(EObject part, EStructuralFeature feature) {
    return span(NodeModelUtils.findNodesForFeature(part, feature).getFirst());
  }

  /** The name that declares a symbol or a history, or that refers to a symbol. */
  public static Span name(EObject part) {
    EStructuralFeature feature =
        part instanceof Reference
            ? LagPackage.Literals.REFERENCE__SYMBOL
            : part instanceof Entry
                ? LagPackage.Literals.ENTRY__VARIABLE
                : part.eClass().getEStructuralFeature("name");
    return of(part, feature);
  }

  private static Span span(INode node) {
    ITextRegion region = node.getTextRegion();
    return new Span(region.getOffset(), region.getOffset() + region.getLength());
  }
}

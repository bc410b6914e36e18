package org.lagoon.dsl.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.lagoon.dsl.internal.lag.Builtin;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Reference;

/** The EMF model as XMI. */
final class XmiWriter {
  private XmiWriter() {}

  /** The built-in functions that the model uses go with it, so that it refers to no other file. */
  static void write(Model model, OutputStream out) throws IOException {
    var copier = new EcoreUtil.Copier();
    var copy = (Model) copier.copy(model);
    for (Reference reference : EcoreUtil2.getAllContentsOfType(model, Reference.class)) {
      if (reference.getSymbol() instanceof Builtin builtin && !copier.containsKey(builtin)) {
        copy.getBuiltins().add((Builtin) copier.copy(builtin));
      }
    }
    copier.copyReferences();
    var resource = new XMIResourceImpl(URI.createURI("model.xmi"));
    resource.getContents().add(copy);
    resource.save(
        out,
        Map.of(
            XMLResource.OPTION_ENCODING, "UTF-8",
            XMLResource.OPTION_LINE_DELIMITER, "\n",
            XMLResource.OPTION_KEEP_DEFAULT_CONTENT, true));
  }
}

package org.lagoon.xpp.internal.reader;

import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.diagnostic.Span;

/** The kinds of diagnostic that reading an XPPAUT file gives. */
final class ImportDiagnostics {
  private ImportDiagnostics() {}

  static ModelException foreign(Span where, String construct, String meaning) {
    return new ModelException(
        new Diagnostic(Code.NO_COUNTERPART, where, construct + " cannot be imported: " + meaning));
  }

  static ModelException malformed(Span where, String message) {
    return malformed(where, message, "");
  }

  static ModelException malformed(Span where, String message, String hint) {
    return new ModelException(new Diagnostic(Code.NOT_XPPAUT, where, message).withHint(hint));
  }

  static ModelException outOfOrder(Span where, String message, String hint) {
    return new ModelException(new Diagnostic(Code.ORDER_OF_WORK, where, message).withHint(hint));
  }

  static Diagnostic surprise(Span where, String message, String hint) {
    return new Diagnostic(Code.READ_OTHERWISE, where, message).withHint(hint);
  }

  /** A piece of the file, short enough for a sentence. */
  static String brief(String text) {
    return text.length() <= 40 ? text : text.substring(0, 37) + "...";
  }
}

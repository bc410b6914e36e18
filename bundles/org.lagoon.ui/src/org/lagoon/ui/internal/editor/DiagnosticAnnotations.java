package org.lagoon.ui.internal.editor;

import java.util.HashMap;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.util.Util;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.ui.internal.session.ValidatedText;

/** A session's diagnostics as the editor's error and warning marks. */
final class DiagnosticAnnotations {
  static final String ERROR = "org.lagoon.ui.error";
  static final String WARNING = "org.lagoon.ui.warning";

  private final SingleDocumentProvider content;
  private Set<Annotation> shown = Set.of();
  private @Nullable ValidatedText of;

  DiagnosticAnnotations(SingleDocumentProvider content) {
    this.content = content;
  }

  /** Marks for an older text would be in the wrong places; the old ones move with the typing. */
  @SuppressWarnings("ReferenceEquality")
  void show(ValidatedText analysis) {
    if (analysis == of || !analysis.source().text().equals(content.document.get())) {
      return;
    }
    of = analysis;
    var marks = new HashMap<Annotation, Position>();
    for (Diagnostic diagnostic : analysis.diagnostics()) {
      Span span = diagnostic.span();
      marks.put(
          new Annotation(diagnostic.isError() ? ERROR : WARNING, false, describe(diagnostic)),
          new Position(
              span.start(),
              Math.min(Math.max(1, span.length()), content.document.getLength() - span.start())));
    }
    content.annotations.replaceAnnotations(shown.toArray(Annotation[]::new), marks);
    shown = marks.keySet();
  }

  static String describe(Diagnostic diagnostic) {
    return diagnostic.code().id()
        + ": "
        + diagnostic.message()
        + (diagnostic.hint().isEmpty() ? "" : "\n" + diagnostic.hint())
        + (diagnostic.fixes().isEmpty()
            ? "\nF1 explains."
            : "\n" + (Util.isMac() ? "Cmd" : "Ctrl") + "+1 offers a fix, and F1 explains.");
  }
}

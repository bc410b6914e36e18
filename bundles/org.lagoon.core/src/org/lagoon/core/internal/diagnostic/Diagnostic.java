package org.lagoon.core.internal.diagnostic;

import java.util.List;
import java.util.stream.Stream;

/** One mistake or warning. The hint is a sentence on what to do, or empty. */
public record Diagnostic(Code code, Span span, String message, String hint, List<Fix> fixes) {
  public Diagnostic(Code code, Span span, String message) {
    this(code, span, message, "", List.of());
  }

  /** Those that a selection touches, or else those on the line where it starts. */
  public static List<Diagnostic> near(List<Diagnostic> all, SourceText source, Span selection) {
    List<Diagnostic> touched =
        all.stream()
            .filter(d -> d.span.start() <= selection.end() && selection.start() <= d.span.end())
            .toList();
    return touched.isEmpty()
        ? all.stream()
            .filter(d -> source.line(d.span.start()) == source.line(selection.start()))
            .toList()
        : touched;
  }

  public Diagnostic withHint(String sentence) {
    return new Diagnostic(code, span, message, sentence, fixes);
  }

  public Diagnostic withFix(Fix fix) {
    return new Diagnostic(
        code, span, message, hint, Stream.concat(fixes.stream(), Stream.of(fix)).toList());
  }

  public boolean isError() {
    return code.isError();
  }

  /** The form for a terminal: position and message, the line with carets, and the hint. */
  public String render(SourceText source) {
    String heading =
        source.name()
            + ":"
            + source.line(span.start())
            + ":"
            + source.column(span.start())
            + ": "
            + (isError() ? "error " : "warning ")
            + code.id()
            + ": "
            + message
            + "\n";
    return heading + source.underline(span).indent(2) + hint.indent(2);
  }
}

package org.lagoon.lsp.internal;

import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.diagnostic.Span;

/**
 * Between offsets and the protocol's positions, which count lines and UTF-16 units from 0. Xtext's
 * Document knows no lone CR, and fails on a position past a line's end, which the protocol allows.
 */
record PositionConverter(SourceText source) {
  Position at(int offset) {
    int line = source.line(offset);
    return new Position(line - 1, offset - source.lineSpan(line).start());
  }

  Range range(Span span) {
    return new Range(at(span.start()), at(span.end()));
  }

  List<TextEdit> edits(List<Replacement> edits) {
    return edits.stream().map(this::edit).toList();
  }

  TextEdit edit(Replacement edit) {
    return new TextEdit(range(edit.span()), edit.replacement());
  }

  /** A position outside the text stands for the nearest one in it. */
  int offset(@Nullable Position given) {
    Position position = RequestErrors.required(given, "position");
    int length = source.text().length();
    if (position.getLine() < 0 || position.getLine() >= source.line(length)) {
      return position.getLine() < 0 ? 0 : length;
    }
    Span line = source.lineSpan(position.getLine() + 1);
    return line.start() + Math.clamp(position.getCharacter(), 0, line.length());
  }

  Span span(@Nullable Range given) {
    Range range = RequestErrors.required(given, "range");
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }
}

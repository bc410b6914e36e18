package org.lagoon.xpp.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.Limits;
import org.lagoon.core.internal.diagnostic.Span;

/** Lagoon text in the making, which remembers where in the XPPAUT file each part came from. */
final class MappedText {
  /** A line is broken at the first chance past this column. */
  private static final int WIDTH = 70;

  private record Mapping(Span written, Span origin) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Mapping> marks = new ArrayList<>();
  private int lineStart;

  MappedText add(String piece) {
    text.append(piece);
    return this;
  }

  void endLine() {
    lineStart = text.append('\n').length();
  }

  /** A blank, or a new line if this one is getting long. */
  MappedText gap() {
    if (text.length() - lineStart < WIDTH) {
      return add(" ");
    }
    endLine();
    return add("    ");
  }

  /** Ends a paragraph, if one has been begun. */
  void blankLine() {
    if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
      endLine();
    }
  }

  void comment(String words) {
    add("// ").add(words).endLine();
  }

  /** Past the limit on size nothing more is worth writing, since the model will be refused. */
  void from(Span origin, Runnable writing) {
    if (text.length() > Limits.SOURCE_BYTES + WIDTH) {
      return;
    }
    int start = text.length();
    writing.run();
    marks.add(new Mapping(new Span(start, text.length()), origin));
  }

  /** The source of the smallest part that holds this place. Inner parts are finished first. */
  Optional<Span> origin(Span place) {
    return marks.stream()
        .filter(mark -> mark.written.touches(place.start()) && mark.written.touches(place.end()))
        .map(Mapping::origin)
        .findFirst();
  }

  String text() {
    return text.toString().stripTrailing() + "\n";
  }
}

package org.lagoon.dsl.internal.syntax;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.xtext.parser.IParser;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Findings;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.diagnostic.Span;

/**
 * Says why a text does not parse. Each statement is judged alone, so that one slip gives one
 * message, and a slip further down is still found.
 */
public final class SyntaxCheck {
  private final Source source;
  private final IParser parser;

  public SyntaxCheck(Source source, IParser parser) {
    this.source = source;
    this.parser = parser;
  }

  /** Adds at least one error, given where the parser stopped in the whole text. */
  public void explain(int stop, Findings findings) {
    String text = PercentComments.blanked(source, findings);
    List<Passage> passages = Passage.splitForeign(text);
    var leftSides = new LeftSideErrors(source, passages);
    var slips = new TokenSlips(source, passages, leftSides.names());
    for (int i = 0; i < passages.size() && !findings.isFull(); i++) {
      int position = i;
      Passage passage = passages.get(i);
      // A megabyte takes seconds to parse, so nothing is parsed again whose outcome is known.
      boolean sound = i + 2 < passages.size() && passages.get(i + 2).span().start() <= stop;
      boolean stopsHere =
          stop > passage.span().start() && stop < passage.span().end() && !findings.hasErrors();
      OptionalInt known =
          stopsHere ? OptionalInt.of(stop - passage.span().start()) : OptionalInt.empty();
      List<Diagnostic> found =
          StatementSlips.loop(passage)
              .or(() -> leftSides.in(position))
              .map(List::of)
              .orElseGet(() -> slips.in(passage));
      found.forEach(findings::add);
      if (found.isEmpty()) {
        StatementSlips.unknown(passage)
            .or(() -> StatementSlips.brackets(passage))
            .or(() -> sound ? Optional.empty() : parse(passage, text, known))
            .ifPresent(findings::add);
      }
    }
    if (!findings.hasErrors()) {
      findings.add(
          new Diagnostic(
              Code.SYNTAX,
              Span.at(Math.min(stop, source.text().length())),
              "the model cannot be read from here on"));
    }
  }

  private Optional<Diagnostic> parse(Passage passage, String text, OptionalInt known) {
    OptionalInt stop =
        known.isPresent()
            ? known
            : ParserStops.first(parser.parse(new StringReader(passage.span().in(text))));
    if (stop.isEmpty()) {
      return Optional.empty();
    }
    int position = 0;
    while (position < passage.size()
        && passage.at(position).span().start() - passage.span().start() < stop.getAsInt()) {
      position++;
    }
    return Optional.of(Misfit.explain(passage, position));
  }
}

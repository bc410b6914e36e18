package org.lagoon.lsp.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.dsl.internal.editing.Highlighting;
import org.lagoon.dsl.internal.editing.Highlighting.Role;
import org.lagoon.dsl.internal.editing.Highlighting.StyledSpan;

/** The roles of a text's tokens, as the protocol's semantic tokens. */
final class SemanticTokenEncoder {
  private static final List<String> TYPES =
      Stream.of(Role.values()).map(SemanticTokenEncoder::type).distinct().toList();

  private final List<Integer> data = new ArrayList<>();
  private Position last = new Position(0, 0);

  private SemanticTokenEncoder() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(TYPES, List.of(SemanticTokenModifiers.DefaultLibrary));
  }

  static SemanticTokens of(OpenDocument draft) {
    var colours = new SemanticTokenEncoder();
    SourceText source = draft.source();
    for (StyledSpan stretch :
        draft.workable().map(text -> Highlighting.of(text, draft.responses())).orElse(List.of())) {
      // Few editors take a token that runs over several lines, as a comment may.
      Span span = stretch.span();
      for (int line = source.line(span.start()); line <= source.line(span.end()); line++) {
        int start = Math.max(span.start(), source.lineSpan(line).start());
        int end = Math.min(span.end(), source.lineSpan(line).end());
        if (start < end) {
          colours.add(draft.positions().at(start), end - start, stretch.role());
        }
      }
    }
    return new SemanticTokens(colours.data);
  }

  /** A token is five numbers, and is placed by the one before it. */
  private void add(Position start, int length, Role role) {
    int lines = start.getLine() - last.getLine();
    int characters = start.getCharacter() - (lines == 0 ? last.getCharacter() : 0);
    data.addAll(
        List.of(
            lines, characters, length, TYPES.indexOf(type(role)), role == Role.BUILTIN ? 1 : 0));
    last = start;
  }

  private static String type(Role role) {
    return switch (role) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case COMMENT -> SemanticTokenTypes.Comment;
      case NUMBER -> SemanticTokenTypes.Number;
      case VARIABLE -> SemanticTokenTypes.Variable;
      case PARAMETER -> SemanticTokenTypes.Parameter;
      case DEFINITION, BUILTIN -> SemanticTokenTypes.Function;
      case TEXT -> SemanticTokenTypes.String;
    };
  }
}

package org.lagoon.dsl.internal.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.syntax.BuiltinFunction;
import org.lagoon.dsl.internal.syntax.Scanner;
import org.lagoon.dsl.internal.syntax.Token;

/** The role of each token, for colouring. */
public final class Highlighting {
  public enum Role {
    KEYWORD,
    COMMENT,
    NUMBER,
    TEXT,
    VARIABLE,
    PARAMETER,
    DEFINITION,
    BUILTIN;

    static Role of(Outline.Kind kind) {
      return switch (kind) {
        case VARIABLE -> VARIABLE;
        case PARAMETER -> PARAMETER;
        default -> DEFINITION;
      };
    }
  }

  public record StyledSpan(Span span, Role role) {}

  private Highlighting() {}

  public static List<StyledSpan> of(String text, List<ResponseDeclaration> responses) {
    var roles = new HashMap<String, Role>();
    responses.forEach(response -> roles.put(response.name(), Role.BUILTIN));
    for (BuiltinFunction function : BuiltinFunction.all()) {
      roles.put(function.word(), Role.BUILTIN);
    }
    for (Outline.Item item : Outline.of(text)) {
      if (item.kind().isNamed()) {
        roles.put(item.name(), Role.of(item.kind()));
      }
    }
    var stretches = new ArrayList<StyledSpan>();
    for (Token token : Scanner.all(text)) {
      Role role =
          switch (token.kind()) {
            case KEYWORD -> Role.KEYWORD;
            case COMMENT, UNCLOSED_COMMENT -> Role.COMMENT;
            case NUMBER -> Role.NUMBER;
            case TEXT -> Role.TEXT;
            case NAME -> roles.get(token.text());
            default -> null;
          };
      if (role != null) {
        stretches.add(new StyledSpan(token.span(), role));
      }
    }
    return stretches;
  }
}

package org.lagoon.dsl.internal.syntax;

import java.util.OptionalInt;
import java.util.stream.StreamSupport;
import org.antlr.runtime.CommonToken;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.lagoon.core.internal.diagnostic.Code;

/** Keeps only where the parser stopped. {@link SyntaxCheck} finds the words. */
public final class ParserErrorPositions extends SyntaxErrorMessageProvider {
  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
    var mistake = context.getRecognitionException();
    int offset =
        mistake != null
                && mistake.token instanceof CommonToken token
                && token.getType() != CommonToken.EOF
            ? token.getStartIndex()
            : Integer.MAX_VALUE;
    return new SyntaxErrorMessage("", Code.SYNTAX.id(), new String[] {Integer.toString(offset)});
  }

  /** The offset of the first token that does not fit, or a larger one if the text ends early. */
  public static OptionalInt first(IParseResult result) {
    return StreamSupport.stream(result.getSyntaxErrors().spliterator(), false)
        .map(node -> node.getSyntaxErrorMessage().getIssueData())
        .mapToInt(data -> data == null ? Integer.MAX_VALUE : Integer.parseInt(data[0]))
        .min();
  }
}

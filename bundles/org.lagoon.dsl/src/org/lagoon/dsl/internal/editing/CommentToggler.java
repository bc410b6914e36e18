package org.lagoon.dsl.internal.editing;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.diagnostic.Span;

/** Comments lines out, or back in. */
public final class CommentToggler {
  private static final Pattern LINE = Pattern.compile("(?m)^\\h*(?=\\S)((?://|#) ?)?");

  private CommentToggler() {}

  /** Uncomments if all the lines that are not blank are comments. The span is of whole lines. */
  public static List<Replacement> toggle(String text, Span lines) {
    List<MatchResult> found =
        LINE.matcher(text).region(lines.start(), lines.end()).results().toList();
    boolean commented = found.stream().allMatch(line -> line.group(1) != null);
    return found.stream()
        .map(
            line ->
                commented
                    ? new Replacement(new Span(line.start(1), line.end(1)), "")
                    : Replacement.insert(line.start(), "// "))
        .toList();
  }
}

package org.lagoon.analysis.internal.model;

import java.util.List;
import org.lagoon.core.internal.diagnostic.SpellingSuggester;

/** A request that does not fit its model, or is past a limit. */
public final class InvalidRequestException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int MOST_LISTED = 20;

  private final String withFlags;

  /**
   * @param phrase names a part of the request by its flag, as in {@code --steps}. The message has
   *     the name alone.
   */
  public InvalidRequestException(String phrase) {
    super(phrase.replaceAll("(?<!\\S)--(?=[a-z])", ""));
    this.withFlags = phrase;
  }

  /** For a name that is not among those allowed. */
  public static InvalidRequestException noSuch(String kind, String name, List<String> names) {
    String listed =
        String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
            + (names.size() > MOST_LISTED ? ", ..." : "");
    return new InvalidRequestException(
        "the model has no "
            + kind
            + " \""
            + name
            + "\"\n  "
            + SpellingSuggester.nearest(name, names)
                .map(meant -> "Did you mean " + meant + "? ")
                .orElse("")
            + (names.isEmpty() ? "It has none at all." : "It has: " + listed + "."));
  }

  /** The place of a name in a list, which must have it. */
  public static int position(String kind, String name, List<String> names) {
    int position = names.indexOf(name);
    if (position < 0) {
      throw noSuch(kind, name, names);
    }
    return position;
  }

  public static void unlessAtLeast(String flag, long value, long least) {
    if (value < least) {
      throw new InvalidRequestException(flag + " must be at least " + least);
    }
  }

  /** The phrase for the command line. */
  public String withFlags() {
    return withFlags;
  }
}

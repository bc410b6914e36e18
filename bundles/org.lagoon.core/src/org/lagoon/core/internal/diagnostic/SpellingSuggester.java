package org.lagoon.core.internal.diagnostic;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was meant to be. */
public final class SpellingSuggester {
  private static final int LONGEST = 40;

  private SpellingSuggester() {}

  /** The nearest candidate, if one is near enough. Earlier candidates win ties. */
  public static Optional<String> nearest(String typed, Collection<String> candidates) {
    String word = plain(typed);
    String best = null;
    // In half edits, so that a wrong letter case costs less than a wrong letter.
    int least = 2 * (word.length() > 5 ? 2 : 1) + 1;
    for (String candidate : candidates) {
      String other = plain(candidate);
      if (word.length() <= LONGEST && Math.abs(other.length() - word.length()) <= 2) {
        int edits = edits(word, other);
        int distance = edits == 0 ? 1 : 2 * edits;
        if (distance < least && edits < Math.max(word.length(), other.length())) {
          least = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** In lower case, and with one form of each letter: an equation editor has its own italic x. */
  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}

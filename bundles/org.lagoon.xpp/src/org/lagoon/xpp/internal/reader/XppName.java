package org.lagoon.xpp.internal.reader;

import java.util.regex.MatchResult;
import org.lagoon.core.internal.diagnostic.Span;

/** A name as it is spelled at one place of an XPPAUT file. */
record XppName(String text, Span span) {
  static final String PATTERN = "[\\p{L}_][\\p{L}\\p{Mn}\\p{Mc}0-9₀-₉_]*+";

  static XppName in(LogicalLine line, MatchResult match, int group) {
    return new XppName(match.group(group), line.span(match.start(group), match.end(group)));
  }

  /** XPPAUT ignores the case of A to Z, and of no other letter. */
  static String key(String spelling) {
    char[] key = spelling.toCharArray();
    for (int i = 0; i < key.length; i++) {
      key[i] = key[i] < 128 ? Character.toLowerCase(key[i]) : key[i];
    }
    return spelling.equals("π") ? "pi" : new String(key);
  }

  String key() {
    return key(text);
  }
}

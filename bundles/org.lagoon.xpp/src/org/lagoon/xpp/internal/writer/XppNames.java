package org.lagoon.xpp.internal.writer;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hands out names that XPPAUT accepts: short, in ASCII, and different in more than their case. */
final class XppNames {
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "t|pi|a?(?:sin|cos|tan)h?|atan2|exp|ln|log|log10|sqrt|abs|heav|sign|flr|ceil|mod|min|max|not"
              + "|if|then|else|sum|of|int|delay|i?shift|del_shft|set|ran|normal|poisson|bessel[ijy]"
              + "|erfc?|lgamma|hom_bcs|start|end|nxxqq|arg[0-9]+|mouse_v?[xy]");
  private static final Pattern GREEK =
      Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (?:\\w+ )?(\\w+)");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> suffixes = new HashMap<>();
  private final Map<String, String> given = new LinkedHashMap<>();

  /** Those of the model's own names that can stay are served first. */
  XppNames(List<String> own) {
    own.stream()
        .filter(name -> plain(name).equals(name) && take(name))
        .forEach(n -> given.put(n, n));
    own.forEach(name -> given.computeIfAbsent(name, this::fresh));
  }

  String of(String own) {
    return Objects.requireNonNull(given.get(own));
  }

  List<String> changes() {
    return given.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(entry.getValue()))
        .map(entry -> entry.getKey() + " to " + entry.getValue())
        .toList();
  }

  String fresh(String wish) {
    String stem = plain(wish);
    String name = stem;
    while (!take(name)) {
      String suffix = "_" + suffixes.merge(stem, 1, Integer::sum);
      name = stem.substring(0, Math.min(stem.length(), XppLimits.NAME - suffix.length())) + suffix;
    }
    return name;
  }

  private boolean take(String name) {
    String key = name.toLowerCase(Locale.ROOT);
    return !BUILT_IN.matcher(key).matches() && taken.add(key);
  }

  private static String plain(String name) {
    String ascii =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .codePoints()
            .mapToObj(XppNames::spelled)
            .collect(Collectors.joining());
    String word = ascii.matches("[A-Za-z].*") ? ascii : "v" + ascii;
    return word.substring(0, Math.min(word.length(), XppLimits.NAME));
  }

  private static String spelled(int letter) {
    if (letter < 128) {
      return letter == '_' || Character.isLetterOrDigit(letter) ? Character.toString(letter) : "";
    }
    Matcher greek = GREEK.matcher(String.valueOf(Character.getName(letter)));
    if (!greek.matches()) {
      return "";
    }
    // Unicode spells it without the b.
    String word = greek.group(2).replace("LAMDA", "LAMBDA");
    int capitals = greek.group(1).equals("CAPITAL") ? 1 : 0;
    return word.substring(0, capitals) + word.substring(capitals).toLowerCase(Locale.ROOT);
  }
}

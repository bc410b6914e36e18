package org.lagoon.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The papers' notation, as theorems give it: Unicode, where {@code _} and {@code ^} lower or raise
 * the next character or a group in braces.
 */
public final class PaperNotation {
  private static final String LOWERABLE = "0123456789+-−=()ijklmnprstx,";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ᵢⱼₖₗₘₙₚᵣₛₜₓ,";
  private static final String RAISABLE = "0123456789+-−=()ilnuLMRU";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁱˡⁿᵘᴸᴹᴿᵁ";

  /** Math has a script, or a letter that stands alone. */
  private static final Pattern MATH =
      Pattern.compile("[_^]|(?<![\\p{L}'’])\\p{L}(?!\\p{L})|\\p{IsGreek}");

  /** A stretch between spaces, where a line may break. Math is in LaTeX, and all else is plain. */
  public record Word(String text, boolean isMath) {}

  private final int[] characters;
  private int at;

  private PaperNotation(String text) {
    characters = text.codePoints().toArray();
  }

  /** With Unicode's own raised and lowered characters, where it has them. */
  public static String inUnicode(String text) {
    var notation = new PaperNotation(text);
    var plain = new StringBuilder();
    while (notation.more()) {
      int c = notation.characters[notation.at++];
      if ((c == '_' || c == '^') && notation.more()) {
        plain.append(shifted(c == '^', inUnicode(notation.script())));
      } else {
        plain.appendCodePoint(c);
      }
    }
    return plain.toString();
  }

  private static String shifted(boolean up, String script) {
    String from = up ? RAISABLE : LOWERABLE;
    if (script.chars().allMatch(c -> from.indexOf(c) >= 0)) {
      return script
          .chars()
          .mapToObj(c -> String.valueOf((up ? RAISED : LOWERED).charAt(from.indexOf(c))))
          .collect(Collectors.joining());
    }
    return up && script.equals("*")
        ? script
        : (up ? "^" : "_") + (script.length() == 1 ? script : "(" + script + ")");
  }

  public static List<Word> words(String text) {
    var notation = new PaperNotation(text);
    var words = new ArrayList<Word>();
    while (notation.more()) {
      int start = notation.at;
      while (notation.more() && notation.characters[notation.at] != ' ') {
        int c = notation.characters[notation.at++];
        if ((c == '_' || c == '^') && notation.more()) {
          notation.script();
        }
      }
      String word = notation.since(start);
      notation.at++;
      words.add(MATH.matcher(word).find() ? new Word(tex(word), true) : new Word(word, false));
    }
    return words;
  }

  private static String tex(String text) {
    var notation = new PaperNotation(text);
    var tex = new StringBuilder();
    // The scripts of the last symbol. LaTeX refuses a second of one kind.
    String scripts = "";
    while (notation.more()) {
      int start = notation.at;
      int c = notation.characters[notation.at++];
      if ((c == '_' || c == '^') && notation.more()) {
        if (tex.isEmpty() || scripts.indexOf(c) >= 0) {
          tex.append("{}");
          scripts = "";
        }
        scripts += (char) c;
        tex.appendCodePoint(c).append('{').append(tex(notation.script())).append('}');
        continue;
      }
      scripts = "";
      while (isLatin(c) && notation.more() && isLatin(notation.characters[notation.at])) {
        notation.at++;
      }
      String symbol = notation.since(start);
      tex.append(
          symbol.matches("[a-z]{3,}|ln")
              ? "\\mathrm{" + symbol + "}"
              : isLatin(c) ? symbol : LatexCharacters.inMath(c));
    }
    return tex.toString();
  }

  private static boolean isLatin(int c) {
    return c < 128 && Character.isLetter(c);
  }

  /** Reads one character, or a group without its braces. */
  private String script() {
    int start = at;
    if (characters[at++] != '{') {
      return since(start);
    }
    for (int depth = 1; more(); at++) {
      depth += characters[at] == '{' ? 1 : characters[at] == '}' ? -1 : 0;
      if (depth == 0) {
        return new String(characters, start + 1, at++ - start - 1);
      }
    }
    return since(start + 1);
  }

  private boolean more() {
    return at < characters.length;
  }

  private String since(int start) {
    return new String(characters, start, at - start);
  }
}

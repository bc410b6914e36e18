package org.lagoon.report.internal.text;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Unicode's characters in a LaTeX that has only its own fonts, amsmath and amssymb. */
public final class LatexCharacters {
  /** Each character with its command in math mode. */
  private static final Map<Integer, String> COMMANDS =
      Stream.concat(
              LatexSymbols.greek(),
              Stream.of(
                  ("ϵepsilon ϕphi ϑvartheta ςvarsigma ϱvarrho ϖvarpi ℓell ≤le ≥ge ≠ne ≈approx ≡equiv ∞infty ∈in ∉notin"
                          + " ⊂subset ⊆subseteq ∪cup ∩cap ∅emptyset →to ←leftarrow ↦mapsto ⇒Rightarrow ⇔Leftrightarrow"
                          + " ×times ·cdot ⋅cdot ±pm ∓mp ÷div ∗ast ∘circ …ldots ⋯cdots ∑sum ∏prod ∫int √surd ∂partial ∇nabla"
                          + " ∀forall ∃exists ¬neg ∧wedge ∨vee ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ⟨langle ⟩rangle ‖Vert ′prime"
                          + " ≪ll ≫gg ∼sim ∝propto \\backslash")
                      .split(" ")))
          .collect(Collectors.toMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));

  private static final Map<Integer, String> TEXT =
      Stream.of(
              "–--",
              "—---",
              "‘`",
              "’'",
              "“``",
              "”''",
              "\"''",
              "`{`}",
              "\u00a0~",
              "#\\#",
              "%\\%",
              "&\\&",
              "_\\_",
              "$$\\$$",
              "{$\\{$",
              "}$\\}$",
              "<$<$",
              ">$>$",
              "|$|$",
              "−$-$",
              "~$\\sim$",
              "^\\^{}",
              "ß\\ss{}",
              "æ\\ae{}",
              "Æ\\AE{}",
              "œ\\oe{}",
              "Œ\\OE{}",
              "ø\\o{}",
              "Ø\\O{}",
              "ł\\l{}",
              "Ł\\L{}",
              "ı\\i{}",
              "ℕ$\\mathbb{N}$",
              "ℤ$\\mathbb{Z}$",
              "ℝ$\\mathbb{R}$",
              "οo")
          .collect(Collectors.toMap(pair -> pair.codePointAt(0), pair -> pair.substring(1)));

  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
  private static final String ACCENTS = "`'^~=u.\"rHvc";

  private static final Pattern MINUS = Pattern.compile("(?<=^|[ \u00a0\\[(])-(?=[\\d∞])");
  private static final Pattern OPENING_QUOTE =
      Pattern.compile("(?<=^|[ \u00a0\\[(])[\"'](?![ ,;:)\\]]|\\.( |$))");
  private static final Pattern LETTER = Pattern.compile("\\P{M}\\p{M}*|\\p{M}");
  private static final Pattern FOREIGN = Pattern.compile("\\\\text\\{(\\P{ASCII})}");

  /** A letter with an accent that math mode lacks, such as a ring. */
  private static final Pattern MARKED = Pattern.compile("([A-Za-z])\\\\text\\{(\\p{M})}");

  private LatexCharacters() {}

  /** Plain text, so that it prints as it is. A character without a glyph prints as its code. */
  public static String inText(String text) {
    String quoted =
        OPENING_QUOTE.matcher(text).replaceAll(quote -> quote.group().equals("'") ? "‘" : "“");
    return LETTER
        .matcher(Normalizer.normalize(MINUS.matcher(quoted).replaceAll("−"), Normalizer.Form.NFD))
        .results()
        .map(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFC))
        .map(LatexCharacters::letter)
        .collect(Collectors.joining());
  }

  private static String letter(String letter) {
    int c = letter.codePointAt(0);
    boolean single = letter.length() == Character.charCount(c);
    if (single && TEXT.containsKey(c)) {
      return TEXT.get(c);
    }
    if (single && COMMANDS.containsKey(c)) {
      return "$\\" + COMMANDS.get(c) + "$";
    }
    if (single && c < 128) {
      return Character.isISOControl(c) ? " " : letter;
    }
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    int mark = MARKS.indexOf(parts.charAt(parts.length() - 1));
    if (mark >= 0 && parts.matches("[A-Za-z].")) {
      return "\\" + ACCENTS.charAt(mark) + "{" + parts.charAt(0) + "}";
    }
    String like = Normalizer.normalize(letter, Normalizer.Form.NFKC);
    if (!like.equals(letter)) {
      String name = String.valueOf(Character.getName(c));
      return name.contains("SUBSCRIPT")
          ? "\\textsubscript{" + inText(like) + "}"
          : name.matches("SUPERSCRIPT.*|MODIFIER LETTER.*")
              ? "\\textsuperscript{" + inText(like) + "}"
              : inText(like);
    }
    return letter
        .codePoints()
        .mapToObj(code -> String.format(Locale.ROOT, "\\mbox{\\scriptsize[U+%04X]}", code))
        .collect(Collectors.joining());
  }

  /** Math from this package, without the characters on which pdflatex would stop. */
  public static String inAscii(String tex) {
    String joined =
        MARKED
            .matcher(tex)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        "\\textit{" + inText(found.group(1) + found.group(2)) + "}"));
    return FOREIGN
        .matcher(joined)
        .replaceAll(found -> Matcher.quoteReplacement("\\text{" + inText(found.group(1)) + "}"));
  }

  /** One character of a formula, in the part of LaTeX that {@code MathMl} reads. */
  public static String inMath(int c) {
    if (COMMANDS.containsKey(c)) {
      return "\\" + COMMANDS.get(c) + " ";
    }
    return switch (c) {
      case '−' -> "-";
      case '{', '}', '#', '%', '&', '_', '$' -> "\\" + (char) c;
      case '~' -> "\\sim ";
      case '^' -> "\\wedge ";
      case '\'' -> "\\text{’}";
      default -> c < 128 ? Character.toString(c) : "\\text{" + Character.toString(c) + "}";
    };
  }

  /** The character that a command of math mode prints. */
  public static Optional<String> of(String command) {
    return COMMANDS.entrySet().stream()
        .filter(entry -> entry.getValue().equals(command))
        .map(Map.Entry::getKey)
        .max(Comparator.naturalOrder())
        .map(Character::toString);
  }
}

package org.lagoon.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.dsl.internal.syntax.Token.Kind;

/**
 * Warns of arithmetic that was probably one number in print: 2·5 with a raised decimal point, or
 * 1.5×10−3 after pasting has lowered its exponent.
 */
public final class AmbiguousNumbers {
  private static final int MOST = 100;
  private static final String DOTS = "·⋅∙";

  /** Most texts have no such place, and need not be cut into tokens again. */
  private static final Pattern CANDIDATE = Pattern.compile("\\P{ASCII}|10[-+]\\d|\\d,0\\d");

  /** The tokens up to {@code last}, what they are read as, and the numbers that may be meant. */
  private record Match(int last, String readAs, List<String> meant, String otherwise) {}

  private final String text;
  private final StatementTokens tokens;

  private AmbiguousNumbers(String text) {
    this.text = text;
    this.tokens = new StatementTokens(Scanner.significant(text));
  }

  /** The warnings for a model or a formula that parses. */
  public static List<Diagnostic> in(String text) {
    return CANDIDATE.matcher(text).find() ? new AmbiguousNumbers(text).warnings() : List.of();
  }

  private List<Diagnostic> warnings() {
    var found = new ArrayList<Diagnostic>();
    int next = 0;
    while (next < tokens.size() && found.size() < MOST) {
      int first = next;
      Optional<Match> match = tokens.at(first).kind() == Kind.NUMBER ? at(first) : Optional.empty();
      match.ifPresent(number -> found.add(warning(first, number)));
      next = match.map(Match::last).orElse(first) + 1;
    }
    return found;
  }

  private Optional<Match> at(int first) {
    Optional<Match> point = raisedPoint(first);
    return point
        .flatMap(decimal -> scientific(first, decimal.last, decimal.meant.getFirst()))
        .or(() -> scientific(first, first, word(first)))
        .or(() -> point)
        .or(() -> barePower(first))
        .or(() -> comma(first));
  }

  private Diagnostic warning(int first, Match match) {
    Span span = tokens.at(first).span().to(tokens.at(match.last).span());
    var warning =
        new Diagnostic(
                Code.AMBIGUOUS_NUMBER,
                span,
                span.in(text).replaceAll("\\s+", " ")
                    + " is read as "
                    + match.readAs
                    + ", but "
                    + String.join(" or ", match.meant)
                    + " may be meant")
            .withHint(
                "Write "
                    + String.join(" or ", match.meant)
                    + " for one number, or "
                    + match.otherwise
                    + " to keep the present value.");
    for (String number : match.meant) {
      warning = warning.withFix(Fix.replace(span, number));
    }
    return warning;
  }

  /** 2·5, but neither 2 · 5, 2·3·4 nor 2·10^3. Nobody multiplies as in 0 · 5 or 1 · 05. */
  private Optional<Match> raisedPoint(int first) {
    int last = first + 2;
    if (!isWhole(first) || !isDot(first + 1) || !word(last).matches("\\d+([eE].+)?")) {
      return Optional.empty();
    }
    boolean zero = word(first).equals("0") || word(last).matches("0\\d.*");
    boolean product =
        !touches(first)
            || !touches(first + 1)
            || (word(last).equals("10") && tokens.at(last + 1).is("^"))
            || (isDot(first - 1) && isWhole(first - 2))
            || (isDot(last + 1) && isWhole(last + 2) && !word(last + 2).startsWith("10"));
    String factors = word(first) + "*" + word(last);
    return product && !zero
        ? Optional.empty()
        : Optional.of(
            new Match(
                last, "the product " + factors, List.of(word(first) + "." + word(last)), factors));
  }

  /** 1.5×10−3 or 1.5×103, where the mantissa has the tokens from first to last. */
  private Optional<Match> scientific(int first, int last, String mantissa) {
    int ten = last + 2;
    if (!tokens.at(last + 1).is("*") || !mantissa.matches("[\\d.]+")) {
      return Optional.empty();
    }
    String factors = word(first) + (last > first ? "*" + word(last) : "") + "*" + word(ten);
    if (hasSignedExponent(ten)
        && (isPasted(last + 1) || isPasted(ten + 1) || (touches(ten) && touches(ten + 1)))) {
      String sum = factors + " " + word(ten + 1) + " " + word(ten + 2);
      return Optional.of(
          new Match(ten + 2, sum, powers(first, mantissa, word(ten + 1) + word(ten + 2)), sum));
    }
    if (isPasted(last + 1) && word(ten).matches("10[1-9]\\d?") && !tokens.at(ten + 1).is("^")) {
      var meant = new ArrayList<String>();
      raisedPoint(first).filter(_ -> last == first).ifPresent(point -> meant.addAll(point.meant));
      meant.addAll(powers(first, mantissa, word(ten).substring(2)));
      return Optional.of(new Match(ten, "the product " + factors, meant, factors));
    }
    return Optional.empty();
  }

  /** In 1/2×10−3, the power may or may not belong to the 2. */
  private List<String> powers(int first, String mantissa, String exponent) {
    String number = mantissa + "e" + exponent;
    return tokens.at(first - 1).isAny("/", "^")
        ? List.of(number, mantissa + "*10^" + exponent)
        : List.of(number);
  }

  /** 10−3. With a typed minus, only if it is a whole value, which 7 would say better. */
  private Optional<Match> barePower(int ten) {
    Token before = tokens.at(ten - 1);
    Token after = tokens.at(ten + 3);
    if (!hasSignedExponent(ten)
        || !tokens.at(ten + 1).is("-")
        || !touches(ten + 1)
        || before.is("^")
        || (before.opens() && after.isAny("*", "/"))) {
      return Optional.empty();
    }
    boolean alone = (ten == 0 || before.is("=")) && !after.isAny("+", "-", "*", "/", "..");
    boolean pasted = isPasted(ten + 1) || (before.is("*") && isPasted(ten - 1));
    String difference = "10 - " + word(ten + 2);
    return pasted || (alone && touches(ten))
        ? Optional.of(new Match(ten + 2, difference, List.of("1e-" + word(ten + 2)), difference))
        : Optional.empty();
  }

  /** In min(x, 1,000) or max(x, 0,05), the zeros show that the comma divides no arguments. */
  private Optional<Match> comma(int first) {
    int last = first + 2;
    if (!isWhole(first)
        || !tokens.at(first + 1).is(",")
        || !touches(first)
        || !touches(first + 1)
        || !word(last).matches("0\\d+")) {
      return Optional.empty();
    }
    while (tokens.at(last + 1).is(",") && touches(last + 1) && word(last + 2).matches("\\d{3}")) {
      last += 2;
    }
    int end = last;
    String written = tokens.at(first).span().to(tokens.at(last).span()).in(text);
    return Optional.of(GroupedDigits.readings(written))
        .filter(meant -> !meant.isEmpty())
        .map(meant -> new Match(end, "separate arguments", meant, "a space after the comma"));
  }

  private boolean hasSignedExponent(int ten) {
    return word(ten).equals("10")
        && tokens.at(ten + 1).isAny("-", "+")
        && word(ten + 2).matches("\\d{1,3}")
        && !tokens.at(ten + 3).is("^");
  }

  private String word(int position) {
    return Scanner.plainDigits(tokens.at(position).text());
  }

  private boolean isWhole(int position) {
    return word(position).matches("\\d+");
  }

  private boolean isDot(int position) {
    return tokens.at(position).is("*") && DOTS.contains(tokens.at(position).span().in(text));
  }

  private boolean isPasted(int symbol) {
    return !tokens.at(symbol).span().in(text).equals(tokens.at(symbol).text());
  }

  /** Whether nothing visible stands between this token and the next. */
  private boolean touches(int position) {
    return text.substring(tokens.at(position).span().end(), tokens.at(position + 1).span().start())
        .matches("\\p{Cf}*");
  }
}

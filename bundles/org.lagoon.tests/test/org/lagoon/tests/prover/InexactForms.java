package org.lagoon.tests.prover;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Writes a model's lags, ends of sums, conditions, periods and coefficients in forms that mean the
 * same, but that floating point gets wrong or cannot call. Each form is an identity of real
 * numbers.
 */
final class InexactForms {
  /** In doubles each is false. Algebra can show the first two, and no enclosure can show any. */
  private static final String[] TRUE = {
    "log(1000)/log(10) >= 3", "log(243)/log(3) == 5", "sin(3)^2 + cos(3)^2 >= 1"
  };

  /** Of a whole number @. Runs take the first three as they are meant, and the rest as less. */
  private static final List<String> WHOLES =
      List.of(
          "(tau*@/tau)",
          "(@ + 4/tau - sqrt(5) + 1)",
          "log10(1e@)",
          "floor(@*log(1000)/log(10)/3)",
          "floor(@*(sin(3)^2 + cos(3)^2))",
          "if(sin(3)^2 + cos(3)^2 >= 1, @, 0)");

  private static final Pattern READ = Pattern.compile("\\b([xyz])\\(n - (\\d+)\\)");
  private static final Pattern WHOLE =
      Pattern.compile("(?<=0\\.\\.|n [<>] |mod\\(n, |pi\\*n/|\\) == |\\) < )\\d+(?![\\d.])");
  private static final Pattern DECIMAL = Pattern.compile("(?<![\\d.])\\d+\\.\\d+");

  private final RandomCoefficients env;
  private final double share;

  /** Often just one, since a single form that a theorem refuses hides what it does with others. */
  private final List<String> wholes;

  private InexactForms(long seed) {
    this.env = new RandomCoefficients(new SplittableRandom(~seed).split());
    this.share = env.oneOf(0.3, 1.0);
    this.wholes = env.chance(0.7) ? List.of(WHOLES.get(env.below(WHOLES.size()))) : WHOLES;
  }

  /** For equations in x, y and z. Any histories after them stay as they are. */
  static String of(String model, long seed) {
    var forms = new InexactForms(seed);
    int end = model.contains("init ") ? model.indexOf("init ") : model.length();
    String equations = model.substring(0, end);
    equations = forms.some(equations, WHOLE, 1, found -> forms.whole(found.group()));
    // Wide enclosures of coefficients would hide a dropped term, so some models keep theirs.
    equations =
        forms.some(
            equations, DECIMAL, forms.env.oneOf(0.0, 0.3), found -> forms.decimal(found.group()));
    equations = forms.some(equations, READ, 1, forms::read);
    return "param tau = 1 + sqrt(5)\n" + equations + model.substring(end);
  }

  private String some(String text, Pattern place, double odds, Function<MatchResult, String> form) {
    return place
        .matcher(text)
        .replaceAll(found -> env.chance(share * odds) ? form.apply(found) : found.group());
  }

  private String read(MatchResult read) {
    return wholes.size() > 1 && env.chance(0.4)
        ? "if(%s, %s, %s(n))".formatted(env.oneOf(TRUE), read.group(), read.group(1))
        : "%s(n - %s)".formatted(read.group(1), whole(read.group(2)));
  }

  private String whole(String k) {
    return wholes.get(env.below(wholes.size())).replace("@", k);
  }

  private String decimal(String c) {
    return env.oneOf(
            "(@*tau/tau)",
            "(@*log(1000)/log(10)/3)",
            "(@*(sin(3)^2 + cos(3)^2))",
            "(@*floor(log(1000)/log(10))/3)",
            "if(" + env.oneOf(TRUE) + ", @, @/2)")
        .replace("@", c);
  }
}

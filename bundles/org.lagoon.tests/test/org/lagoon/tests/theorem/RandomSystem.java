package org.lagoon.tests.theorem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;

/** A system of one paper, term by term. In all text, X, Y and N stand for the names. */
record RandomSystem(List<Term> first, List<Term> second) {
  /** Each has coefficients in ranges where the theorems that it is named for often hold. */
  enum Family {
    LIU,
    XU,
    XU_WITHOUT_DELAY,
    WU,
    WU_WEAK_PREDATION,
    DU,
    CHEN,
    CHEN_EXCLUSION
  }

  /** A positive sequence, as the parts that add up to it. */
  record Coefficient(List<String> parts) {
    @Override
    public String toString() {
      return "(" + String.join(" + ", parts) + ")";
    }
  }

  /**
   * In both forms, @ stands for the coefficient, and L for a lag that runs from 0 to {@code
   * longest}.
   */
  record Term(String sign, Coefficient coefficient, String plain, String response, int longest) {}

  static RandomSystem of(Family family, Random random) {
    var draw = new Draw(random);
    return switch (family) {
      case LIU -> draw.liu();
      case XU -> draw.xu(true);
      case XU_WITHOUT_DELAY -> draw.xu(false);
      case WU -> draw.wu(false);
      case WU_WEAK_PREDATION -> draw.wu(true);
      case DU -> draw.du();
      case CHEN -> draw.chen(false);
      case CHEN_EXCLUSION -> draw.chen(true);
    };
  }

  private static final class Draw {
    private final Random random;
    private final List<String> waves;

    Draw(Random random) {
      this.random = random;
      this.waves =
          random.nextBoolean()
              ? List.of("sin(pi*N/2)", "cos(2*pi*N/3)", "cycle(N, 1, -1, 0.5)")
              : List.of("sin(N)", "cos(N)", "sin(sqrt(2)*N)");
    }

    RandomSystem liu() {
      int m = random.nextInt(1, 3);
      return new RandomSystem(
          List.of(
              rate("+", 0.4, 1.1),
              linear("-", 0.6, 1.2, "X(N)"),
              linear("-", 0.01, 0.2, "Y(N)"),
              kernel("-", "X", m),
              kernel("-", "Y", m)),
          List.of(
              rate("-", 0.005, 0.25),
              linear("+", 0.2, 0.7, "X(N)"),
              linear("-", 0.7, 1.5, "Y(N)"),
              kernel("+", "X", m),
              kernel("-", "Y", m)));
    }

    RandomSystem xu(boolean delayed) {
      List<String> lags =
          delayed
              ? List.of("N", "N - 1", "N - mod(N, 2)", "N - floor(0.7 + sin(N)/2)")
              : List.of("N");
      BiFunction<String, String, List<Term>> species =
          (own, rival) ->
              List.of(
                  delayed ? rate("+", 0.2, 0.9) : rate("+", 0.5, 1.4),
                  linear("-", 0.8, 1.3, own + "(" + oneOf(lags) + ")"),
                  linear("-", 0.01, 0.25, rival + "(" + oneOf(lags) + ")"));
      return new RandomSystem(species.apply("X", "Y"), species.apply("Y", "X"));
    }

    RandomSystem wu(boolean weak) {
      Coefficient r = coefficient(0.25, 0.4);
      String power =
          weak
              ? oneOf(List.of("0.5", "0.45", "0.6"))
              : oneOf(List.of("0.5", "0.25", "0.8", "(sqrt(2) - 1)"));
      String below = "/(" + r + "*X(N)^2 + Y(N)^(2*" + power + "))";
      String response = "hassellVarley3(X(N), Y(N), @, " + r + "/@, " + power + ")";
      return new RandomSystem(
          List.of(
              rate("+", 0.7, 1.1),
              linear("-", 1.5, 3, "X(N)"),
              new Term(
                  "-",
                  weak ? coefficient(0.0005, 0.01) : coefficient(0.1, 1),
                  "@*X(N)*Y(N)" + below,
                  response + "*Y(N)/X(N)",
                  0)),
          List.of(
              weak ? rate("-", 0.08, 0.15) : rate("-", 1, 3),
              new Term(
                  "+",
                  weak ? coefficient(0.06, 0.12) : coefficient(0.2, 1.1),
                  "@*X(N)^2" + below,
                  response,
                  0)));
    }

    /** With γ = 1, the scale at which a response is read. */
    RandomSystem du() {
      Coefficient alpha = coefficient(0.05, 0.5);
      Coefficient beta = coefficient(0.5, 1.2);
      String below = "/(" + alpha + " + " + beta + "*X(N) + Y(N))";
      String response =
          "beddingtonDeAngelis(X(N), Y(N), @/%s, %s/@, 1/%s)".formatted(alpha, beta, alpha);
      return new RandomSystem(
          List.of(
              rate("+", 0.5, 1.3),
              linear("-", 0.5, 2, "X(N)"),
              new Term("-", coefficient(0.05, 0.7), "@*Y(N)" + below, response + "*Y(N)/X(N)", 0)),
          List.of(
              rate("-", 0.2, 0.8),
              new Term("+", coefficient(0.5, 1.5), "@*X(N)" + below, response, 0)));
    }

    RandomSystem chen(boolean exclusion) {
      int m = random.nextInt(3);
      return new RandomSystem(
          plankton(rate("+", 0.8, 1.4), "X", "Y", m, 0.1),
          exclusion
              ? plankton(rate("+", 0.2, 0.7), "Y", "X", m, 2.5)
              : plankton(rate("+", 0.5, 1.2), "Y", "X", m, 0.3));
    }

    private List<Term> plankton(Term rate, String own, String rival, int longest, double harm) {
      var terms = new ArrayList<>(List.of(rate));
      for (int lag = 0; lag <= longest; lag++) {
        String then = "(N - " + lag + ")";
        terms.add(lag == 0 ? linear("-", 1.5, 2.5, own + then) : linear("-", 0.1, 0.6, own + then));
        terms.add(linear("-", harm / 10, harm, rival + then));
        if (random.nextInt(4) > 0) {
          terms.add(
              new Term(
                  "-",
                  coefficient(0.01, 0.1),
                  "@*" + own + "(N)*" + rival + then,
                  "holling1(" + own + "(N), @)*" + rival + then,
                  0));
        }
      }
      return terms;
    }

    private Term rate(String sign, double from, double to) {
      return new Term(sign, coefficient(from, to), "@", "@", 0);
    }

    private Term linear(String sign, double from, double to, String read) {
      List<String> responses =
          List.of(
              "holling1(%s, @)",
              "holling2(%s, @, 0)",
              "holling4(%s, @, 0, 0)",
              "crowleyMartin(%s, Y(N), @, 0, 0)",
              "hassellVarley(%s, Y(N), @, 0, 0)");
      return new Term(
          sign, coefficient(from, to), "@*" + read, oneOf(responses).replace("%s", read), 0);
    }

    private Term kernel(String sign, String variable, int longest) {
      Term one = linear(sign, 0.001, 0.04, variable + "(N - L)");
      return new Term(sign, one.coefficient, one.plain, one.response, longest);
    }

    private Coefficient coefficient(double from, double to) {
      double mean = random.nextDouble(from, to);
      return new Coefficient(
          random.nextInt(3) == 0
              ? List.of(decimal(mean))
              : List.of(
                  decimal(mean),
                  decimal(mean * random.nextDouble(0.005, 0.06)) + "*" + oneOf(waves)));
    }

    private static String decimal(double value) {
      return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }

    private String oneOf(List<String> choices) {
      return choices.get(random.nextInt(choices.size()));
    }
  }
}

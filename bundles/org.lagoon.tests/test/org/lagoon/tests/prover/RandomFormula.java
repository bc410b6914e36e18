package org.lagoon.tests.prover;

import java.util.List;
import java.util.SplittableRandom;

/** Random formulas in x, y and n, of any sign, and not always defined. */
final class RandomFormula {
  private static final List<String> LEAVES =
      List.of(
          "x(n)",
          "x(n)",
          "x(n)",
          "y(n)",
          "y(n)",
          "x(n-1)",
          "y(n - mod(n, 3))",
          "1",
          "1",
          "2",
          "0.1",
          "(-3)",
          "2.5",
          "pi",
          "sqrt(2)",
          "n",
          "sin(n)",
          "cos(2*n + 1)",
          "sin(2*pi*n/3)",
          "cos(pi*n/2)",
          "(-1)^n",
          "(1/(n + 1))",
          "floor(n/2)",
          "mod(n, 4)");

  /** A, B and C are formulas. Many use one twice, since that is what the normal form works on. */
  private static final List<String> SHAPES =
      List.of(
          "A + B",
          "A + B",
          "A - B",
          "A - B",
          "A*B",
          "A*B",
          "A/B",
          "A/B",
          "-A",
          "A^2",
          "A^3",
          "A^-1",
          "A^-2",
          "A^0.5",
          "A^1.5",
          "A^(-1/3)",
          "(A^2 + 0.5)^B",
          "(A^2)^0.5",
          "sqrt(A*B)",
          "exp(A)",
          "exp(-A)",
          "log(A)",
          "log10(A)",
          "log(A*B)",
          "exp(2*log(A))",
          "abs(A)",
          "sin(A)",
          "cos(A)",
          "tan(A)",
          "tanh(A)",
          "atan(A)",
          "atan2(A, B)",
          "sinh(A)",
          "cosh(A)",
          "sign(A)",
          "log1p(A)",
          "expm1(A)",
          "lgamma(A)",
          "floor(A)",
          "ceil(A)",
          "mod(A, B)",
          "min(A, B)",
          "max(A, B)",
          "A/(1 + A)",
          "A^2/(A^2 + B)",
          "A*B/(A + B)",
          "A*exp(B - A)",
          "x(n)*exp(A - B*x(n))",
          "(1 - exp(-A*x(n)))/x(n)",
          "(1/(A - x(n)) - 1/A)/x(n)",
          "min(A, x(n))/x(n)",
          "A*B - A*C",
          "if(A > B, C, A)",
          "if(A <= 1, B, C)",
          "if(A == B or C < 0, 1, A)",
          "if(x(n) > 2, A, B)",
          "cycle(n, A, B, C)",
          "cycle(floor(n/2), A, B)",
          "sum(l = 0..mod(n, 3), (l + 1)*x(n-l))*A",
          "holling2(A, B, 1)",
          "ivlev(A, B, 2)");

  private RandomFormula() {}

  static String text(SplittableRandom random, int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return LEAVES.get(random.nextInt(LEAVES.size()));
    }
    String formula = SHAPES.get(random.nextInt(SHAPES.size()));
    for (String hole : List.of("A", "B", "C")) {
      formula = formula.replace(hole, "(" + text(random, depth - 1) + ")");
    }
    return "(" + formula + ")";
  }
}

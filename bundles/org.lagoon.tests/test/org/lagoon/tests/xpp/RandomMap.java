package org.lagoon.tests.xpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A random XPPAUT map that leaves out brackets wherever it can. Its values stay defined. */
final class RandomMap {
  private static final int VARIABLES = 12;

  private final Random random;
  private final List<String> names =
      new ArrayList<>(List.of("a", "B", "c", "(0.7)", "(2.)", "(1)", "(1+t)"));
  private boolean functions;

  private RandomMap(long seed) {
    random = new Random(seed);
  }

  static String text(long seed) {
    var map = new RandomMap(seed);
    var text = new StringBuilder("#\np A=.5 b=1.25\n!C=a*b+1\n");
    text.append("F(a,t)=").append(map.fitting(1, 150)).append('\n');
    map.functions = true;
    for (int i = 0; i < VARIABLES; i++) {
      map.names.add("(x" + i + "+1.1)");
      map.names.add("(delay(X" + i + "," + map.pick("1", "3", "mod(flr(t),4)") + ")+1.1)");
    }
    text.append("w=").append("1.3+sin(" + map.fitting(1, 700) + ")").append('\n');
    map.names.add("W");
    for (int i = 0; i < VARIABLES; i++) {
      text.append("x%d'=sin(%s)\n".formatted(i, map.fitting(2, 700)));
      text.append(
          map.pick("x#(0)=sin(t+#)\ni x#=.3\n", "x#(0)=-.25\n", "init x#=.5\n", "")
              .replace("#", "" + i));
    }
    return text + "@ meth=d, total=6, delay=3, t0=" + map.pick("0", "2", "0.5") + "\ndone\n";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String formula(int depth) {
    var text =
        new StringBuilder(pick("", "", "-", "not")).append("(").append(positive(depth)).append(")");
    for (int i = random.nextInt(4); i > 0; i--) {
      text.append(pick("+", "-", "*", "&", "|", "<", ">", "<=", ">=", "==", "!=", "^", "**"));
      text.append(positive(depth));
      text.append(random.nextInt(4) == 0 ? "/" + positive(0) + pick("+", "*") + positive(0) : "");
    }
    return text.toString();
  }

  /** The odd offsets keep round values off the jumps. */
  private String positive(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return names.get(random.nextInt(names.size()));
    }
    String form =
        pick(
            "#",
            "#",
            "heav(#-.123)",
            "sign(#-.123)",
            "flr(#+.123)",
            "sinh(tanh(#))",
            "cosh(tanh(#))",
            "atan(#)",
            "atan2(1+abs(#),#)",
            "lgamma(1+abs(tanh(#)))",
            "mod(#+.123,-.7)",
            "mod(#+.123,.7)",
            "if(#)then(#)else(#)",
            "max(#,#)",
            "ln(1+abs(#))",
            "sum(-1.5,2*b)of(i'*(#))",
            functions ? "f(1+abs(tanh(#)),2)" : "#");
    var text = new StringBuilder();
    form.chars().forEach(c -> text.append(c == '#' ? formula(depth - 1) : Character.toString(c)));
    return "(1.3+sin(" + text + "))";
  }

  /** XPPAUT's lines are short, and those of its functions shorter. */
  private String fitting(int depth, int length) {
    return Stream.generate(() -> formula(depth))
        .filter(text -> text.length() < length)
        .findFirst()
        .orElseThrow();
  }
}

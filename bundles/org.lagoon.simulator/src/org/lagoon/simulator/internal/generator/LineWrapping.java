package org.lagoon.simulator.internal.generator;

/** Breaks long lines of generated Java at their outermost operators. */
final class LineWrapping {
  private static final int WIDTH = 100;
  private static final int HANG = 4;

  private LineWrapping() {}

  static String wrap(String source) {
    var wrapped = new StringBuilder();
    source.lines().forEach(line -> wrap(line, wrapped));
    return wrapped.toString();
  }

  private static void wrap(String line, StringBuilder wrapped) {
    int indent = line.length() - line.stripLeading().length();
    String rest = line;
    for (int cut = cut(rest, indent); cut > 0; cut = cut(rest, indent)) {
      wrapped.append(rest.substring(0, cut).stripTrailing()).append('\n');
      rest = " ".repeat(indent + HANG) + rest.substring(cut).stripLeading();
    }
    wrapped.append(rest).append('\n');
  }

  /** The last of the least nested places to break at in the later part of the line, or 0. */
  private static int cut(String line, int indent) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 1, depth = 0;
        i < WIDTH && line.length() > WIDTH && !line.stripLeading().startsWith("*");
        i++) {
      depth += line.charAt(i - 1) == '(' ? 1 : line.charAt(i - 1) == ')' ? -1 : 0;
      boolean term =
          line.startsWith(" + ", i) || line.startsWith(" - ", i) || line.startsWith(", ", i - 1);
      boolean factor =
          line.startsWith(" * ", i) || line.startsWith(" / ", i) || line.startsWith(").", i - 1);
      int rank = 2 * depth + (term ? 0 : 1);
      if ((term || factor) && i > Math.max(WIDTH / 2, indent + 2 * HANG) && rank <= least) {
        best = i;
        least = rank;
      }
    }
    return best;
  }
}

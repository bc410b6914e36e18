package org.lagoon.xpp.internal.writer;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.lagoon.xpp.internal.writer.XppFragment.Precedence;

/**
 * Values that a whole position picks from, written as a tree of choices. XPPAUT's own tables need a
 * second file.
 *
 * @param first for each entry after the first, the least position that picks it
 */
record LookupTree(String name, int size, IntUnaryOperator first, IntFunction<XppFragment> value) {
  /** So few entries are not worth a name. */
  private static final int FEW = 3;

  /** So many numbers fit in one function. */
  private static final int SHORT = 14;

  XppFragment at(XppFragment position, FormulaSplitter parts) {
    if (size <= FEW || !parts.isOpen()) {
      return choice(position, 0, size, parts);
    }
    if (position.blanks().isEmpty() && (size > SHORT || !parts.hasSpareFunction())) {
      return choice(parts.apart("row", position), 0, size, parts);
    }
    XppFragment argument = parts.blank();
    return parts.call(name, choice(argument, 0, size, parts), Map.of(argument.text(), position));
  }

  private XppFragment choice(XppFragment position, int from, int to, FormulaSplitter parts) {
    if (to - from == 1) {
      return value.apply(from);
    }
    int middle = (from + to) >>> 1;
    XppFragment low = choice(position, from, middle, parts);
    XppFragment high = choice(position, middle, to, parts);
    XppFragment border = XppFragment.number(first.applyAsInt(middle)).atLeast(Precedence.ATOM);
    return low.equals(high)
        ? low
        : parts.join(
            Precedence.ATOM,
            "if(§<§)then(§)else(§)",
            position.atLeast(Precedence.ATOM),
            border,
            low,
            high);
  }
}

package org.lagoon.xpp.internal.writer;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.lagoon.xpp.internal.writer.Piece.Rank;

/**
 * Values that a whole position picks from, written as a tree of choices. XPPAUT's own tables need a
 * second file.
 *
 * @param first for each entry after the first, the least position that picks it
 */
record Table(String name, int size, IntUnaryOperator first, IntFunction<Piece> value) {
  /** So few entries are not worth a name. */
  private static final int FEW = 3;

  /** So many numbers fit in one function. */
  private static final int SHORT = 14;

  Piece at(Piece position, Parts parts) {
    if (size <= FEW || !parts.isOpen()) {
      return choice(position, 0, size, parts);
    }
    if (position.blanks().isEmpty() && (size > SHORT || !parts.hasSpareFunction())) {
      return choice(parts.apart("row", position), 0, size, parts);
    }
    Piece argument = parts.blank();
    return parts.call(name, choice(argument, 0, size, parts), Map.of(argument.text(), position));
  }

  private Piece choice(Piece position, int from, int to, Parts parts) {
    if (to - from == 1) {
      return value.apply(from);
    }
    int middle = (from + to) >>> 1;
    Piece low = choice(position, from, middle, parts);
    Piece high = choice(position, middle, to, parts);
    Piece border = Piece.number(first.applyAsInt(middle)).atLeast(Rank.ATOM);
    return low.equals(high)
        ? low
        : parts.join(
            Rank.ATOM, "if(§<§)then(§)else(§)", position.atLeast(Rank.ATOM), border, low, high);
  }
}
